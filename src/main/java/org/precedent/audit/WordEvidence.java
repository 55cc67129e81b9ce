package org.precedent.audit;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.precedent.text.Sentence;

/**
 * How a text's words relate to a source's, from which one can tell whether it is a translation of
 * that source at all.
 *
 * @param content how many content words the source has
 * @param expected how many of them the examples know well, and always translate
 * @param unfamiliar how many others have no known translation in the text, so that any word may be
 *     theirs
 * @param lost the expected words for which the text has no known translation
 * @param copied the expected words that it repeats as they are
 * @param copiedTerms those of them that the team itself has translated many times
 * @param written how many words the text has, but for particles and what it copies from the source
 * @param founded how many of them are known translations of the source's content
 * @param unknown how many of them no example has
 * @param unfounded those that the examples have only as translations of other words
 * @param foreign those that the examples have only in the source's language
 */
public record WordEvidence(
    int content,
    int expected,
    int unfamiliar,
    List<String> lost,
    List<String> copied,
    List<String> copiedTerms,
    int written,
    int founded,
    int unknown,
    List<String> unfounded,
    List<String> foreign) {
  private static final int MANY = 8;

  static WordEvidence of(AlignedPair pair) {
    Sentence source = pair.source;
    Sentence target = pair.target;
    IntPredicate copied = token -> pair.isExpected(token) && pair.isCopied(token);
    IntPredicate written = word -> pair.isWritten(word) && !pair.isParticle(word);
    return new WordEvidence(
        select(source, pair.words::isContent).size(),
        select(source, pair::isExpected).size(),
        select(source, token -> !pair.isExpected(token) && pair.isUnmatched(token)).size(),
        select(source, token -> pair.isExpected(token) && pair.isUnmatched(token)),
        select(source, copied),
        select(source, copied.and(token -> pair.words.ownOccurrences(token) >= MANY)),
        select(target, written).size(),
        select(target, written.and(pair::isFounded)).size(),
        select(target, written.and(word -> pair.frequency(word) == 0)).size(),
        select(
            target,
            written.and(
                word ->
                    pair.frequency(word) > 0
                        && !pair.isFounded(word)
                        && pair.words.adds(pair.targetIds[word]))),
        select(
            target,
            written.and(
                word ->
                    pair.frequency(word) == 0
                        && pair.corpus.hasSourceWord(target.token(word).word()))));
  }

  /** Whether the examples account for every word of both texts. */
  public boolean isAllAttested() {
    return lost.isEmpty() && copied.isEmpty() && founded == written && unknown == 0 && written > 0;
  }

  private static List<String> select(Sentence sentence, IntPredicate test) {
    return IntStream.range(0, sentence.size())
        .filter(test)
        .mapToObj(index -> sentence.token(index).word())
        .toList();
  }
}
