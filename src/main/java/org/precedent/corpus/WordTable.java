package org.precedent.corpus;

import org.jspecify.annotations.Nullable;

/**
 * Remembers an immutable value for each word of a vocabulary. Its pages are made as they are
 * needed, so a new one costs next to nothing. Threads share it without a lock: at worst a value is
 * lost, and computed again.
 */
public final class WordTable<V> {
  private static final int PAGE_BITS = 7;
  private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;

  private final int size;
  private final @Nullable Object[][] pages;

  public WordTable(Vocabulary vocabulary) {
    size = vocabulary.size();
    pages = new Object[(size >> PAGE_BITS) + 1][];
  }

  @SuppressWarnings("unchecked")
  public @Nullable V get(int word) {
    @Nullable Object[] page = word < size ? pages[word >> PAGE_BITS] : null;
    return page == null ? null : (V) page[word & PAGE_MASK];
  }

  /** A word from beyond the vocabulary is not remembered, since its id holds for one input only. */
  public void put(int word, V value) {
    if (word < size) {
      @Nullable Object[] page = pages[word >> PAGE_BITS];
      page = page == null ? new Object[1 << PAGE_BITS] : page;
      page[word & PAGE_MASK] = value;
      pages[word >> PAGE_BITS] = page;
    }
  }
}
