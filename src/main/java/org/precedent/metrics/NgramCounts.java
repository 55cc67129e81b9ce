package org.precedent.metrics;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.List;

/** The n-grams of some sequences of symbols, as a trie whose nodes are numbered. */
final class NgramCounts {
  /** The node of the empty n-gram. It is nobody's child, so it also stands for "absent". */
  static final int ROOT = 0;

  /** Hears of the n-gram of the given length that starts at {@code start} in a hypothesis. */
  @FunctionalInterface
  interface MatchListener {
    void match(int start, int length);
  }

  private final Long2IntOpenHashMap children = new Long2IntOpenHashMap();
  private final IntArrayList counts = IntArrayList.of(0);
  private final int order;

  private NgramCounts(int order) {
    this.order = order;
  }

  /** Counts each n-gram as often as all the sequences together have it. */
  static NgramCounts total(List<int[]> sequences, int order) {
    NgramCounts trie = new NgramCounts(order);
    sequences.forEach(trie::add);
    return trie;
  }

  /** Counts each n-gram as often as the one sequence that has it most. */
  static NgramCounts maximum(List<int[]> sequences, int order) {
    NgramCounts trie = total(sequences, order);
    int[] most = new int[trie.counts.size()];
    for (int[] sequence : sequences) {
      int[] used = trie.match(sequence, (start, length) -> {});
      for (int node = 0; node < most.length; node++) {
        most[node] = Math.max(most[node], used[node]);
      }
    }
    trie.counts.setElements(most);
    return trie;
  }

  /** The node of an n-gram extended by a symbol, or {@link #ROOT} if that was never seen. */
  int child(int node, int symbol) {
    return children.get(key(node, symbol));
  }

  int count(int node) {
    return counts.getInt(node);
  }

  /**
   * Reports the n-grams of a hypothesis that are here, each at most as often as it is counted.
   *
   * @return how often the hypothesis has the n-gram of each node
   */
  int[] match(int[] hypothesis, MatchListener listener) {
    int[] used = new int[counts.size()];
    for (int start = 0; start < hypothesis.length; start++) {
      int node = ROOT;
      for (int length = 1; length <= Math.min(order, hypothesis.length - start); length++) {
        node = child(node, hypothesis[start + length - 1]);
        if (node == ROOT) {
          break;
        }
        if (++used[node] <= count(node)) {
          listener.match(start, length);
        }
      }
    }
    return used;
  }

  private void add(int[] sequence) {
    for (int start = 0; start < sequence.length; start++) {
      int node = ROOT;
      for (int i = start; i < Math.min(start + order, sequence.length); i++) {
        int next = child(node, sequence[i]);
        if (next == ROOT) {
          next = counts.size();
          children.put(key(node, sequence[i]), next);
          counts.add(0);
        }
        counts.set(next, count(next) + 1);
        node = next;
      }
    }
  }

  private static long key(int node, int symbol) {
    return ((long) node << 32) | Integer.toUnsignedLong(symbol);
  }
}
