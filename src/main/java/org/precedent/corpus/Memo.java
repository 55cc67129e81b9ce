package org.precedent.corpus;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * A bounded cache of immutable values by 64-bit hash. Each key has a pair of cells. It needs no
 * lock, because an entry names its key and any thread would compute the same value.
 */
public final class Memo {
  /** When its values weigh more than this, it starts afresh. Several must fit the heap. */
  private static final long MAX_BYTES = Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 8);

  private final @Nullable Entry[] cells;
  private final AtomicLong bytes = new AtomicLong();

  private record Entry(long key, Object value, int bytes) {}

  /** Has room for about {@code size} values. */
  public Memo(int size) {
    cells = new Entry[2 * Integer.highestOneBit(Math.max(1, size))];
  }

  private int cell(long key) {
    return (int) (key >>> Integer.SIZE) & (cells.length - 2);
  }

  /** The value of a well-mixed key, or null if it is not kept. */
  public <V> @Nullable V get(long key, Class<V> type) {
    int cell = cell(key);
    Entry entry = cells[cell];
    if (entry == null || entry.key != key) {
      entry = cells[cell + 1];
    }
    return entry == null || entry.key != key ? null : type.cast(entry.value);
  }

  /** Keeps a value of roughly so many bytes. Of a pair, the larger is kept longer. */
  public void put(long key, Object value, int size) {
    int cell = cell(key);
    Entry first = cells[cell];
    Entry lost = cells[cell + 1];
    Entry entry = new Entry(key, value, size);
    boolean larger = first == null || first.bytes < size;
    cells[cell] = larger ? entry : first;
    cells[cell + 1] = larger ? first : entry;
    if (bytes.addAndGet(size - (lost == null ? 0L : lost.bytes)) > MAX_BYTES) {
      bytes.set(0);
      Arrays.fill(cells, null);
    }
  }
}
