package org.precedent.search;

/** Features of a whole target string that are not sums over its parts. */
@FunctionalInterface
public interface YieldFeature {
  /**
   * Adds the values for a translation of {@code sourceLength} tokens to a feature vector.
   *
   * @param complete whether the words are the whole sentence
   */
  void addTo(float[] features, int[] words, int sourceLength, boolean complete);
}
