package org.precedent.search;

/**
 * A complete translation of an input.
 *
 * @param words the target's word ids
 * @param score the weighted sum of the features
 */
public record Candidate(Derivation derivation, int[] words, float[] features, float score) {
  /**
   * Searches a hypergraph, and lists all its different translations, the best first. Each is put
   * together only when it is asked for, so a caller that takes the first good one pays for no more.
   *
   * @param window how many translations at a time are reordered by the features of a whole target,
   *     which the search itself cannot weigh. It has no effect on a graph without such features.
   */
  public static Candidates ranked(Hypergraph graph, int window) {
    return new Candidates(graph, graph.yields().isEmpty() ? 1 : Math.max(1, window));
  }

  /** The search keeps only weighted sums, so the features are computed again for the results. */
  static Candidate of(Derivation derivation, int[] words, float score, Hypergraph graph) {
    float[] features = new float[graph.weights().size()];
    derivation.addTo(features);
    for (NgramFeature feature : graph.ngrams()) {
      feature.addTo(features, words);
    }
    graph.addYields(features, words);
    return new Candidate(derivation, words, features, score);
  }
}
