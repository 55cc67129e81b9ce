package org.precedent.decoding;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.precedent.search.Candidate;
import org.precedent.search.Candidates;
import org.precedent.search.Citation;
import org.precedent.search.Derivation;
import org.precedent.search.Input;
import org.precedent.text.OutputWord;
import org.precedent.text.render.Mended;
import org.precedent.text.render.Renderer;

/**
 * A translation of one part, word by word, with the origin of each word.
 *
 * @param search the searched hypergraph that it came from
 * @param citations those of all its rules, including the rules without words
 */
record Wording(
    Analysis.Part part,
    Input input,
    Candidates search,
    Candidate candidate,
    List<OutputWord> words,
    List<WordOrigin> origins,
    List<Citation> citations) {

  /** Word number {@code index} of a citation. */
  record WordOrigin(Citation citation, int index) {}

  static Wording of(Analysis.Part part, Input input, Candidates search, Candidate candidate) {
    Wording wording =
        new Wording(
            part,
            input,
            search,
            candidate,
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>());
    wording.collect(candidate.derivation(), part.tree().tags());
    return wording;
  }

  private void collect(Derivation derivation, List<String> tags) {
    Citation citation = derivation.rule().citation();
    citations.add(citation);
    int index = 0;
    for (int symbol : derivation.rule().target()) {
      if (symbol < 0) {
        collect(derivation.children().get(~symbol), tags);
      } else {
        words.add(citation.linkedWord(index, tags));
        origins.add(new WordOrigin(citation, index++));
      }
    }
  }

  Wording scoredAs(Candidate rescored) {
    return new Wording(part, input, search, rescored, words, origins, citations);
  }

  /** In place of a translation that has no words: the part's own. */
  Wording copied() {
    List<Citation> copies =
        IntStream.range(0, part.sentence().size())
            .mapToObj(token -> Citation.copy(part.sentence(), token))
            .toList();
    return new Wording(
        part,
        input,
        search,
        candidate,
        copies.stream().map(copy -> copy.words().get(0)).toList(),
        copies.stream().map(copy -> new WordOrigin(copy, 0)).toList(),
        copies);
  }

  /** Its words as the search gave them, before they were made sound. */
  List<OutputWord> searchedWords() {
    return of(part, input, search, candidate).words();
  }

  /** The same, made sound. A word that the repair adds or changes counts as copied. */
  Wording repaired(Renderer renderer) {
    Mended repaired = renderer.repair(part.sentence(), words);
    List<WordOrigin> kept = new ArrayList<>();
    for (int index = 0; index < repaired.words().size(); index++) {
      OutputWord word = repaired.words().get(index);
      int before = repaired.origins().get(index);
      int token = Math.max(0, word.copiedFrom());
      int end = word.copiedFrom() + 1;
      kept.add(
          before >= 0
              ? origins.get(before)
              : new WordOrigin(Citation.of(Citation.Kind.COPIED, token, end, List.of(word)), 0));
    }
    return new Wording(part, input, search, candidate, repaired.words(), kept, citations);
  }
}
