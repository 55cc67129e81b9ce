package org.precedent.corpus;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A source phrase that may have gaps, such as "borrowed X from X". No two gaps are adjacent. */
public final class Pattern {
  /** Stands for one or more words. */
  public static final int GAP = -2;

  /** The most words that an occurrence with gaps may span. */
  public static final int MAX_SPAN = 12;

  private final int[] symbols;
  private final int hash;

  /** A pattern of word ids and {@link #GAP}s, with at least one word. It keeps the array. */
  public Pattern(int... symbols) {
    this.symbols = symbols;
    int mixed = 0;
    for (int symbol : symbols) {
      mixed = HashCommon.mix(mixed + symbol) + 1;
    }
    hash = mixed;
  }

  /** A Bloom filter of words in 64 bits. It rules out most places without reading their text. */
  static long signature(int[] words, int from, int to) {
    long bits = 0;
    for (int index = from; index < to; index++) {
      if (words[index] != GAP) {
        int mixed = HashCommon.murmurHash3(words[index]);
        bits |= 1L << mixed | 1L << (mixed >>> 6);
      }
    }
    return bits;
  }

  int[] symbols() {
    return symbols;
  }

  /** The index after the run of words that starts at {@code symbol}. */
  int runEnd(int symbol) {
    int end = symbol;
    while (end < symbols.length && symbols[end] != GAP) {
      end++;
    }
    return end;
  }

  /**
   * Matches the words of a pattern without outer gaps, given that the run starting at symbol {@code
   * anchor} stands at {@code token}. Each gap is as short as it can be.
   *
   * @return the token of each word, or null
   */
  int @Nullable [] match(StoredExample example, int anchor, int token) {
    int[] tokens = new int[symbols.length];
    int next = token;
    for (int symbol = anchor; symbol < symbols.length; symbol = runEnd(symbol) + 1) {
      int length = runEnd(symbol) - symbol;
      int last = symbol == anchor ? token : token + MAX_SPAN - length;
      while (next <= last && !runStandsAt(example, symbol, length, next)) {
        next++;
      }
      if (next > last) {
        return null;
      }
      place(tokens, symbol, length, next);
      next += length + 1;
    }
    int first = next - 1 - MAX_SPAN;
    int start = token;
    for (int end = anchor - 1; end > 0; ) {
      int symbol = end - 1;
      while (symbol > 0 && symbols[symbol - 1] != GAP) {
        symbol--;
      }
      start -= end - symbol + 1;
      while (start >= first && !runStandsAt(example, symbol, end - symbol, start)) {
        start--;
      }
      if (start < first) {
        return null;
      }
      place(tokens, symbol, end - symbol, start);
      end = symbol - 1;
    }
    return withoutGaps(tokens);
  }

  private boolean runStandsAt(StoredExample example, int symbol, int length, int token) {
    if (token < 0 || token + length > example.sourceLength()) {
      return false;
    }
    for (int offset = 0; offset < length; offset++) {
      if (example.sourceWord(token + offset) != symbols[symbol + offset]) {
        return false;
      }
    }
    return true;
  }

  private static void place(int[] tokens, int symbol, int length, int token) {
    for (int offset = 0; offset < length; offset++) {
      tokens[symbol + offset] = token + offset;
    }
  }

  private int[] withoutGaps(int[] tokens) {
    int count = 0;
    for (int symbol = 0; symbol < symbols.length; symbol++) {
      if (symbols[symbol] != GAP) {
        tokens[count++] = tokens[symbol];
      }
    }
    return count == tokens.length ? tokens : Arrays.copyOf(tokens, count);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Pattern that && Arrays.equals(symbols, that.symbols);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
