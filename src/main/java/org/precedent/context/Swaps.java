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

  /**
   * The same for the swapped pairs of a piece's words and gaps, as a {@code Layout} lists them.
   *
   * @param tokens the input token of each of the piece's words
   * @param gaps the start and end of each of its gaps in the input
   */
  public float ofHeads(int[] pairs, int[] tokens, int[] gaps) {
    return sum(ofHeads, pairs, tokens, gaps);
  }

  /** The log odds of moving a later span before an earlier one, over all other pairs of words. */
  public float ofOthers(int earlierFrom, int earlierTo, int laterFrom, int laterTo) {
    return sum(ofOthers, earlierFrom, earlierTo, laterFrom, laterTo);
  }

  /** The same for the swapped pairs of a piece. */
  public float ofOthers(int[] pairs, int[] tokens, int[] gaps) {
    return sum(ofOthers, pairs, tokens, gaps);
  }

  private static float sum(float[][] table, int[] pairs, int[] tokens, int[] gaps) {
    float sum = 0;
    for (int pair = 0; pair < pairs.length; pair += 2) {
      int earlier = pairs[pair];
      int later = pairs[pair + 1];
      int earlierFrom = earlier < 0 ? gaps[2 * ~earlier] : tokens[earlier];
      int earlierTo = earlier < 0 ? gaps[2 * ~earlier + 1] : earlierFrom + 1;
      int laterFrom = later < 0 ? gaps[2 * ~later] : tokens[later];
      int laterTo = later < 0 ? gaps[2 * ~later + 1] : laterFrom + 1;
      sum += sum(table, earlierFrom, earlierTo, laterFrom, laterTo);
    }
    return sum;
  }

  private static float sum(float[][] table, int top, int bottom, int left, int right) {
    return table[bottom][right] - table[top][right] - table[bottom][left] + table[top][left];
  }
}
