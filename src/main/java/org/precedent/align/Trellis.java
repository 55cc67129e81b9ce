package org.precedent.align;

import java.util.Arrays;

/**
 * Forward-backward over the hidden Markov model of one pair. The state after an emitted token is
 * the given position last linked, so an unlinked token keeps the state. State 0 is the start and
 * state {@code p + 1} is position {@code p}.
 */
final class Trellis {
  private final double[] jumps;
  private final int length;

  /** For a given sentence of n tokens, {@code jumps[n + width]} weighs the widths -n to n + 1. */
  Trellis(double[] jumps) {
    this.jumps = jumps;
    length = jumps.length / 2 - 1;
  }

  /**
   * The probability of every link, indexed like {@code linked}.
   *
   * @param linked the weight of each emitted token coming from each given position
   * @param unlinked the weight of each emitted token coming from none
   */
  float[][] posteriors(double[][] linked, double[] unlinked) {
    int size = linked.length;
    double[][] arrivals = new double[size][length + 1];
    double[][] before = new double[size + 1][length + 1];
    before[0][0] = 1;
    for (int token = 0; token < size; token++) {
      for (int to = 0; to <= length; to++) {
        for (int from = 0; to > 0 && from <= length; from++) {
          arrivals[token][to] += before[token][from] * jump(from, to) * linked[token][to - 1];
        }
        before[token + 1][to] = arrivals[token][to] + before[token][to] * unlinked[token];
      }
      normalise(before[token + 1]);
    }
    float[][] posteriors = new float[size][length];
    double[] after = new double[length + 1];
    Arrays.setAll(after, state -> jump(state, length + 1));
    for (int token = size - 1; token >= 0; token--) {
      double[] earlier = new double[length + 1];
      double total = 0;
      for (int from = 0; from <= length; from++) {
        earlier[from] = unlinked[token] * after[from];
        for (int to = 1; to <= length; to++) {
          earlier[from] += jump(from, to) * linked[token][to - 1] * after[to];
        }
        total += before[token][from] * earlier[from];
      }
      for (int to = 1; to <= length; to++) {
        posteriors[token][to - 1] = (float) (arrivals[token][to] * after[to] / total);
      }
      normalise(earlier);
      after = earlier;
    }
    return posteriors;
  }

  private double jump(int from, int to) {
    return jumps[length + to - from];
  }

  private static void normalise(double[] weights) {
    double sum = Arrays.stream(weights).sum();
    Arrays.setAll(weights, index -> weights[index] / sum);
  }
}
