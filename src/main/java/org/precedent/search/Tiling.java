package org.precedent.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.precedent.lm.LanguageModel;

/**
 * Makes a hypergraph greedy: each node keeps only the edges that have the tails of its best one, so
 * that from the goal down there is one tiling of the input, and the search chooses only targets.
 *
 * <p>An edge is worth its best rule plus what its tails will be worth. So that this is known in
 * time, each node is first given an estimate from the bottom up: one rough translation and its
 * score.
 */
final class Tiling {
  /** How many rules at a node are read by the n-gram models with their slots filled in. */
  private static final int TRIALS = 6;

  /** How many of them may belong to one edge. */
  private static final int TRIALS_OF_AN_EDGE = 3;

  private final Hypergraph graph;
  private final IdentityHashMap<Node, Optional<Estimate>> estimates = new IdentityHashMap<>();

  /**
   * A rough translation of a node.
   *
   * @param score that of the translation's rules
   * @param promise the same, with the n-gram features inside each rule
   */
  private record Estimate(int[] words, float score, float promise) {}

  /** One rule of an edge, with the estimates of the edge's tails. */
  private record Trial(Node.Edge edge, Rule rule, List<Estimate> below, float promise) {}

  private Tiling(Hypergraph graph) {
    this.graph = graph;
  }

  /** Removes the edges of all other tilings from a graph. */
  static void commit(Hypergraph graph) {
    new Tiling(graph).estimate(graph.goal());
  }

  /** Empty for a node that has no translation. */
  private Optional<Estimate> estimate(Node node) {
    Optional<Estimate> known = estimates.get(node);
    if (known == null) {
      List<Trial> trials = trials(node);
      known = trials.isEmpty() ? Optional.empty() : Optional.of(choose(node, trials));
      estimates.put(node, known);
    }
    return known;
  }

  /** The most promising first. */
  private List<Trial> trials(Node node) {
    List<Trial> trials = new ArrayList<>();
    for (Node.Edge edge : node.edges) {
      List<Estimate> below = new ArrayList<>(edge.tails().length);
      for (Node tail : edge.tails()) {
        estimate(tail).ifPresent(below::add);
      }
      if (below.size() == edge.tails().length) {
        edge.weigh(graph);
        float promise = edge.score();
        for (Estimate estimate : below) {
          promise += estimate.promise;
        }
        Rule[] rules = edge.choices().rules;
        for (int rank = 0; rank < Math.min(TRIALS_OF_AN_EDGE, rules.length); rank++) {
          trials.add(new Trial(edge, rules[rank], below, promise + rules[rank].promise));
        }
      }
    }
    trials.sort((a, b) -> Float.compare(b.promise, a.promise));
    return trials;
  }

  private Estimate choose(Node node, List<Trial> trials) {
    Trial chosen = trials.get(0);
    Estimate best = filled(chosen);
    float bestScore = best.score + fluency(best.words, node);
    for (Trial trial : trials.subList(1, Math.min(TRIALS, trials.size()))) {
      Estimate other = filled(trial);
      float score = other.score + fluency(other.words, node);
      if (score > bestScore) {
        chosen = trial;
        best = other;
        bestScore = score;
      }
    }
    Node[] tails = chosen.edge.tails();
    node.edges.removeIf(edge -> !Arrays.equals(edge.tails(), tails));
    return best;
  }

  /** A rule with the rough translations of its tails in its slots. */
  private static Estimate filled(Trial trial) {
    IntArrayList words = new IntArrayList();
    float score = trial.edge.score() + trial.rule.score;
    for (int symbol : trial.rule.target) {
      if (symbol >= 0) {
        words.add(symbol);
      } else {
        Estimate inner = trial.below.get(~symbol);
        words.addElements(words.size(), inner.words);
        score += inner.score;
      }
    }
    return new Estimate(words.toIntArray(), score, trial.promise);
  }

  private float fluency(int[] words, Node node) {
    NgramScorer ngrams = graph.scorer();
    boolean whole = node.from() == 0 && node.to() == graph.goal().to();
    float score = 0;
    int state = whole || node.anchored ? ngrams.begin() : NgramScorer.OPEN;
    for (int word : words) {
      long step = ngrams.step(state, word);
      score += LanguageModel.score(step);
      state = LanguageModel.state(step);
    }
    return whole ? score + ngrams.end(state) : score;
  }
}
