package org.precedent.align;

import org.precedent.text.SentencePair;

/**
 * What the two directional models believe about the links of one pair.
 *
 * @param forward {@code [target][source]}: the probability that the source token explains the
 *     target token. What a row lacks of 1 is the probability that nothing does.
 * @param backward {@code [source][target]}: the same with the sides exchanged
 */
record Posteriors(float[][] forward, float[][] backward) {
  /** Posteriors of 0 for every link of a pair. */
  static Posteriors unlinked(SentencePair pair) {
    int sources = pair.source().size();
    int targets = pair.target().size();
    return new Posteriors(new float[targets][sources], new float[sources][targets]);
  }
}
