package org.precedent.search;

import org.precedent.lm.LanguageModel;

/**
 * Features that score each target word by the few before it, as an automaton. Its unit may be
 * smaller than a word. State 0 knows nothing of what came before. A state stands for a suffix of
 * the units so far, and once a unit has dropped out of it, nothing before that unit matters again.
 */
public interface NgramFeature {
  /** The state at the start of a sentence. */
  int begin();

  /** The weighted score of a word and the next state, joined by {@link LanguageModel#pack}. */
  long step(int state, int word);

  /** The weighted score of ending the sentence. */
  float end(int state);

  /** The number of units that a state remembers. */
  int length(int state);

  /** The number of units in a word. */
  int units(int word);

  /** Adds the unweighted values for a whole sentence to a feature vector. */
  void addTo(float[] features, int[] words);
}
