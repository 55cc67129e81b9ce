package org.precedent.search;

/**
 * A hash table from longs to longs for results that are computed once. A miss tells the slot to
 * fill, so the key is hashed once, and a key lies beside its value, so a hit reads one cache line.
 * It holds any key but -1.
 */
public final class LongMemo {
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  /** Pairs of a key's complement, which is 0 in an empty slot, and its value. */
  private long[] table;

  private int size;

  /** {@code capacity} is a power of two: the number of entries that fit before it grows. */
  public LongMemo(int capacity) {
    table = new long[4 * capacity];
  }

  /** The slot that holds a key, or the empty one where it belongs. */
  public int slotOf(long key) {
    int mask = table.length - 2;
    int slot = (int) ((key * SPREAD) >>> 36) & mask;
    while (table[slot] != ~key && table[slot] != 0) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }

  boolean isFilled(int slot) {
    return table[slot] != 0;
  }

  /** The value in a slot, which is 0 in an empty one. */
  public long value(int slot) {
    return table[slot + 1];
  }

  /** Fills the empty slot that {@link #slotOf} gave last, and returns the value. */
  public long fill(int slot, long key, long value) {
    table[slot] = ~key;
    table[slot + 1] = value;
    if (4 * ++size > table.length) {
      grow();
    }
    return value;
  }

  private void grow() {
    long[] old = table;
    table = new long[4 * old.length];
    for (int from = 0; from < old.length; from += 2) {
      if (old[from] != 0) {
        int slot = slotOf(~old[from]);
        table[slot] = old[from];
        table[slot + 1] = old[from + 1];
      }
    }
  }
}
