package org.precedent.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.precedent.corpus.Occurrence;
import org.precedent.corpus.StoredExample;
import org.precedent.decoding.Attribution;
import org.precedent.search.Citation;
import org.precedent.snapshot.Glossary;
import org.precedent.text.Stems;
import org.precedent.text.Token;

/**
 * Cuts a translation into the longest pieces that have a precedent. A piece is a phrase pair that
 * is consistent with the alignment, as in phrase-based translation, and that one of the team's
 * examples also holds.
 */
final class Precedents {
  private static final int LONGEST = 12;

  private final AlignedPair pair;
  private final Glossary glossary;
  private final BitSet cited = new BitSet();
  private final List<Attribution> found = new ArrayList<>();

  /** Tokens {@code from} to {@code to - 1}, and the words that translate them. */
  private record PhrasePair(int from, int to, int firstWord, int endWord) {}

  Precedents(AlignedPair pair, Glossary glossary) {
    this.pair = pair;
    this.glossary = glossary;
  }

  /** The pieces in the order of the translation. */
  List<Attribution> find() {
    List<PhrasePair> phrases = new ArrayList<>();
    for (int length = LONGEST; length > 0; length--) {
      for (int from = 0; from + length <= pair.source.size(); from++) {
        phrasePair(from, from + length).ifPresent(phrases::add);
      }
    }
    phrases.stream().filter(this::isTerm).forEach(it -> cite(it, Citation.Kind.GLOSSARY, 0));
    phrases.stream().filter(this::isCopy).forEach(it -> cite(it, Citation.Kind.COPIED, 0));
    for (PhrasePair phrase : phrases) {
      if (isFree(phrase)
          && IntStream.range(phrase.from, phrase.to).anyMatch(pair.words::isContent)) {
        precedent(phrase).ifPresent(example -> cite(phrase, Citation.Kind.EXAMPLE, example.id()));
      }
    }
    found.sort(Comparator.comparingInt(Attribution::targetStart));
    return List.copyOf(found);
  }

  private Optional<PhrasePair> phrasePair(int from, int to) {
    int[] words = pair.wordsOf(from, to);
    if (words.length == 0) {
      return Optional.empty();
    }
    PhrasePair phrase = new PhrasePair(from, to, words[0], words[words.length - 1] + 1);
    int[] back = pair.tokensOf(phrase.firstWord, phrase.endWord);
    return back[0] >= from && back[back.length - 1] < to ? Optional.of(phrase) : Optional.empty();
  }

  private boolean isTerm(PhrasePair phrase) {
    String text = pair.target.text().substring(start(phrase), end(phrase));
    return glossary
        .lookup(pair.source, phrase.from, phrase.to)
        .map(term -> term instanceof Glossary.Fixed fixed ? fixed.target() : term.source())
        .filter(wanted -> Stems.holds(text, wanted))
        .isPresent();
  }

  private boolean isCopy(PhrasePair phrase) {
    return phrase.to == phrase.from + 1
        && pair.source.token(phrase.from).kind() == Token.Kind.PROTECTED;
  }

  private boolean isFree(PhrasePair phrase) {
    return cited.get(phrase.from, phrase.to).isEmpty();
  }

  /** The shortest example that translates the phrase so, since that is the easiest to read. */
  private Optional<StoredExample> precedent(PhrasePair phrase) {
    int[] words = Arrays.copyOfRange(pair.targetIds, phrase.firstWord, phrase.endWord);
    return pair.ownOccurrences(Arrays.copyOfRange(pair.sourceIds, phrase.from, phrase.to)).stream()
        .filter(place -> translatesAs(place, words))
        .map(Occurrence::example)
        .min(Comparator.comparingInt(StoredExample::sourceLength).thenComparing(StoredExample::id));
  }

  /**
   * The words must cover all that the example links to the phrase, or the piece could hide a
   * dropped word. A single word's links often take in a particle, so there an overlap will do.
   */
  private static boolean translatesAs(Occurrence place, int[] words) {
    StoredExample example = place.example();
    int[] tokens = place.tokens();
    int span = example.targetSpan(tokens[0], tokens[tokens.length - 1] + 1);
    int first = span >>> 16;
    int last = span & 0xFFFF;
    int lowest = Math.max(0, (tokens.length == 1 ? first : last) - words.length + 1);
    int highest =
        Math.min(tokens.length == 1 ? last : first, example.targetLength() - words.length);
    return span >= 0
        && IntStream.rangeClosed(lowest, highest)
            .anyMatch(
                at ->
                    IntStream.range(0, words.length)
                        .allMatch(word -> example.targetWord(at + word) == words[word]));
  }

  private void cite(PhrasePair phrase, Citation.Kind kind, int example) {
    if (isFree(phrase)) {
      cited.set(phrase.from, phrase.to);
      int from = pair.source.token(phrase.from).start();
      int to = pair.source.token(phrase.to - 1).end();
      found.add(new Attribution(kind, example, from, to, start(phrase), end(phrase)));
    }
  }

  private int start(PhrasePair phrase) {
    return pair.target.token(phrase.firstWord).start();
  }

  private int end(PhrasePair phrase) {
    return pair.target.token(phrase.endWord - 1).end();
  }
}
