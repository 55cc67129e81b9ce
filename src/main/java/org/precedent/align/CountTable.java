package org.precedent.align;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.precedent.io.ModelReader;
import org.precedent.io.ModelWriter;
import org.precedent.io.SortedKeys;

/**
 * Immutable counts under sorted keys, held in memory or mapped from a file. They add to those of a
 * background's table, if there is one.
 */
final class CountTable {
  private final LongBuffer keys;
  private final IntBuffer counts;
  private final @Nullable CountTable base;

  CountTable(Long2IntMap table, @Nullable CountTable base) {
    this.base = base;
    long[] sorted = table.keySet().toLongArray();
    LongArrays.radixSort(sorted);
    keys = LongBuffer.wrap(sorted);
    counts = IntBuffer.wrap(Arrays.stream(sorted).mapToInt(table::get).toArray());
  }

  CountTable(ModelReader reader, @Nullable CountTable base) {
    this.base = base;
    keys = reader.longs();
    counts = reader.ints();
  }

  void write(ModelWriter writer) {
    long[] allKeys = new long[keys.limit()];
    int[] allCounts = new int[counts.limit()];
    keys.get(0, allKeys);
    counts.get(0, allCounts);
    writer.longs(allKeys).ints(allCounts);
  }

  /** The count under a key, or 0. */
  int get(long key) {
    int index = SortedKeys.indexOf(keys, key);
    return (index < 0 ? 0 : counts.get(index)) + (base == null ? 0 : base.get(key));
  }
}
