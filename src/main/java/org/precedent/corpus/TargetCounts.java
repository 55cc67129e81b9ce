package org.precedent.corpus;

import org.precedent.io.Lazy;

/** Counts the targets of fragments in all the examples, and remembers it. Threads may share it. */
public final class TargetCounts {
  private static final int KEPT = 1 << 14;
  private static final int BYTES = 48;

  private final Corpus corpus;
  private final Lazy<Memo> kept = new Lazy<>(() -> new Memo(KEPT));

  public TargetCounts(Corpus corpus) {
    this.corpus = corpus;
  }

  /** How often a target occurs; with slots, how often its rarest run of words does. */
  public int of(Fragment fragment) {
    Memo memo = kept.get();
    Integer count = memo.get(fragment.translationKey(), Integer.class);
    if (count == null) {
      count = rarest(fragment.target());
      memo.put(fragment.translationKey(), count, BYTES);
    }
    return count;
  }

  private int rarest(int[] target) {
    int rarest = Integer.MAX_VALUE;
    for (int start = 0, end = 0; start < target.length; start = ++end) {
      while (end < target.length && target[end] >= 0) {
        end++;
      }
      if (end > start) {
        rarest = Math.min(rarest, corpus.targetCount(target, start, end));
      }
    }
    return rarest == Integer.MAX_VALUE ? 0 : rarest;
  }
}
