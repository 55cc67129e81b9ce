package org.precedent.engine.forest;

import org.jspecify.annotations.Nullable;
import org.precedent.search.Weights;

/**
 * Adds up a piece's weighted features. Few pieces end up in a translation, so only those are scored
 * again, with a vector that keeps each feature's value.
 */
final class Scorecard {
  private static final int MANTISSA_BITS = 23;
  private static final int ROOT_OF_A_HALF = Float.floatToRawIntBits((float) Math.sqrt(0.5));
  private static final float LOG_OF_TWO = (float) Math.log(2);

  private final Weights weights;
  private final float @Nullable [] values;
  private float sum;

  Scorecard(Weights weights, float @Nullable [] values) {
    this.weights = weights;
    this.values = values;
  }

  void add(ForestFeature feature, float value) {
    sum += weights.at(feature.ordinal()) * value;
    if (values != null) {
      values[feature.ordinal()] += value;
    }
  }

  void addLog(ForestFeature feature, float value) {
    add(feature, log(value));
  }

  /**
   * The logarithm of a positive number, as exact as a float is and several times as quick as {@link
   * Math#log}. It takes out a power of two, and sums a series for what is left.
   */
  static float log(float value) {
    int bits = Float.floatToRawIntBits(value);
    int exponent = (bits - ROOT_OF_A_HALF) >> MANTISSA_BITS;
    float rest = Float.intBitsToFloat(bits - (exponent << MANTISSA_BITS));
    float ratio = (rest - 1) / (rest + 1);
    float square = ratio * ratio;
    return exponent * LOG_OF_TWO
        + ratio * (2 + square * (2f / 3 + square * (2f / 5 + square * (2f / 7))));
  }

  /** Whether a feature's value would make a difference. */
  boolean heeds(ForestFeature feature) {
    return values != null || weights.at(feature.ordinal()) != 0;
  }

  /** The score so far. The next piece starts from 0. */
  float take() {
    float score = sum;
    sum = 0;
    return score;
  }
}
