package org.precedent.syntax.corenlp;

import it.unimi.dsi.fastutil.HashCommon;
import java.nio.LongBuffer;

/**
 * A memory-mapped map from a feature's 64-bit hash to a small number, by linear probing. A slot is
 * one long: a 36-bit fingerprint and the number plus one. So an absent feature is mistaken for a
 * present one about once in ten thousand million look-ups.
 */
final class FeatureIndex {
  static final int ABSENT = -1;

  private static final int RECENT_BITS = 15;
  private static final int VALUE_BITS = 28;
  private static final long VALUE_MASK = (1L << VALUE_BITS) - 1;

  private final LongBuffer slots;
  private final int size;

  /**
   * What the latest look-ups found, as slots. The commonest features lie close together here, and
   * all over the map. A long is written whole, so threads share this without a lock.
   */
  private final long[] recent = new long[1 << RECENT_BITS];

  FeatureIndex(LongBuffer slots) {
    this.slots = slots;
    size = slots.limit();
  }

  /** The feature's number, or {@link #ABSENT}. */
  int get(long feature) {
    long known = recent[cell(feature)];
    return holds(known, feature) ? number(known) : probe(feature, firstSlot(feature));
  }

  /**
   * Looks up many features. All first slots are fetched before any is examined, which lets the
   * processor wait for many cache misses at once.
   */
  void getAll(long[] features, int count, long[] numbers) {
    int[] missed = new int[count];
    int misses = 0;
    for (int index = 0; index < count; index++) {
      numbers[index] = recent[cell(features[index])];
    }
    for (int index = 0; index < count; index++) {
      missed[misses] = index;
      misses += holds(numbers[index], features[index]) ? 0 : 1;
      numbers[index] = number(numbers[index]);
    }
    for (int miss = 0; miss < misses; miss++) {
      numbers[missed[miss]] = firstSlot(features[missed[miss]]);
    }
    for (int miss = 0; miss < misses; miss++) {
      numbers[missed[miss]] = probe(features[missed[miss]], numbers[missed[miss]]);
    }
  }

  private static int cell(long feature) {
    return (int) ((feature * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - RECENT_BITS));
  }

  private static boolean holds(long slot, long feature) {
    return fingerprint(slot) == fingerprint(feature);
  }

  private static int number(long slot) {
    return (int) (slot & VALUE_MASK) - 1;
  }

  private long firstSlot(long feature) {
    return slots.get(home(feature, size));
  }

  private int probe(long feature, long first) {
    long fingerprint = fingerprint(feature);
    long slot = first;
    for (int at = home(feature, size); slot != 0 && (slot & ~VALUE_MASK) != fingerprint; ) {
      at = at + 1 == size ? 0 : at + 1;
      slot = slots.get(at);
    }
    recent[cell(feature)] = fingerprint | (slot & VALUE_MASK);
    return number(slot);
  }

  private static int home(long feature, int size) {
    return (int) (((HashCommon.murmurHash3(feature) >>> 32) * size) >>> 32);
  }

  private static long fingerprint(long feature) {
    return feature & ~VALUE_MASK;
  }

  /** Fills the slots of an index. */
  static final class Builder {
    private final long[] slots;

    Builder(int features) {
      slots = new long[features * 2 + 1];
    }

    void put(long feature, int number) {
      int at = home(feature, slots.length);
      while (slots[at] != 0 && (slots[at] & ~VALUE_MASK) != fingerprint(feature)) {
        at = (at + 1) % slots.length;
      }
      if (slots[at] != 0 || number >= VALUE_MASK) {
        throw new IllegalStateException("two features collide, or there are too many");
      }
      slots[at] = fingerprint(feature) | (number + 1);
    }

    long[] slots() {
      return slots;
    }
  }
}
