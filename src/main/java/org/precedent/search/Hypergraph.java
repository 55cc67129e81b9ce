package org.precedent.search;

import java.util.List;

/**
 * An engine's translations of one input, and how to score them. It has no cycles. A node without
 * edges is allowed, and rules out the edges that need it. It can be searched once.
 *
 * @param goal the node of the whole input
 * @param scorer the n-gram features: those that cross the borders of rules, which the search adds
 *     as it goes. With none of these, {@code yields} rank the hypotheses of every node.
 * @param yields features that need a whole string. Beside n-gram features they only reorder the
 *     best translations.
 * @param beam the most hypotheses tried at a node
 */
public record Hypergraph(
    Node goal,
    Weights weights,
    NgramScorer scorer,
    List<YieldFeature> yields,
    int beam,
    Pruning pruning) {

  /**
   * How to rule out translations before the search.
   *
   * @param margin how much worse than the best translation one may promise to be, and still be
   *     searched
   * @param seam what the n-gram features are expected to gain where the words of two rules meet.
   *     Without it, long rules would promise more than short ones that are as good.
   */
  public record Pruning(float margin, float seam) {
    public static final Pruning NONE = new Pruning(Float.POSITIVE_INFINITY, 0);
  }

  /** A graph that is not pruned before the search. */
  public Hypergraph(
      Node goal, Weights weights, NgramScorer scorer, List<YieldFeature> yields, int beam) {
    this(goal, weights, scorer, yields, beam, Pruning.NONE);
  }

  public Hypergraph(
      Node goal, Weights weights, List<NgramFeature> ngrams, List<YieldFeature> yields, int beam) {
    this(goal, weights, new NgramScorer(ngrams), yields, beam);
  }

  public List<NgramFeature> ngrams() {
    return scorer.features();
  }

  /** Adds the yield features of a complete translation to a vector. */
  void addYields(float[] features, int[] words) {
    for (YieldFeature feature : yields) {
      feature.addTo(features, words, goal.to() - goal.from(), true);
    }
  }

  /** The same graph, to be searched with another beam. A wider beam widens the margin too. */
  public Hypergraph withBeam(int width) {
    float wider = pruning.margin * (float) Math.sqrt(Math.max(1.0, (double) width / beam));
    return new Hypergraph(goal, weights, scorer, yields, width, new Pruning(wider, pruning.seam));
  }

  /** The same graph with only the one tiling that greedy matching takes; see {@link Tiling}. */
  public Hypergraph committed() {
    Tiling.commit(this);
    return this;
  }

  /** Whether some translations are ruled out before the search. */
  public boolean isPruned() {
    return pruning.margin < Float.POSITIVE_INFINITY;
  }

  /** The same graph, to be searched whole. */
  public Hypergraph unpruned() {
    return new Hypergraph(goal, weights, scorer, yields, beam);
  }
}
