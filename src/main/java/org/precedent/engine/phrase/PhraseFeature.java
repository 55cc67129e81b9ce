package org.precedent.engine.phrase;

import org.precedent.search.Feature;
import org.precedent.search.RuleScorer;

/** The features of {@link PhraseEngine}. {@link RuleScorer} explains those before distortion. */
enum PhraseFeature implements Feature {
  TRANSLATION(0.3),
  INVERSE_TRANSLATION(0.37),
  LEXICAL(0.05),
  INVERSE_LEXICAL(0.12),
  RARITY(-1.25),
  SOURCE_RARITY(0.2),
  COHERENCE(0.35),
  DROPPED(-0.1),
  INSERTED(0.18),
  RULES(0.2),
  WORDS(0.07),
  CHARACTERS(0.53),
  COPIED(-10),
  DICTIONARY(-3),
  DICTIONARY_IGNORED(-4),
  LANGUAGE_MODEL(0.19),
  CHARACTER_MODEL(0.3),

  /** The source words jumped over, forwards or backwards. */
  DISTORTION(-0.02),

  /** The log probability of a phrase's orientation to the one before it, where it is monotone. */
  PREVIOUS_MONOTONE(0.75),
  PREVIOUS_SWAP(0.22),
  PREVIOUS_DISCONTINUOUS(0.46),
  /** The log probability of a phrase's orientation to the one after it, where it is monotone. */
  NEXT_MONOTONE(0.6),
  NEXT_SWAP(0.13),
  NEXT_DISCONTINUOUS(0.35);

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
