package org.precedent.align;

/** How many units each given type explains at a time, smoothed towards what all types do. */
final class FertilityCounts {
  /** Fertilities from this one up are counted together. */
  private static final int HIGHEST = 7;

  private static final float SMOOTHING = 4;
  private static final float BEYOND_HIGHEST = 0.1f;

  private final int[] byType;
  private final int[] overall = new int[HIGHEST + 1];
  private final float[] prior = new float[HIGHEST + 1];

  FertilityCounts(int types) {
    byType = new int[types * (HIGHEST + 1)];
  }

  void add(int type, int fertility, int change) {
    int capped = Math.min(fertility, HIGHEST);
    byType[type * (HIGHEST + 1) + capped] += change;
    overall[capped] += change;
  }

  /** Takes the prior from the present counts of all types, plus a geometric distribution. */
  void updatePrior() {
    float total = 2;
    for (int count : overall) {
      total += count;
    }
    for (int fertility = 0; fertility <= HIGHEST; fertility++) {
      prior[fertility] = SMOOTHING * (overall[fertility] + Math.scalb(1f, -fertility)) / total;
    }
  }

  /** The factor by which one more link changes the probability of a unit's fertility. */
  float gain(int type, int fertility) {
    if (fertility >= HIGHEST) {
      return BEYOND_HIGHEST;
    }
    int index = type * (HIGHEST + 1) + fertility;
    return (byType[index + 1] + prior[fertility + 1]) / (byType[index] + prior[fertility]);
  }
}
