package org.precedent.corpus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the patterns that an input shares with the examples, and their translations. It takes the
 * place of a phrase table: each pattern's occurrences are sampled from the suffix array when they
 * are needed (Callison-Burch et al. 2005, Lopez 2007), and the frequent patterns are kept.
 */
public final class FragmentFinder extends Survey<Pattern, FragmentFinder.Found> {
  /** A pattern is kept if it took about as long to find as so many occurrences take to cut. */
  private static final int WORTH_KEEPING = 6;

  private static final OuterGaps[] OUTER = OuterGaps.values();

  private final Limits limits;
  private final Translations.Describer describer;

  /**
   * Which fragments are wanted.
   *
   * @param words the most words of a contiguous pattern, up to 16
   * @param gaps the most gaps
   * @param symbols the most words and gaps together, where there is a gap
   * @param span the most input tokens that a pattern with gaps covers, up to {@link
   *     Pattern#MAX_SPAN}
   * @param slack the most unlinked target words attached on each side
   * @param sample the most occurrences looked at; half as many where words stand apart
   * @param options the most translations kept
   */
  public record Limits(
      int words, int gaps, int symbols, int span, int slack, int sample, int options) {}

  /**
   * What is known of a pattern.
   *
   * @param segments a bit for each segment in which it occurs
   * @param translations for each of the {@link OuterGaps}
   * @param effort see {@link #WORTH_KEEPING}
   */
  record Found(long segments, Translations[] translations, int effort) {
    static final Found NOWHERE =
        new Found(
            0,
            new Translations[] {
              Translations.NONE, Translations.NONE, Translations.NONE, Translations.NONE
            },
            0);
  }

  /** {@code name} tells the describer from others, since finders share what they have found. */
  public FragmentFinder(
      Corpus corpus, Limits limits, String name, Translations.Describer describer) {
    super(corpus, recipe(limits, name), Found.class, Found.NOWHERE);
    this.limits = limits;
    this.describer = describer;
  }

  /** A finder that describes no contexts. */
  public FragmentFinder(Corpus corpus, Limits limits) {
    this(corpus, limits, "", fragment -> 0);
  }

  private static String recipe(Limits limits, String name) {
    int[] values = {limits.gaps, limits.symbols, limits.slack, limits.sample, limits.options};
    return "fragments " + name + Arrays.toString(values);
  }

  /** Every pattern of the input that occurs, by first token. Unknown words have negative ids. */
  public List<Placement> placements(int[] words) {
    Walk walk = new Walk(words);
    for (int first = 0; first < words.length; first++) {
      walk.grow(new int[0], new int[0], first, -1);
    }
    return walk.placements;
  }

  /** The translations of one word by itself. */
  public Translations ofWord(int word) {
    return find(new Pattern(word), corpus.segmentsWith(word))
        .translations[OuterGaps.NEITHER.ordinal()];
  }

  private Found find(Pattern pattern, long segments) {
    return find(pattern, pattern.key(), pattern.symbols()[0], segments);
  }

  /** Goes through the patterns of one input. */
  private final class Walk {
    final List<Placement> placements = new ArrayList<>(128);
    private final int[] words;

    /** For each token, the segments that have its word. */
    private final long[] holders;

    Walk(int[] words) {
      this.words = words;
      holders = new long[words.length];
      for (int token = 0; token < words.length; token++) {
        holders[token] = corpus.segmentsWith(words[token]);
      }
    }

    /**
     * Tries a pattern with one more word. It can occur only in the {@code segments} where its
     * prefix does, which bounds the recursion.
     */
    void grow(int[] prefix, int[] before, int token, long segments) {
      if ((segments & holders[token]) == 0) {
        return;
      }
      int[] symbols = append(prefix, words[token]);
      Pattern pattern = new Pattern(symbols);
      Found found = find(pattern, segments & holders[token]);
      if (found.segments == 0) {
        return;
      }
      int[] tokens = append(before, token);
      placements.add(new Placement(pattern, tokens, found.translations));
      int end = Math.min(words.length, tokens[0] + limits.span);
      boolean fits =
          pattern.gaps() == 0
              ? token + 1 < words.length && symbols.length < limits.words
              : token + 1 < end && symbols.length < limits.symbols;
      if (fits) {
        grow(symbols, tokens, token + 1, found.segments);
      }
      if (token + 2 < end && allows(symbols.length + 2, pattern.gaps() + 1)) {
        int[] gapped = append(symbols, Pattern.GAP);
        for (int next = token + 2; next < end; next++) {
          grow(gapped, tokens, next, found.segments);
        }
      }
    }
  }

  private boolean allows(int symbols, int gaps) {
    return gaps == 0 || (gaps <= limits.gaps && symbols <= limits.symbols);
  }

  private static int[] append(int[] values, int value) {
    int[] longer = Arrays.copyOf(values, values.length + 1);
    longer[values.length] = value;
    return longer;
  }

  @Override
  protected Found extend(Found earlier, Pattern pattern, int segment) {
    int size = pattern.gaps() == 0 ? limits.sample : limits.sample / 2;
    OccurrenceSample sample = new OccurrenceSample(corpus, segment, pattern, size);
    int effort = earlier.effort + sample.occurrences.size() + sample.scanned / 50;
    if (sample.occurrences.isEmpty()) {
      return new Found(earlier.segments, earlier.translations, effort);
    }
    Translations[] translations = Arrays.copyOf(earlier.translations, OUTER.length);
    for (OuterGaps outer : OUTER) {
      if (allows(pattern.symbols().length + outer.count(), pattern.gaps() + outer.count())) {
        translations[outer.ordinal()] = cut(translations[outer.ordinal()], sample, outer);
      }
    }
    return new Found(earlier.segments | 1L << segment, translations, effort);
  }

  private Translations cut(Translations earlier, OccurrenceSample sample, OuterGaps outer) {
    List<Occurrence> occurrences = sample.occurrences;
    TranslationCounter counter = new TranslationCounter(earlier, occurrences.size());
    for (int index = 0; index < occurrences.size(); index++) {
      counter.add(occurrences.get(index).cut(outer, limits.slack), describer);
    }
    return counter.build(limits.options, sample.total);
  }

  @Override
  protected int weigh(Found found) {
    int bytes = 0;
    for (int outer = 0; found.effort >= WORTH_KEEPING && outer < OUTER.length; outer++) {
      bytes += found.translations[outer].weight();
    }
    return bytes;
  }
}
