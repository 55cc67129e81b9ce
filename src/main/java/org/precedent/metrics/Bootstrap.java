package org.precedent.metrics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A system's score on a test set and on resamples of it. The resamples depend only on the number of
 * sentences, so two systems scored on one test set are paired.
 */
public final class Bootstrap {
  /** How many times the test set is resampled. */
  public static final int RESAMPLES = 1000;

  private static final long SEED = 12345;

  private final double score;
  private final double[] resampled = new double[RESAMPLES];
  private final double[] sorted;

  /** Scores the sentences that have these counts. */
  public Bootstrap(Metric metric, List<double[]> sentences) {
    score = metric.scoreSum(sentences);
    SplittableRandom random = new SplittableRandom(SEED);
    List<double[]> sample = new ArrayList<>(sentences);
    for (int i = 0; i < RESAMPLES; i++) {
      sample.replaceAll(unused -> sentences.get(random.nextInt(sentences.size())));
      resampled[i] = metric.scoreSum(sample);
    }
    sorted = Arrays.stream(resampled).sorted().toArray();
  }

  /** Scores a translation of the metric's whole test set. */
  public static Bootstrap of(Metric metric, List<String> hypotheses) {
    return new Bootstrap(metric, metric.countEach(hypotheses));
  }

  /** The score on the test set itself. */
  public double score() {
    return score;
  }

  /** The lower end of the 95% interval. */
  public double low() {
    return sorted[RESAMPLES / 40];
  }

  /** The upper end of the 95% interval. */
  public double high() {
    return sorted[RESAMPLES - 1 - RESAMPLES / 40];
  }

  /**
   * The two-sided p-value of the difference from another system on the same test set: how often the
   * resampled difference, shifted to a mean of zero, is at least as large as the real one. It is 1
   * for identical systems and never below {@code 1 / (RESAMPLES + 1)}.
   */
  public double pValue(Bootstrap other) {
    double[] differences = new double[RESAMPLES];
    Arrays.setAll(differences, i -> resampled[i] - other.resampled[i]);
    double mean = Arrays.stream(differences).sum() / RESAMPLES;
    double observed = Math.abs(score - other.score);
    long asLarge = Arrays.stream(differences).filter(d -> Math.abs(d - mean) >= observed).count();
    return (asLarge + 1.0) / (RESAMPLES + 1);
  }
}
