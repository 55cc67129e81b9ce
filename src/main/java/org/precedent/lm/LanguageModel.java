package org.precedent.lm;

import it.unimi.dsi.fastutil.HashCommon;
import java.nio.IntBuffer;
import java.util.List;
import org.precedent.io.ModelReader;
import org.precedent.io.StringTable;

/**
 * A back-off n-gram model as an automaton: a state and a word go in, a score and a state come out.
 * A state is the longest stored n-gram, below the model's order, that ends the words so far. Scores
 * are natural logarithms. It is safe for any number of threads.
 *
 * <p>All n-grams share one open-addressed table, keyed by the state of their context and their last
 * word. An n-gram's slot number is its state.
 */
public final class LanguageModel {
  /** The state in which nothing is known of the words before. */
  public static final int EMPTY = 0;

  /** The id of every word that training did not see. */
  public static final int UNKNOWN = 1;

  /** The id of the end of a sentence. */
  public static final int END = 2;

  static final int BEGIN = 3;
  static final int FIRST_WORD = 4;

  static final int CONTEXT = 0;
  static final int WORD = 1;
  static final int PROBABILITY = 2;
  static final int BACKOFF = 3;

  /** Column: the state of the n-gram without its first word, above the n-gram's length. */
  static final int SUFFIX = 4;

  static final int COLUMNS = 5;
  static final int LENGTH_BITS = 4;

  private static final int ABSENT = -1;

  private final StringTable words;
  private final IntBuffer counts;
  private final IntBuffer table;
  private final int slots;
  private final int order;
  private final int begin;

  /**
   * By id, the step from the empty state, or 0 until it is needed. Every id has one, and half of
   * all steps end there. A long is written whole, so threads share this without a lock.
   */
  private final long[] unigrams;

  /** Maps what {@link KneserNey#write} wrote. */
  public LanguageModel(ModelReader reader) {
    words = reader.strings();
    counts = reader.ints();
    table = reader.ints();
    slots = table.limit() / COLUMNS;
    order = counts.limit();
    unigrams = new long[FIRST_WORD + words.size()];
    begin = state(step(EMPTY, BEGIN));
  }

  /** The number of stored n-grams of a length from 1 to the order. */
  public int count(int length) {
    return counts.get(length - 1);
  }

  public int id(String word) {
    int index = words.indexOf(word);
    return index < 0 ? UNKNOWN : index + FIRST_WORD;
  }

  /** The state at the start of a sentence. */
  public int begin() {
    return begin;
  }

  /** The number of words that a state remembers. */
  public int length(int state) {
    return table.get(state * COLUMNS + SUFFIX) & ((1 << LENGTH_BITS) - 1);
  }

  /** Scores a word. Take the result apart with {@link #score} and {@link #state}. */
  public long step(int state, int word) {
    float backoff = 0;
    for (int context = state; context != EMPTY; context = suffix(context)) {
      int slot = slotOf(context, word);
      if (slot != ABSENT) {
        return stepTo(slot, backoff);
      }
      backoff += Float.intBitsToFloat(table.get(context * COLUMNS + BACKOFF));
    }
    long unigram = unigrams[word];
    if (unigram == 0) {
      unigram = stepTo(slotOf(EMPTY, word), 0);
      unigrams[word] = unigram;
    }
    return pack(backoff + score(unigram), state(unigram));
  }

  private int slotOf(int context, int word) {
    for (int slot = home(context, word, slots); ; slot = next(slot, slots)) {
      int stored = table.get(slot * COLUMNS + WORD);
      if (stored == 0) {
        return ABSENT;
      }
      if (stored == word && table.get(slot * COLUMNS + CONTEXT) == context) {
        return slot;
      }
    }
  }

  private long stepTo(int slot, float backoff) {
    float score = backoff + Float.intBitsToFloat(table.get(slot * COLUMNS + PROBABILITY));
    return pack(score, length(slot) == order ? suffix(slot) : slot);
  }

  /** The log probability of a whole sentence, its end included. */
  public double sentence(List<String> sentence) {
    double total = 0;
    int state = begin;
    for (String word : sentence) {
      long step = step(state, id(word));
      total += score(step);
      state = state(step);
    }
    return total + score(step(state, END));
  }

  /** A score and a state in one value, so that a step allocates nothing. */
  public static long pack(float score, int state) {
    return (long) Float.floatToRawIntBits(score) << 32 | state;
  }

  public static float score(long step) {
    return Float.intBitsToFloat((int) (step >> 32));
  }

  public static int state(long step) {
    return (int) step;
  }

  private int suffix(int state) {
    return table.get(state * COLUMNS + SUFFIX) >>> LENGTH_BITS;
  }

  /** Where probing starts. Slot 0 is kept for the empty state. */
  static int home(int context, int word, int slots) {
    long hash = HashCommon.murmurHash3((long) context << 32 | word) >>> 32;
    return 1 + (int) ((hash * (slots - 1)) >>> 32);
  }

  static int next(int slot, int slots) {
    return slot + 1 == slots ? 1 : slot + 1;
  }
}
