package org.precedent.engine.phrase;

import org.precedent.search.Rule;

/**
 * A translation of input tokens {@code from} to {@code to - 1}.
 *
 * @param id tells the phrases of one input apart; 0 is kept for {@link #boundary}
 * @param score the rule's weighted features
 * @param promise the score with the language model's guess, which knows no context
 */
record Phrase(
    int id, int from, int to, Rule rule, Reordering reordering, float score, float promise) {

  /** The empty phrase that stands before the first token, or after the last. */
  static Phrase boundary(int token) {
    return new Phrase(0, token, token, Rule.glue(0, new float[0]), Reordering.NONE, 0, 0);
  }
}
