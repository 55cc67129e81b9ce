package org.precedent.corpus;

import it.unimi.dsi.fastutil.HashCommon;

/**
 * Something that is learnt about a subject, such as a pattern, one segment after another. What is
 * known after a segment is kept with that segment. So it outlives the snapshot, and after a
 * correction only the new segment is read. The result never depends on what is kept. Threads may
 * share it.
 *
 * @param <S> the subject
 * @param <V> what is learnt, which must be immutable
 */
public abstract class Survey<S, V> {
  protected final Corpus corpus;
  private final Class<V> type;
  private final V nothing;
  private final long salt;

  /**
   * Prepares a survey.
   *
   * @param recipe the same for all surveys that learn the same, and for no other
   * @param nothing what is known before the first segment
   */
  protected Survey(Corpus corpus, String recipe, Class<V> type, V nothing) {
    this.corpus = corpus;
    this.type = type;
    this.nothing = nothing;
    long hash = corpus.backgroundSegments();
    for (int index = 0; index < recipe.length(); index++) {
      hash = HashCommon.mix(hash + recipe.charAt(index));
    }
    salt = hash;
  }

  /** Adds what one segment tells. It must not read any later one. */
  protected abstract V extend(V earlier, S subject, int segment);

  /** Roughly the bytes that a result holds on to, or 0 if it is too quick to find to be kept. */
  protected abstract int weigh(V result);

  /**
   * What some segments tell.
   *
   * @param key a hash of the subject
   * @param word a word that all examples about the subject contain, so that only removing an
   *     example with this word discards what was kept; or {@link Vocabulary#BOUNDARY} if there is
   *     none
   * @param segments a bit for each segment that may tell something
   */
  protected final V find(S subject, long key, int word, long segments) {
    if (segments == 0) {
      return nothing;
    }
    int newest = Long.SIZE - 1 - Long.numberOfLeadingZeros(segments);
    Memo memo = corpus.segment(newest).memo;
    long name = HashCommon.murmurHash3(key + salt) + corpus.removals(word);
    V result = memo.get(name, type);
    if (result == null) {
      result = extend(find(subject, key, word, segments & ~(1L << newest)), subject, newest);
      int bytes = weigh(result);
      if (bytes > 0) {
        memo.put(name, result, bytes);
      }
    }
    return result;
  }
}
