package org.precedent.engine.forest;

import org.jspecify.annotations.Nullable;
import org.precedent.search.Weights;

/**
 * Adds up a piece's weighted features. Few pieces end up in a translation, so only those are scored
 * again, with a vector that keeps each feature's value.
 */
final class Scorecard {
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
    add(feature, (float) Math.log(value));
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
