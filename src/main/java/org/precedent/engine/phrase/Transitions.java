package org.precedent.engine.phrase;

import org.precedent.search.Weights;

/** The features of putting one phrase after another: distortion, and perhaps orientation. */
final class Transitions {
  private final Weights weights;
  private final boolean lexicalised;
  private final Phrase end;

  Transitions(int size, Weights weights, boolean lexicalised) {
    this.weights = weights;
    this.lexicalised = lexicalised;
    end = Phrase.boundary(size);
  }

  /** Equal for phrases with the same end that any next phrase scores alike after. */
  int signature(Phrase phrase) {
    return lexicalised ? phrase.id() : 0;
  }

  /** The weighted score of jumping over some tokens. */
  float jump(int distance) {
    return weights.of(PhraseFeature.DISTORTION) * Math.abs(distance);
  }

  /** The weighted sum of {@link #features}, without making them. */
  float score(Phrase earlier, Phrase later, boolean complete) {
    float score = jump(later.from() - earlier.to());
    if (lexicalised) {
      score += orientationScore(earlier, later) + (complete ? orientationScore(later, end) : 0);
    }
    return score;
  }

  private float orientationScore(Phrase earlier, Phrase later) {
    Orientation orientation = Orientation.between(earlier, later);
    return weights.of(orientation.previous) * later.reordering().previous()[orientation.ordinal()]
        + weights.of(orientation.next) * earlier.reordering().next()[orientation.ordinal()];
  }

  /** If {@code later} completes the translation, its orientation to the end is included. */
  float[] features(Phrase earlier, Phrase later, boolean complete) {
    float[] features = new float[weights.size()];
    features[PhraseFeature.DISTORTION.ordinal()] = Math.abs(later.from() - earlier.to());
    if (lexicalised) {
      addOrientation(features, earlier, later);
      if (complete) {
        addOrientation(features, later, end);
      }
    }
    return features;
  }

  private static void addOrientation(float[] features, Phrase earlier, Phrase later) {
    Orientation orientation = Orientation.between(earlier, later);
    features[orientation.previous.ordinal()] +=
        later.reordering().previous()[orientation.ordinal()];
    features[orientation.next.ordinal()] += earlier.reordering().next()[orientation.ordinal()];
  }
}
