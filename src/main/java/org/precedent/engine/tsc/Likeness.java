package org.precedent.engine.tsc;

/** How alike two different head words are held to be. The quickest comes first. */
public enum Likeness {
  /** Not at all. */
  NONE,
  /** By WordNet, for the commonest sense of each. */
  COMMONEST_SENSES,
  /** By WordNet, for their most similar senses. */
  BEST_SENSES
}
