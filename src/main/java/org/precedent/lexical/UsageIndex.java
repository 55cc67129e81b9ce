package org.precedent.lexical;

import it.unimi.dsi.fastutil.HashCommon;

/** Finds, for a key of a target word, the counts that some {@link Usage}s have of it. */
final class UsageIndex {
  private static final int KEY = 0;
  private static final int COLUMN = 1;
  private static final int COUNT = 2;
  private static final int NEXT = 3;
  private static final int FIELDS = 4;

  /** By a key's hash, where the first entry of its chain starts. No entry starts at 0. */
  private final int[] chains;

  private final int[] entries;

  /** A usage's place in the array is its column. */
  UsageIndex(Usage[] columns) {
    int size = 1;
    for (Usage usage : columns) {
      size += usage.keys().length;
    }
    chains = new int[4 * Integer.highestOneBit(size)];
    entries = new int[FIELDS * size];
    int entry = 0;
    for (int column = 0; column < columns.length; column++) {
      int[] keys = columns[column].keys();
      for (int index = 0; index < keys.length; index++) {
        entry += FIELDS;
        entries[entry + KEY] = keys[index];
        entries[entry + COLUMN] = column;
        entries[entry + COUNT] = columns[column].counts()[index];
        entries[entry + NEXT] = chains[chain(keys[index])];
        chains[chain(keys[index])] = entry;
      }
    }
  }

  private int chain(int key) {
    return HashCommon.mix(key) & (chains.length - 1);
  }

  int count(int key, int column) {
    int entry = chains[chain(key)];
    while (entry != 0 && (entries[entry + KEY] != key || entries[entry + COLUMN] != column)) {
      entry = entries[entry + NEXT];
    }
    return entries[entry + COUNT];
  }

  /** Raises the value of each column to its count of a key, times what that is worth. */
  void raise(float[] values, int key, float worth) {
    for (int entry = chains[chain(key)]; entry != 0; entry = entries[entry + NEXT]) {
      float value = worth * entries[entry + COUNT];
      if (entries[entry + KEY] == key && value > values[entries[entry + COLUMN]]) {
        values[entries[entry + COLUMN]] = value;
      }
    }
  }
}
