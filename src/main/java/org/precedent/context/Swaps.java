package org.precedent.context;

/** What the {@link OrderModel} says of one sentence, summed so that any swap takes four reads. */
public final class Swaps {
  private final float[][] ofHeads;
  private final float[][] ofOthers;

  /** Takes the log odds of tokens i and j at [i + 1][j + 1], and turns them into prefix sums. */
  Swaps(float[][] ofHeads, float[][] ofOthers) {
    this.ofHeads = accumulate(ofHeads);
    this.ofOthers = accumulate(ofOthers);
  }

  private static float[][] accumulate(float[][] table) {
    for (int row = 1; row < table.length; row++) {
      float sum = 0;
      for (int column = 1; column < table.length; column++) {
        sum += table[row][column];
        table[row][column] = table[row - 1][column] + sum;
      }
    }
    return table;
  }

  /** The log odds of moving a later span before an earlier one, over heads of sister nodes. */
  public float ofHeads(int earlierFrom, int earlierTo, int laterFrom, int laterTo) {
    return sum(ofHeads, earlierFrom, earlierTo, laterFrom, laterTo);
  }

  /** The same, over all other pairs of words. */
  public float ofOthers(int earlierFrom, int earlierTo, int laterFrom, int laterTo) {
    return sum(ofOthers, earlierFrom, earlierTo, laterFrom, laterTo);
  }

  private static float sum(float[][] table, int top, int bottom, int left, int right) {
    return table[bottom][right] - table[top][right] - table[bottom][left] + table[top][left];
  }
}
