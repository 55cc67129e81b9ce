package org.precedent.audit;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * How a text's words relate to a source's, from which one can tell whether it is a translation of
 * that source at all.
 *
 * @param expected the source's content words that the examples know well, and always translate
 * @param lost those of them for which the text has no known translation
 * @param copied those of them that it repeats as they are
 * @param written the text's words, but for those that it copies from the source
 * @param founded those of them that are known translations of some word of the source
 * @param unfounded those that are well known as translations of other words only
 * @param unknown those that no example's translation has
 * @param foreign the unknown ones that are words of the source's language
 */
public record WordCounts(
    int expected,
    int lost,
    int copied,
    int written,
    int founded,
    int unfounded,
    int unknown,
    int foreign) {
  static WordCounts of(AlignedPair pair) {
    int[] expected = IntStream.range(0, pair.source.size()).filter(pair::isExpected).toArray();
    int[] written = IntStream.range(0, pair.target.size()).filter(pair::isWritten).toArray();
    int[] unknown = IntStream.of(written).filter(word -> pair.frequency(word) == 0).toArray();
    return new WordCounts(
        expected.length,
        count(expected, token -> !pair.isCopied(token) && pair.words.loses(token, pair.targetIds)),
        count(expected, pair::isCopied),
        written.length,
        count(
            written,
            word ->
                IntStream.range(0, pair.source.size())
                    .anyMatch(
                        token ->
                            pair.words.count(token, new int[] {pair.targetIds[word]}) > 0
                                && pair.words.isContent(token))),
        count(written, pair::isUnfounded),
        unknown.length,
        count(unknown, word -> pair.corpus.hasSourceWord(pair.target.token(word).word())));
  }

  private static int count(int[] items, IntPredicate test) {
    return (int) IntStream.of(items).filter(test).count();
  }
}
