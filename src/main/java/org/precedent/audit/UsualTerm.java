package org.precedent.audit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.precedent.corpus.Occurrence;
import org.precedent.corpus.StoredExample;
import org.precedent.text.Characters;
import org.precedent.text.Stems;

/**
 * How the team usually translates a source word. The links only propose the translations. Each is
 * then counted by its stem in the examples' text, which also finds it inflected, in a compound, or
 * where a link is wrong.
 *
 * @param stems the usual translation, and any rival that is common too
 * @param example the id of the shortest example that has the usual one
 */
record UsualTerm(List<String> stems, int example) {
  /** A translation is usual if this many examples have it, and this share of the word's. */
  private static final int FEWEST = 3;

  private static final double USUAL = 0.7;

  /** A rival with this share of the examples that lack the usual one is the team's as well. */
  private static final double COMMON = 0.2;

  /** A target word that is linked to the source word less often than this is a stray link. */
  private static final double LINKED = 0.05;

  /** That of one token, in all its forms, if the team has settled on one. */
  static Optional<UsualTerm> of(AlignedPair pair, int token) {
    List<Occurrence> places =
        IntStream.concat(
                IntStream.of(pair.sourceIds[token]), Arrays.stream(pair.words.otherForms(token)))
            .boxed()
            .flatMap(form -> pair.ownOccurrences(form).stream())
            .sorted(Comparator.comparingInt(place -> place.example().sourceLength()))
            .toList();
    List<String> texts = places.stream().map(it -> Stems.fold(it.example().targetText())).toList();
    Map<String, Integer> links = linkedStems(pair, places);
    Optional<String> usual =
        links.keySet().stream()
            .filter(
                stem ->
                    count(texts, text -> text.contains(stem))
                        >= Math.max(FEWEST, USUAL * texts.size()))
            .max(
                Comparator.comparing((String stem) -> links.get(stem)).thenComparing(stem -> stem));
    return usual.map(
        best ->
            new UsualTerm(
                links.keySet().stream()
                    .filter(
                        stem ->
                            stem.equals(best)
                                || count(texts, text -> text.contains(stem) && !text.contains(best))
                                    >= Math.max(2, COMMON * texts.size()))
                    .toList(),
                IntStream.range(0, texts.size())
                    .filter(index -> texts.get(index).contains(best))
                    .map(index -> places.get(index).example().id())
                    .findFirst()
                    .orElseThrow()));
  }

  /** How often each stem is linked to the word. Particles that go with any word are left out. */
  private static Map<String, Integer> linkedStems(AlignedPair pair, List<Occurrence> places) {
    Map<String, Integer> links = new HashMap<>();
    for (Occurrence place : places) {
      StoredExample example = place.example();
      int token = place.tokens()[0];
      for (int word = Math.max(0, example.firstTargetOf(token));
          word <= example.lastTargetOf(token);
          word++) {
        int id = example.targetWord(word);
        String text = pair.corpus.vocabulary().word(id);
        if (Characters.any(text, Character::isLetter)
            && pair.corpus.lexicon().backward(example.sourceWord(token), id) >= LINKED) {
          links.merge(Stems.of(text), 1, Integer::sum);
        }
      }
    }
    return links;
  }

  private static long count(List<String> texts, Predicate<String> test) {
    return texts.stream().filter(test).count();
  }

  boolean isIn(String translation) {
    return stems.stream().anyMatch(Stems.fold(translation)::contains);
  }
}
