package org.precedent.engine.hiero;

import org.precedent.search.Feature;
import org.precedent.search.RuleScorer;

/**
 * The features of {@link HieroEngine}. Those of a span come first, so its vector can be short;
 * {@link RuleScorer} explains the eight after them.
 */
enum HieroFeature implements Feature {
  /** The log probability of the head sequence of each rule's span. */
  PARTITION(0.03),
  /** Uses of the glue rules. */
  GLUE(0),

  TRANSLATION(0.25),
  INVERSE_TRANSLATION(0.2),
  LEXICAL(0.15),
  INVERSE_LEXICAL(0.2),
  RULES(0),
  WORDS(1.1),
  COPIED(-5),
  DICTIONARY(-3),

  /** The word language model's log probability. */
  LANGUAGE_MODEL(0.5);

  static final RuleScorer SCORER =
      new RuleScorer(
          TRANSLATION,
          INVERSE_TRANSLATION,
          LEXICAL,
          INVERSE_LEXICAL,
          RULES,
          WORDS,
          COPIED,
          DICTIONARY,
          LANGUAGE_MODEL.ordinal());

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
