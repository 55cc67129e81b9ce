package org.precedent.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.precedent.io.Parallel;

/** Climbs the pool's BLEU by exact line searches, from the current weights and from random ones. */
final class DirectionSearch {
  private static final int MAX_SWEEPS = 6;
  private static final int RANDOM_DIRECTIONS = 5;

  /** A sweep over all directions that gains less BLEU than this is the last. */
  private static final double MIN_GAIN = 0.05;

  private final CandidatePool pool;
  private final TuningOptions options;

  DirectionSearch(CandidatePool pool, TuningOptions options) {
    this.pool = pool;
    this.options = options;
  }

  /** The best weights found. They do not depend on the number of threads. */
  double[] optimize(double[] current, Random random) {
    long[] seeds = random.longs(options.restarts() + 1L).toArray();
    List<LineSearch> summits =
        Parallel.map(
            IntStream.range(0, seeds.length).boxed().toList(),
            options.threads(),
            start -> climb(current, start > 0, new Random(seeds[start])));
    return summits.stream().max(Comparator.comparingDouble(LineSearch::bleu)).get().weights();
  }

  private LineSearch climb(double[] current, boolean restart, Random random) {
    double[] start = current.clone();
    if (restart) {
      double[] jump = pool.scaledLike(randomDirection(random), current);
      IntStream.of(pool.varying()).forEach(feature -> start[feature] += jump[feature] / 2);
    }
    LineSearch point = new LineSearch(pool, start);
    List<double[]> directions = axes();
    for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
      double before = point.bleu();
      if (options.method() == TuningOptions.Method.POWELL) {
        powellSweep(point, directions);
      } else {
        ochSweep(point, directions, random);
      }
      if (point.bleu() - before < MIN_GAIN) {
        break;
      }
    }
    return point;
  }

  /** Searches along each feature, then along a few random directions that get it off ridges. */
  private void ochSweep(LineSearch point, List<double[]> axes, Random random) {
    axes.forEach(point::improve);
    for (int i = 0; i < RANDOM_DIRECTIONS; i++) {
      point.improve(randomDirection(random));
    }
  }

  /**
   * Searches along each direction, then along the sweep's whole movement. That movement replaces
   * the direction that gained most, which it most resembles, so the set stays independent.
   */
  private static void powellSweep(LineSearch point, List<double[]> directions) {
    double[] from = point.weights();
    int mostUseful = -1;
    double largestGain = 0;
    for (int i = 0; i < directions.size(); i++) {
      double gain = point.improve(directions.get(i));
      if (gain > largestGain) {
        largestGain = gain;
        mostUseful = i;
      }
    }
    if (mostUseful >= 0) {
      double[] movement = point.weights();
      Arrays.setAll(movement, feature -> movement[feature] - from[feature]);
      point.improve(movement);
      directions.remove(mostUseful);
      directions.add(movement);
    }
  }

  private List<double[]> axes() {
    List<double[]> axes = new ArrayList<>();
    for (int feature : pool.varying()) {
      double[] axis = new double[pool.features()];
      axis[feature] = 1;
      axes.add(axis);
    }
    return axes;
  }

  private double[] randomDirection(Random random) {
    double[] direction = new double[pool.features()];
    for (int feature : pool.varying()) {
      direction[feature] = random.nextGaussian() / pool.deviation(feature);
    }
    return direction;
  }
}
