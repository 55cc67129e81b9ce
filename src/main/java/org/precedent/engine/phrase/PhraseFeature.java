package org.precedent.engine.phrase;

import org.precedent.search.Feature;
import org.precedent.search.RuleScorer;

/** The features of {@link PhraseEngine}. {@link RuleScorer} explains the first eight. */
enum PhraseFeature implements Feature {
  TRANSLATION(0.25),
  INVERSE_TRANSLATION(0.2),
  LEXICAL(0.15),
  INVERSE_LEXICAL(0.2),
  PHRASES(0.2),
  WORDS(1.1),
  COPIED(-5),
  DICTIONARY(-3),
  /** The word language model's log probability. */
  LANGUAGE_MODEL(0.5),
  /** The source words jumped over, forwards or backwards. */
  DISTORTION(-0.15),

  /** The log probability of a phrase's orientation to the one before it, where it is monotone. */
  PREVIOUS_MONOTONE(0.25),
  PREVIOUS_SWAP(0.25),
  PREVIOUS_DISCONTINUOUS(0.25),
  /** The log probability of a phrase's orientation to the one after it, where it is monotone. */
  NEXT_MONOTONE(0.25),
  NEXT_SWAP(0.25),
  NEXT_DISCONTINUOUS(0.25);

  /** The number of features before those of lexicalised reordering. */
  static final int WITHOUT_ORIENTATIONS = PREVIOUS_MONOTONE.ordinal();

  static final RuleScorer SCORER =
      new RuleScorer(
          TRANSLATION,
          INVERSE_TRANSLATION,
          LEXICAL,
          INVERSE_LEXICAL,
          PHRASES,
          WORDS,
          COPIED,
          DICTIONARY,
          LANGUAGE_MODEL.ordinal());

  private final double defaultWeight;

  PhraseFeature(double defaultWeight) {
    this.defaultWeight = defaultWeight;
  }

  @Override
  public double defaultWeight() {
    return defaultWeight;
  }
}
