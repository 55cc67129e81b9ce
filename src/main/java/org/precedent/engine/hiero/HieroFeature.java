package org.precedent.engine.hiero;

import org.precedent.search.Feature;
import org.precedent.search.RuleScorer;

/**
 * The features of {@link HieroEngine}. Those of a span come first, so its vector can be short;
 * {@link RuleScorer} explains the rest.
 */
enum HieroFeature implements Feature {
  /** The log probability of the head sequence of each rule's span. */
  PARTITION(0.08),
  /** Uses of the glue rules. */
  GLUE(-0.2),

  TRANSLATION(0.24),
  INVERSE_TRANSLATION(0.28),
  LEXICAL(0.05),
  INVERSE_LEXICAL(0.03),
  RARITY(-1.8),
  SOURCE_RARITY(0),
  COHERENCE(0.7),
  DROPPED(-0.13),
  INSERTED(0.13),
  RULES(-0.3),
  WORDS(0.07),
  CHARACTERS(0.6),
  COPIED(-10),
  DICTIONARY(-3),
  DICTIONARY_IGNORED(-4),
  LANGUAGE_MODEL(0.14),
  CHARACTER_MODEL(0.29);

  private final double defaultWeight;

  HieroFeature(double defaultWeight) {
    this.defaultWeight = defaultWeight;
  }

  @Override
  public double defaultWeight() {
    return defaultWeight;
  }

  /** The shortest vector in which this feature has a value. */
  float[] vector(double value) {
    float[] vector = new float[ordinal() + 1];
    vector[ordinal()] = (float) value;
    return vector;
  }
}
