package org.precedent.search;

import java.util.ArrayList;
import java.util.List;

/**
 * Prunes a hypergraph before the search, which then spends its time only where a good translation
 * can be. A node's inside score is that of its best translation, and its outside score is the best
 * that the rest of the sentence can add. Both take each rule at its promise, so no n-gram across
 * the border of a rule is scored yet. An edge stays if the best translation through it is within a
 * margin of the best of all.
 */
final class InsideOutside {
  /** The nodes that the goal reaches, each after its tails. */
  private final List<Node> nodes = new ArrayList<>();

  private final Hypergraph graph;

  private InsideOutside(Hypergraph graph) {
    this.graph = graph;
  }

  /** Drops the edges that promise too little. Each node learns its {@link Node#slack}. */
  static void prune(Hypergraph graph) {
    if (graph.isPruned()) {
      new InsideOutside(graph).prune();
    }
  }

  private void prune() {
    measureInside(graph.goal());
    graph.goal().outside = 0;
    float floor = graph.goal().inside - graph.pruning().margin();
    for (int index = nodes.size() - 1; index >= 0; index--) {
      passDown(nodes.get(index), floor);
    }
  }

  private void measureInside(Node node) {
    node.measured = true;
    node.inside = Float.NEGATIVE_INFINITY;
    node.outside = Float.NEGATIVE_INFINITY;
    for (int index = 0; index < node.edges.size(); index++) {
      Node.Edge edge = node.edges.get(index);
      edge.weigh(graph);
      float score = edge.promise();
      for (Node tail : edge.tails()) {
        if (!tail.measured) {
          measureInside(tail);
        }
        score += tail.inside;
      }
      edge.inside = score;
      node.inside = score > node.inside ? score : node.inside;
    }
    nodes.add(node);
  }

  /** Keeps a node's good edges, which give their tails an outside score. */
  private static void passDown(Node node, float floor) {
    node.slack = node.outside + node.inside - floor;
    // The best edge always stays, or rounding could leave a node that is needed without any.
    float least = Math.min(node.inside, floor - node.outside);
    int kept = 0;
    for (int index = 0;
        node.slack > Float.NEGATIVE_INFINITY && index < node.edges.size();
        index++) {
      Node.Edge edge = node.edges.get(index);
      if (edge.inside >= least) {
        node.edges.set(kept++, edge);
        for (Node tail : edge.tails()) {
          float outside = node.outside + edge.inside - tail.inside;
          tail.outside = outside > tail.outside ? outside : tail.outside;
        }
      }
    }
    while (node.edges.size() > kept) {
      node.edges.remove(node.edges.size() - 1);
    }
  }
}
