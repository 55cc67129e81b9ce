package org.precedent.align;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.List;

/** How often each given type now explains each emitted type, under a sparse Dirichlet prior. */
final class LexicalCounts {
  /** The given type that stands for "no word". Closed units explain nothing, so theirs is free. */
  private static final int NULL_WORD = Units.CLOSED;

  /** Far below 1, which says that a word has few translations. */
  private static final float SPARSITY = 0.0003f;

  /** What a dictionary entry or an identical spelling is worth, in observed links. */
  private static final float PRIOR_LINKS = 1;

  /** In a tiny vocabulary, the prior would let one link settle a word's whole distribution. */
  private static final float MIN_PRIOR_MASS = 1;

  /** The most that a background's links of one word are worth, in observed links. */
  private static final float BASE_LINKS = 4;

  /** By the number that {@link Cooccurrences} gives two types. */
  private final float[] linked;

  /** By emitted type. */
  private final float[] unlinked;

  private final float[] totals;
  private final float[] inverseTotals;
  private final float priorMass;

  LexicalCounts(Direction direction, Cooccurrences met, Priors priors) {
    linked = new float[met.size()];
    unlinked = new float[direction.emitted().typeCount()];
    totals = new float[direction.given().typeCount()];
    priorMass = Math.max(MIN_PRIOR_MASS, SPARSITY * unlinked.length);
    inverseTotals = new float[totals.length];
    Arrays.fill(inverseTotals, 1 / priorMass);
    favour(direction, met, priors.dictionary());
    if (priors.base() != null) {
      borrow(direction, met, priors.base().counts());
    }
  }

  /** Priors stay out of the totals, or a word with many entries would be worse at each. */
  private void favour(Direction direction, Cooccurrences met, List<WordPair> dictionary) {
    Units given = direction.given();
    Units emitted = direction.emitted();
    boolean forward = direction.forward();
    LongSet favoured = new LongOpenHashSet();
    for (String spelling : given.spellings()) {
      favoured.add(key(given.type(spelling), emitted.type(spelling)));
    }
    for (WordPair entry : dictionary) {
      for (String from : given.view.units(forward ? entry.source() : entry.target())) {
        for (String to : given.view.units(forward ? entry.target() : entry.source())) {
          favoured.add(key(given.type(from), emitted.type(to)));
        }
      }
    }
    // The counts of closed units are never used, so it does no harm to favour those too.
    for (int number = 0; number < linked.length; number++) {
      if (favoured.contains(key(met.type(number, forward), met.type(number, !forward)))) {
        linked[number] = PRIOR_LINKS;
      }
    }
  }

  private static long key(int given, int emitted) {
    return (long) given << Integer.SIZE | emitted;
  }

  /**
   * Adds a background's links between the types that meet in some pair, scaled down so that a few
   * links of the pairs themselves outweigh them.
   */
  private void borrow(Direction direction, Cooccurrences met, CountTable base) {
    boolean forward = direction.forward();
    boolean characters = direction.given().view == View.CHARACTERS;
    Statistic ofPair = characters ? Statistic.UNIT_PAIR : Statistic.PAIR;
    Statistic ofWord = characters ? Statistic.UNIT_LINKS : Statistic.LINKS;
    long[] givenHashes = direction.given().stemHashes();
    long[] emittedHashes = direction.emitted().stemHashes();
    float[] scales = new float[totals.length];
    for (int type = Units.CLOSED + 1; type < totals.length; type++) {
      int links = base.get(ofWord.key(forward, givenHashes[type]));
      totals[type] = Math.min(links, BASE_LINKS);
      scales[type] = totals[type] / Math.max(1, links);
      inverseTotals[type] = 1 / (totals[type] + priorMass);
    }
    for (int number = 0; number < linked.length; number++) {
      int from = met.type(number, forward);
      if (scales[from] > 0) {
        long to = emittedHashes[met.type(number, !forward)];
        linked[number] += scales[from] * base.get(ofPair.key(forward, givenHashes[from], to));
      }
    }
  }

  /** Counts a link between the types that have this number, or takes it out. */
  void add(int number, int given, int change) {
    linked[number] += change;
    addToTotal(given, change);
  }

  void addUnlinked(int emitted, int change) {
    unlinked[emitted] += change;
    addToTotal(NULL_WORD, change);
  }

  private void addToTotal(int given, int change) {
    totals[given] += change;
    inverseTotals[given] = 1 / (totals[given] + priorMass);
  }

  /** The probability that {@code given} emits the type with which it has this number. */
  float probability(int number, int given) {
    return (linked[number] + SPARSITY) * inverseTotals[given];
  }

  /** The probability that no word emits a type. */
  float unlinkedProbability(int emitted) {
    return (unlinked[emitted] + SPARSITY) * inverseTotals[NULL_WORD];
  }
}
