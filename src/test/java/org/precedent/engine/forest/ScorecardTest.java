package org.precedent.engine.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ScorecardTest {
  @Test
  void itsLogarithmIsAsExactAsAFloat() {
    assertThat(Scorecard.log(1)).isZero();
    for (float value = 1e-9f; value < 1e9f; value *= 1.013f) {
      assertThat((double) Scorecard.log(value)).isCloseTo(Math.log(value), within(4e-6));
    }
  }
}
