package org.precedent.decoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.precedent.search.Weights;

class ConfidenceTest {
  @Test
  void fittingRecoversTheWeightsThatMadeTheData() {
    Random random = new Random(1);
    Weights truth =
        Confidence.DEFAULTS.with(random.doubles(Confidence.DEFAULTS.size(), -1, 1).toArray());
    List<float[]> signals = new ArrayList<>();
    for (int row = 0; row < 1000; row++) {
      float[] values = new float[truth.size()];
      for (int column = 0; column < values.length; column++) {
        values[column] = (float) random.nextGaussian();
      }
      signals.add(values);
    }
    double[] quality = signals.stream().mapToDouble(truth::dot).toArray();
    assertThat(Confidence.fit(signals, quality).toArray())
        .containsExactly(truth.toArray(), within(0.01));
  }

  @Test
  void withoutDataItKeepsTheDefaults() {
    assertThat(Confidence.fit(List.of(), new double[0]).toMap())
        .isEqualTo(Confidence.DEFAULTS.toMap());
  }
}
