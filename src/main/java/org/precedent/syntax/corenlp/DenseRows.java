package org.precedent.syntax.corenlp;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.nio.FloatBuffer;
import java.util.Arrays;

/**
 * A weight for every move of the parser, for the few features that nearly every state has.
 *
 * <p>Most moves are hardly ever made. In a narrow copy of the rows they share a few columns, which
 * hold the highest of their weights. The sum of narrow rows then gives the score of each common
 * move, and for a rare one a score that it cannot exceed.
 */
final class DenseRows {
  private static final int WIDTH = 64;
  private static final int COMMON = 40;

  /** Every so many rows tell which moves are common. */
  private static final int STRIDE = 16;

  private final FloatBuffer weights;

  /** The moves, the commonest first. A move's place here is its rank. */
  private final int[] commonest;

  /** By rank, the column in the narrow rows. */
  private final int[] columns;

  private final float[][] narrow;

  DenseRows(FloatBuffer weights, int moves) {
    this.weights = weights;
    narrow = new float[weights.limit() / moves][WIDTH];
    columns = new int[moves];
    float[] row = new float[moves];
    float[] sizes = new float[moves];
    for (int number = 0; number < narrow.length; number += STRIDE) {
      weights.get(number * moves, row);
      for (int move = 0; move < moves; move++) {
        sizes[move] += Math.abs(row[move]);
      }
    }
    commonest = new int[moves];
    Arrays.setAll(commonest, move -> move);
    IntArrays.mergeSort(commonest, (a, b) -> Float.compare(sizes[b], sizes[a]));
    for (int rank = 0; rank < moves; rank++) {
      columns[rank] = rank < COMMON ? rank : COMMON + rank % (WIDTH - COMMON);
    }
    for (int number = 0; number < narrow.length; number++) {
      weights.get(number * moves, row);
      narrow(row, narrow[number]);
    }
  }

  private void narrow(float[] row, float[] narrowed) {
    Arrays.fill(narrowed, Float.NEGATIVE_INFINITY);
    for (int rank = 0; rank < row.length; rank++) {
      if (row[commonest[rank]] > narrowed[columns[rank]]) {
        narrowed[columns[rank]] = row[commonest[rank]];
      }
    }
  }

  /** The number of rows. */
  int size() {
    return narrow.length;
  }

  float weight(int row, int move) {
    return weights.get(row * columns.length + move);
  }

  int commonest(int rank) {
    return commonest[rank];
  }

  int column(int rank) {
    return columns[rank];
  }

  boolean hasOwnColumn(int rank) {
    return rank < COMMON;
  }

  /** The sum of the narrow copies of {@code count} rows. */
  float[] narrowSum(int[] rows, int count) {
    float[] sums = new float[WIDTH];
    int next = 0;
    for (; next + 4 <= count; next += 4) {
      float[] first = narrow[rows[next]];
      float[] second = narrow[rows[next + 1]];
      float[] third = narrow[rows[next + 2]];
      float[] fourth = narrow[rows[next + 3]];
      for (int column = 0; column < WIDTH; column++) {
        sums[column] += (first[column] + second[column]) + (third[column] + fourth[column]);
      }
    }
    for (; next < count; next++) {
      float[] row = narrow[rows[next]];
      for (int column = 0; column < WIDTH; column++) {
        sums[column] += row[column];
      }
    }
    return sums;
  }
}
