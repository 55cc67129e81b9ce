package org.precedent.corpus;

import it.unimi.dsi.fastutil.HashCommon;
import java.nio.IntBuffer;

/** A source phrase that may have gaps, such as "borrowed X from X". No two gaps are adjacent. */
public final class Pattern {
  /** Stands for one or more words. */
  public static final int GAP = -2;

  /** The most words that an occurrence with gaps may span. */
  public static final int MAX_SPAN = 12;

  private final int[] symbols;
  private final int words;
  private final long key;

  /** A pattern of word ids and {@link #GAP}s, with at least one word. It keeps the array. */
  public Pattern(int... symbols) {
    this.symbols = symbols;
    long mixed = 1;
    int gaps = 0;
    for (int symbol : symbols) {
      mixed = HashCommon.mix(mixed + symbol) + 3;
      gaps += symbol == GAP ? 1 : 0;
    }
    words = symbols.length - gaps;
    key = mixed;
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

  /** A hash of the symbols. */
  long key() {
    return key;
  }

  int gaps() {
    return symbols.length - words;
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
   * anchor} stands at a position of a text. Each gap is as short as it can be. Most tries fail, so
   * this reads nothing but the text, and allocates nothing.
   *
   * @param runs gets the position of each run, at the index of its first symbol
   */
  boolean matches(IntBuffer text, int anchor, int position, int[] runs) {
    int end = runEnd(anchor);
    if (!standsAt(text, anchor, end, position)) {
      return false;
    }
    runs[anchor] = position;
    int after = position + end - anchor;
    for (int run = end + 1; run < symbols.length; run = end + 1) {
      end = runEnd(run);
      do {
        if (text.get(after++) == Vocabulary.BOUNDARY || after + end - run > position + MAX_SPAN) {
          return false;
        }
      } while (!standsAt(text, run, end, after));
      runs[run] = after;
      after += end - run;
    }
    return matchesBefore(text, anchor, after - MAX_SPAN, runs);
  }

  /** Places the runs before one that has been placed, none earlier than {@code earliest}. */
  private boolean matchesBefore(IntBuffer text, int placed, int earliest, int[] runs) {
    if (placed == 0) {
      return true;
    }
    int end = placed - 1;
    int run = end - 1;
    while (run > 0 && symbols[run - 1] != GAP) {
      run--;
    }
    int gap = runs[placed] - 1;
    for (;
        gap - (end - run) >= Math.max(0, earliest) && text.get(gap) != Vocabulary.BOUNDARY;
        gap--) {
      runs[run] = gap - (end - run);
      if (standsAt(text, run, end, runs[run])) {
        return matchesBefore(text, run, earliest, runs);
      }
    }
    return false;
  }

  /** No symbol is a boundary, so this never reads past one. */
  private boolean standsAt(IntBuffer text, int run, int end, int position) {
    for (int symbol = run; symbol < end; symbol++) {
      if (text.get(position + symbol - run) != symbols[symbol]) {
        return false;
      }
    }
    return true;
  }

  /** The occurrence whose runs {@link #matches} has placed. */
  Occurrence occurrence(StoredExample example, int[] runs) {
    int[] tokens = new int[words];
    for (int run = 0, word = 0; run < symbols.length; run = runEnd(run) + 1) {
      for (int symbol = run, end = runEnd(run); symbol < end; symbol++) {
        tokens[word++] = runs[run] + symbol - run - example.sourceStart;
      }
    }
    return new Occurrence(example, tokens);
  }
}
