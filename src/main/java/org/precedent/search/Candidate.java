package org.precedent.search;

import java.util.ArrayList;
import java.util.List;

/**
 * A complete translation of an input.
 *
 * @param words the target's word ids
 * @param score the weighted sum of the features
 */
public record Candidate(Derivation derivation, int[] words, float[] features, float score) {
  /** Searches a hypergraph for up to {@code count} different translations, the best first. */
  public static List<Candidate> best(Hypergraph graph, int count) {
    Hypothesis sentence = new CubePruning(graph).search();
    KBest ranking = new KBest();
    List<Candidate> candidates = new ArrayList<>();
    while (candidates.size() < count) {
      KBest.Ranked ranked = ranking.get(sentence, candidates.size());
      if (ranked == null) {
        break;
      }
      candidates.add(of(ranked.derivation().children().get(0), graph));
    }
    candidates.sort((a, b) -> Float.compare(b.score, a.score));
    return candidates;
  }

  /** The search keeps only weighted sums, so the features are computed again for the results. */
  private static Candidate of(Derivation derivation, Hypergraph graph) {
    int[] words = derivation.words();
    float[] features = new float[graph.weights().size()];
    derivation.addTo(features);
    for (NgramFeature feature : graph.ngrams()) {
      feature.addTo(features, words);
    }
    for (YieldFeature feature : graph.yields()) {
      feature.addTo(features, words, graph.goal().to() - graph.goal().from(), true);
    }
    return new Candidate(derivation, words, features, graph.weights().dot(features));
  }
}
