package org.precedent.lm;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntLinkedOpenHashMap;
import java.util.List;
import org.precedent.io.ModelWriter;
import org.precedent.io.PrecedentException;

/**
 * Estimates an interpolated modified Kneser-Ney model (Chen and Goodman 1998), with the conventions
 * of KenLM: unigrams are interpolated with the uniform distribution, which is all that an unknown
 * word gets.
 *
 * <p>N-grams are numbered as they are first seen. An n-gram's context (itself without its last
 * word) and suffix (without its first) always have lower numbers, so one pass in order estimates
 * them all. Number 0 is the empty n-gram.
 */
public final class KneserNey {
  /** For counts of 0, 1, 2 and more, where the data are too few to estimate discounts. */
  private static final double[] FIXED_DISCOUNTS = {0, 0.5, 1, 1.5};

  private static final double LOAD_FACTOR = 0.55;

  private final int order;
  private final Object2IntLinkedOpenHashMap<String> ids = new Object2IntLinkedOpenHashMap<>();
  private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
  private final IntArrayList contexts = IntArrayList.of(0);
  private final IntArrayList suffixes = IntArrayList.of(0);
  private final IntArrayList words = IntArrayList.of(0);
  private final ByteArrayList lengths = ByteArrayList.of((byte) 0);

  /**
   * Occurrences for n-grams of the full order or at the start of a sentence; for the rest, the
   * number of different words seen before them.
   */
  private final IntArrayList counts = IntArrayList.of(0);

  /** Starts a model of an order from 2 to 15. */
  public KneserNey(int order) {
    if (order < 2 || order >= 1 << LanguageModel.LENGTH_BITS) {
      throw new IllegalArgumentException("unsupported order " + order);
    }
    this.order = order;
    for (int word = LanguageModel.UNKNOWN; word < LanguageModel.FIRST_WORD; word++) {
      ngram(0, word);
    }
  }

  public void add(List<String> sentence) {
    int context = ngram(0, LanguageModel.BEGIN);
    for (int index = 0; index <= sentence.size(); index++) {
      int ngram =
          ngram(context, index < sentence.size() ? id(sentence.get(index)) : LanguageModel.END);
      counts.elements()[ngram]++;
      context = lengths.getByte(ngram) == order ? suffixes.getInt(ngram) : ngram;
    }
  }

  private int id(String word) {
    int id = ids.getInt(word);
    if (id == 0) {
      id = ids.size() + LanguageModel.FIRST_WORD;
      ids.put(word, id);
    }
    return id;
  }

  /** The number of an n-gram. A new one is also a new left extension of its suffix. */
  private int ngram(int context, int word) {
    long key = (long) context << 32 | word;
    int number = numbers.get(key);
    if (number == 0) {
      int suffix = context == 0 ? 0 : ngram(suffixes.getInt(context), word);
      counts.elements()[suffix]++;
      number = words.size();
      numbers.put(key, number);
      contexts.add(context);
      suffixes.add(suffix);
      words.add(word);
      lengths.add((byte) (lengths.getByte(context) + 1));
      counts.add(0);
    }
    return number;
  }

  /** Writes the arrays that {@link LanguageModel} maps. No sentence can be added afterwards. */
  public void write(ModelWriter writer) {
    numbers.clear();
    numbers.trim();
    int size = words.size();
    int[] ngramCounts = new int[order];
    double[][] discounts = discounts();
    float[] totals = new float[size];
    float[] backoffs = new float[size];
    for (int ngram = 1; ngram < size; ngram++) {
      ngramCounts[lengths.getByte(ngram) - 1]++;
      totals[contexts.getInt(ngram)] += (float) counts.getInt(ngram);
      backoffs[contexts.getInt(ngram)] += (float) discount(ngram, discounts);
    }
    float[] probabilities = new float[size];
    // The start of a sentence is never predicted, so it has no share of the uniform distribution.
    probabilities[0] = 1f / (ngramCounts[0] - 1);
    for (int ngram = 0; ngram < size; ngram++) {
      backoffs[ngram] = totals[ngram] == 0 ? 1 : backoffs[ngram] / totals[ngram];
      if (ngram > 0) {
        int context = contexts.getInt(ngram);
        double own =
            (counts.getInt(ngram) - discount(ngram, discounts)) / Math.max(1, totals[context]);
        probabilities[ngram] =
            (float) (own + backoffs[context] * probabilities[suffixes.getInt(ngram)]);
      }
    }
    writer.strings(List.copyOf(ids.keySet())).ints(ngramCounts);
    writer.ints(table(probabilities, backoffs));
  }

  private double discount(int ngram, double[][] discounts) {
    return discounts[lengths.getByte(ngram)][Math.min(3, counts.getInt(ngram))];
  }

  /** By n-gram length, from how many n-grams have each count from 1 to 4. */
  private double[][] discounts() {
    double[][] withCount = new double[order + 1][6];
    for (int ngram = 1; ngram < words.size(); ngram++) {
      withCount[lengths.getByte(ngram)][Math.min(5, counts.getInt(ngram))]++;
    }
    double[][] discounts = new double[order + 1][];
    for (int length = 1; length <= order; length++) {
      double[] n = withCount[length];
      double y = n[1] / (n[1] + 2 * n[2]);
      double[] estimated = new double[4];
      boolean valid = true;
      for (int count = 1; count <= 3; count++) {
        estimated[count] = count - (count + 1) * y * n[count + 1] / n[count];
        valid &= estimated[count] > 0 && estimated[count] < count;
      }
      discounts[length] = valid ? estimated : FIXED_DISCOUNTS;
    }
    return discounts;
  }

  private int[] table(float[] probabilities, float[] backoffs) {
    int slots = (int) (words.size() / LOAD_FACTOR) + 2;
    if (slots > Integer.MAX_VALUE / Integer.BYTES / LanguageModel.COLUMNS) {
      throw new PrecedentException(
          "the language model would hold "
              + words.size()
              + " n-grams, more than fit in 2 GB;"
              + " split the store in two, or import less monolingual text");
    }
    int[] table = new int[slots * LanguageModel.COLUMNS];
    int[] states = new int[words.size()];
    for (int ngram = 1; ngram < states.length; ngram++) {
      int context = states[contexts.getInt(ngram)];
      int slot = LanguageModel.home(context, words.getInt(ngram), slots);
      while (table[slot * LanguageModel.COLUMNS + LanguageModel.WORD] != 0) {
        slot = LanguageModel.next(slot, slots);
      }
      states[ngram] = slot;
      int row = slot * LanguageModel.COLUMNS;
      table[row + LanguageModel.CONTEXT] = context;
      table[row + LanguageModel.WORD] = words.getInt(ngram);
      table[row + LanguageModel.PROBABILITY] = logBits(probabilities[ngram]);
      table[row + LanguageModel.BACKOFF] = logBits(backoffs[ngram]);
      table[row + LanguageModel.SUFFIX] =
          states[suffixes.getInt(ngram)] << LanguageModel.LENGTH_BITS | lengths.getByte(ngram);
    }
    return table;
  }

  private static int logBits(float probability) {
    return Float.floatToIntBits((float) Math.log(probability));
  }
}
