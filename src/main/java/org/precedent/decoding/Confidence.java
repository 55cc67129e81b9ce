package org.precedent.decoding;

import java.util.List;
import org.precedent.search.Feature;
import org.precedent.search.Weights;
import org.precedent.snapshot.Snapshot;

/**
 * Predicts a translation's sentence chrF, from 0 to 1, by linear regression on signals that mean
 * the same for every engine.
 */
public final class Confidence {
  /**
   * The weights before fitting: one fit to the held-out strings of ten teams and two large corpora.
   */
  public static final Weights DEFAULTS = Weights.defaults(Signal.values());

  enum Signal implements Feature {
    BIAS(0.42),
    /** The similarity of the nearest example. */
    NEAREST(-0.06),
    /** The share of the input's words that were copied for want of a translation. */
    UNKNOWN(-0.15),
    /** The share of the input's tokens that are protected, and so are right for certain. */
    PROTECTED(-0.09),
    /** The share of the input's word pairs that some example has. */
    KNOWN_PAIRS(0),
    /** The language model's log probability for each word. */
    FLUENCY(0.02),
    /** The mean log probability of a word given the one that it translates. */
    FIDELITY(0.01),
    /** The log of the input's length. */
    LENGTH(-0.05),
    /** How far other translations agree with it, drawn from the search by their probability. */
    AGREEMENT(0.41),
    /**
     * The share of its character n-grams that the team's nearest examples have, each by their
     * similarity.
     */
    SUPPORT(0.23),
    /** The share of its characters that are copies. */
    COPIES(0.18),
    /** The mean share of the team's examples that translate a term as it does. */
    OWN_TERMS(0.24),
    /** The sisters that are expected to be in the wrong order, for each token. */
    DISORDER(-0.15),
    /** The mean number of words before each word that the language model has seen with it. */
    FAMILIARITY(-0.03),
    /** 1 for a language that is written in characters, where chrF is lower. */
    CHARACTERS(-0.02),
    /** The log of its length in characters over the input's. */
    GROWTH(0.07),
    /** The pieces that it is made of, for each token. */
    PIECES(-0.08),
    /**
     * The share of its character n-grams that one of the team's nearest examples has, on average.
     */
    CONSENSUS(0.17),
    /** The similarity of the background's nearest example. */
    BACKGROUND_NEAREST(0.08),
    /** Its doubts, for each token. */
    DOUBTS(-0.05);

    private final double defaultWeight;

    Signal(double defaultWeight) {
      this.defaultWeight = defaultWeight;
    }

    @Override
    public double defaultWeight() {
      return defaultWeight;
    }
  }

  private Confidence() {}

  /** The signals of a translation: the mean of its parts', by their length. */
  static float[] signals(List<Grounding> parts, Snapshot snapshot) {
    float[] signals = new float[DEFAULTS.size()];
    int tokens = parts.stream().mapToInt(part -> part.source.size()).sum();
    for (Grounding part : parts) {
      float[] ofPart = new ConfidenceSignals(part, snapshot).measure();
      for (int index = 0; index < signals.length; index++) {
        signals[index] += ofPart[index] * part.source.size() / tokens;
      }
    }
    return signals;
  }

  /** The prediction, from 0 to 1. */
  public static double predict(Weights weights, float[] signals) {
    return Math.max(0, Math.min(1, weights.dot(signals)));
  }
}
