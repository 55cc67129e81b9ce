package org.precedent.corpus;

import java.util.List;

/**
 * What a sample of examples did with one source pattern or tree: the different translations, how
 * often each was chosen, and in what contexts. A {@link TranslationCounter} makes it, and it is
 * immutable.
 *
 * <p>A context is four values of 16 bits each in one long; see {@link #context(int, int, int,
 * int)}.
 */
public final class Translations {
  /** Those of a pattern that occurs nowhere. */
  public static final Translations NONE =
      new Translations(new Option[0], 0, 0, 0, new long[0], new byte[0]);

  /** The most fragments of the team's that those of the background weigh as much as. */
  private static final float BACKGROUND_FRAGMENTS = 3f;

  private static final long LOW_BITS = 0x7FFF_7FFF_7FFF_7FFFL;

  final long[] contexts;

  /** For each sampled fragment, the index of its option, or -1 if that was pruned. */
  final byte[] chosen;

  final float total;
  private final Option[] options;
  private final long[] keys;
  private final int borrowed;
  private final int occurrences;

  /** Describes the surroundings of a fragment. */
  public interface Describer {
    long describe(Fragment fragment);
  }

  /**
   * One translation.
   *
   * @param fragment the example to cite: of those that agree, one with good lexical weights
   * @param count how many fragments of the sample agree
   * @param borrowed how many of those are the background's
   */
  public record Option(
      Fragment fragment, int count, int borrowed, float forwardWeight, float backwardWeight) {
    /** The option of a fragment that was seen once. */
    public static Option of(Fragment fragment) {
      return new Option(
          fragment,
          1,
          fragment.example().isBackground() ? 1 : 0,
          fragment.forwardWeight(),
          fragment.backwardWeight());
    }
  }

  Translations(
      Option[] options,
      int borrowed,
      int occurrences,
      float total,
      long[] contexts,
      byte[] chosen) {
    this.options = options;
    this.borrowed = borrowed;
    this.occurrences = occurrences;
    this.total = total;
    this.contexts = contexts;
    this.chosen = chosen;
    keys = new long[options.length];
    for (int index = 0; index < keys.length; index++) {
      keys[index] = options[index].fragment.translationKey();
    }
  }

  /** Packs the lowest 16 bits of four values. */
  public static long context(int first, int second, int third, int fourth) {
    int low = (char) first | (second << 16);
    int high = (char) third | (fourth << 16);
    return Integer.toUnsignedLong(low) | ((long) high << 32);
  }

  /** One of the four values of a context. */
  public static int column(long context, int column) {
    return (char) (context >>> (16 * column));
  }

  /** The most frequent translations, the best first. */
  public List<Option> options() {
    return List.of(options);
  }

  /** The number of {@link #options}. */
  public int size() {
    return options.length;
  }

  public Option option(int index) {
    return options[index];
  }

  /** The index of the option that translates as a fragment does, or -1. */
  public int indexOf(Fragment fragment) {
    int index = keys.length - 1;
    while (index >= 0 && keys[index] != fragment.translationKey()) {
      index--;
    }
    return index;
  }

  /** The number of fragments in the sample, counting those of translations that were pruned. */
  public int fragments() {
    return contexts.length;
  }

  /** How many of the {@link #fragments} are the background's. */
  public int borrowed() {
    return borrowed;
  }

  /**
   * A translation's relative frequency. The team's fragments count one each, and all the
   * background's together count as a few, so the background decides only where the team has little
   * to say.
   */
  public float share(Option option) {
    return share(option.count, option.borrowed, fragments(), borrowed);
  }

  static float share(int count, int borrowed, int all, int allBorrowed) {
    float weight = allBorrowed < 2 * BACKGROUND_FRAGMENTS ? allBorrowed / 2f : BACKGROUND_FRAGMENTS;
    return (count - borrowed + weight * borrowed / Math.max(1, allBorrowed))
        / (all == 0 ? 0.5f : all - allBorrowed + weight);
  }

  /** The number of occurrences in the sample, whether or not they gave a fragment. */
  public int occurrences() {
    return occurrences;
  }

  /** How many occurrences in the corpus each sampled one stands for. */
  public float scale() {
    return occurrences == 0 ? 1 : total / occurrences;
  }

  /** The index in {@link #options} of a sampled fragment's translation, or -1 if it was pruned. */
  public int optionOf(int fragment) {
    return chosen[fragment];
  }

  /** What the {@link Describer} said of a sampled fragment. */
  public long contextOf(int fragment) {
    return contexts[fragment];
  }

  /**
   * Counts the sampled fragments that agree with a context in each {@link #column}: first all of
   * them, and then those of each option.
   */
  public long[] agreeing(long context) {
    long[] counts = new long[options.length + 1];
    long all = 0;
    for (int fragment = 0; fragment < contexts.length; fragment++) {
      // Gives 1 in each column that is equal, and 0 in the others.
      long differing = contexts[fragment] ^ context;
      long equal = ~(((differing & LOW_BITS) + LOW_BITS) | differing | LOW_BITS) >>> 15;
      counts[chosen[fragment] + 1] += equal;
      all += equal;
    }
    counts[0] = all;
    return counts;
  }

  /** Roughly the bytes that this holds on to. */
  public int weight() {
    return 128 + 9 * contexts.length + 330 * options.length;
  }
}
