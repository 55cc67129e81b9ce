package org.precedent.engine.phrase;

import org.precedent.search.Feature;
import org.precedent.search.RuleScorer;

/** The features of {@link PhraseEngine}. {@link RuleScorer} explains those before distortion. */
enum PhraseFeature implements Feature {
  TRANSLATION(0.26),
  INVERSE_TRANSLATION(0.35),
  LEXICAL(0.03),
  INVERSE_LEXICAL(0.03),
  RARITY(-1.2),
  SOURCE_RARITY(-0.5),
  COHERENCE(0.1),
  DROPPED(-0.2),
  INSERTED(0),
  RULES(0.45),
  WORDS(0),
  CHARACTERS(0.55),
  COPIED(-10),
  DICTIONARY(-3),
  DICTIONARY_IGNORED(-4),
  LANGUAGE_MODEL(0.2),
  CHARACTER_MODEL(0.33),

  /** The source words jumped over, forwards or backwards. */
  DISTORTION(-0.02),

  /** The log probability of a phrase's orientation to the one before it, where it is monotone. */
  PREVIOUS_MONOTONE(0.63),
  PREVIOUS_SWAP(0.2),
  PREVIOUS_DISCONTINUOUS(0.4),
  /** The log probability of a phrase's orientation to the one after it, where it is monotone. */
  NEXT_MONOTONE(0.85),
  NEXT_SWAP(0.12),
  NEXT_DISCONTINUOUS(0.3);

  /** The number of features before those of lexicalised reordering. */
  static final int WITHOUT_ORIENTATIONS = PREVIOUS_MONOTONE.ordinal();

  private final double defaultWeight;

  PhraseFeature(double defaultWeight) {
    this.defaultWeight = defaultWeight;
  }

  @Override
  public double defaultWeight() {
    return defaultWeight;
  }
}
