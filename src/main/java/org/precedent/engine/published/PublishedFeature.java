package org.precedent.engine.published;

import org.precedent.search.Feature;

/** The six features of the published model. */
enum PublishedFeature implements Feature {
  /** The summed similarity of a TSC's nodes and the input's. */
  MATCH(0.38),
  /** The word cosine of the input and the example's sentence. */
  CONTEXT(2.5),
  /** The log word translation probability of a TSC's links. */
  WORD_TRANSLATION(0.23),
  /** The log relative frequency of a target among homologous TSCs. */
  SELECTION(0.48),
  /** The language model's log probability for each word. */
  LANGUAGE_MODEL(2.41),
  /** The log probability of the target's length, given the source's. */
  LENGTH(0.32);

  private final double defaultWeight;

  PublishedFeature(double defaultWeight) {
    this.defaultWeight = defaultWeight;
  }

  @Override
  public double defaultWeight() {
    return defaultWeight;
  }
}
