package org.precedent.io;

import java.nio.LongBuffer;

/** Looks keys up in a mapped array that holds them in ascending order. */
public final class SortedKeys {
  private SortedKeys() {}

  /** The position of a key, or -1. */
  public static int indexOf(LongBuffer keys, long key) {
    int low = 0;
    int high = keys.limit();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (keys.get(middle) < key) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < keys.limit() && keys.get(low) == key ? low : -1;
  }
}
