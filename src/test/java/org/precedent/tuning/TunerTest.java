package org.precedent.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.precedent.io.Progress;
import org.precedent.tuning.TuningOptions.Method;

class TunerTest {
  private static Tuner.Result tune(ToyTask task, Method method, int threads) {
    // The default pull is for good starting weights, and these are poor on purpose.
    TuningOptions options =
        TuningOptions.defaults(threads).withMethod(method).withRounds(4).withRegularization(0.5);
    return new Tuner(task.bleu, options).tune(task.poorWeights(), task, Progress.SILENT);
  }

  @ParameterizedTest
  @EnumSource
  void improvesBleuAndKeepsScaleAndConstantFeatures(Method method) {
    ToyTask task = new ToyTask(1, 60, 30, 6);
    Tuner.Result result = tune(task, method, 2);
    CandidatePool everything = task.pool();
    assertThat(result.bleu()).isGreaterThan(result.history().get(0) + 15);
    assertThat(result.bleu()).isEqualTo(Collections.max(result.history()));
    assertThat(everything.score(result.weights())).isCloseTo(result.bleu(), within(1e-9));
    assertThat(result.weights()[ToyTask.CONSTANT]).isEqualTo(7);
    assertThat(everything.norm(result.weights()) / everything.norm(task.poorWeights()))
        .isBetween(0.7, 1.4);
    assertThat(tune(task, method, 1).weights()).isEqualTo(result.weights());
  }

  @Test
  void expectedBleuDoesNotSpoilGoodWeightsAsMertDoesWhenFeaturesAreMany() {
    ToyTask dev = new ToyTask(2, 40, 30, 40);
    CandidatePool unseen = new ToyTask(3, 600, 30, 40).pool();
    double[] good = new double[40];
    good[ToyTask.ERRORS] = -1;
    good[ToyTask.LENGTH] = 0.8;
    TuningOptions options = TuningOptions.defaults(1).withRounds(3);
    Tuner expected = new Tuner(dev.bleu, options);
    Tuner mert = new Tuner(dev.bleu, options.withMethod(Method.MERT));
    assertThat(unseen.score(expected.tune(good, dev, Progress.SILENT).weights()))
        .isGreaterThan(unseen.score(mert.tune(good, dev, Progress.SILENT).weights()));
  }

  @Test
  void keepsTheStartingWeightsWhenOthersDecodeWorse() {
    ToyTask task = new ToyTask(4, 10, 30, 4);
    double[] start = task.poorWeights();
    Tuner.Decoder failsElsewhere =
        weights ->
            Arrays.equals(weights, start)
                ? task.decode(weights)
                : Collections.nCopies(10, List.of());
    Tuner.Result result =
        new Tuner(task.bleu, TuningOptions.defaults(1))
            .tune(start, failsElsewhere, Progress.SILENT);
    assertThat(result.history()).contains(0.0);
    assertThat(result.weights()).isEqualTo(start);
  }

  @Test
  void lineSearchIsAtLeastAsGoodAsAFineGrid() {
    Random random = new Random(5);
    for (int trial = 0; trial < 20; trial++) {
      CandidatePool pool = new ToyTask(trial, 8, 20, 3).pool();
      double[] start = random.doubles(3, -1, 1).toArray();
      double[] direction = trial % 2 == 0 ? new double[] {0, 1, 0} : random.doubles(3).toArray();
      LineSearch point = new LineSearch(pool, start);
      point.improve(direction);
      assertThat(pool.score(point.weights())).isCloseTo(point.bleu(), within(1e-9));
      for (double step = -10; step < 10; step += 0.05) {
        double[] weights = start.clone();
        for (int i = 0; i < weights.length; i++) {
          weights[i] += step * direction[i];
        }
        assertThat(pool.score(weights)).isLessThanOrEqualTo(point.bleu() + 1e-9);
      }
    }
  }

  @Test
  void gradientOfExpectedBleuMatchesFiniteDifferences() {
    ToyTask task = new ToyTask(6, 20, 20, 5);
    ExpectedBleu loss =
        new ExpectedBleu(task.pool(), task.poorWeights(), TuningOptions.defaults(1));
    for (double lengthWeight : new double[] {-0.5, 0.9, 1.5}) {
      double[] point = {-0.4, lengthWeight, 0.2, -0.1};
      double[] gradient = loss.derivativeAt(point).clone();
      for (int i = 0; i < point.length; i++) {
        double[] above = point.clone();
        double[] below = point.clone();
        above[i] += 1e-3;
        below[i] -= 1e-3;
        assertThat((loss.valueAt(above) - loss.valueAt(below)) / 2e-3)
            .isCloseTo(gradient[i], within(1e-3));
      }
    }
  }
}
