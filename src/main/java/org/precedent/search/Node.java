package org.precedent.search;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of the input, with the edges that can translate it. */
public final class Node {
  private static final float[] NO_FEATURES = {};

  final List<Edge> edges = new ArrayList<>();
  final boolean anchored;
  private final String label;
  private final int from;
  private final int to;

  /** The search's hypotheses, the best first; null until it comes here. */
  Hypothesis @Nullable [] hypotheses;

  /** The best score of a translation of this node, and of the rest of the sentence around it. */
  float inside;

  float outside;

  /** Whether those two scores are set. */
  boolean measured;

  /** How much worse than the node's best hypothesis another may be, and still matter. */
  float slack = Float.POSITIVE_INFINITY;

  /** Fills the slots of one of some rules with translations of the tails. */
  static final class Edge {
    private final Choices choices;
    private final Node[] tails;
    private final float[] features;
    private float score;
    private float promise = Float.NaN;

    /** The promise with the inside scores of the tails. */
    float inside;

    private Edge(Choices choices, Node[] tails, float[] features) {
      this.choices = choices;
      this.tails = tails;
      this.features = features;
    }

    /** Sets the score and the promise, the first time that it is called. */
    void weigh(Hypergraph graph) {
      if (Float.isNaN(promise)) {
        choices.rank(graph.scorer(), graph.pruning().seam());
        score = graph.weights().dot(features);
        promise = score + choices.rules[0].promise;
      }
    }

    Choices choices() {
      return choices;
    }

    /** They are added to those of whichever rule is chosen. */
    float[] features() {
      return features;
    }

    /** The weighted features. */
    float score() {
      return score;
    }

    Node[] tails() {
      return tails;
    }

    /** What it is expected to add to the scores of its tails. */
    float promise() {
      return promise;
    }
  }

  private Node(String label, int from, int to, boolean anchored) {
    this.label = label;
    this.from = from;
    this.to = to;
    this.anchored = anchored;
  }

  /** A node for tokens {@code from} to {@code to - 1}, whose translation may stand anywhere. */
  public static Node of(String label, int from, int to) {
    return new Node(label, from, to, false);
  }

  /**
   * A node whose translation starts the sentence, so that its words are scored in their true
   * context at once. As a tail it must fill the first symbol of a rule of another such node.
   */
  public static Node initial(String label, int from, int to) {
    return new Node(label, from, to, true);
  }

  /** Adds an edge. It keeps the arrays; edges may share them. */
  public void add(Choices choices, float[] features, Node... tails) {
    edges.add(new Edge(choices, tails, features));
  }

  public void add(Choices choices, Node... tails) {
    add(choices, NO_FEATURES, tails);
  }

  public boolean hasEdges() {
    return !edges.isEmpty();
  }

  public String label() {
    return label;
  }

  public int from() {
    return from;
  }

  public int to() {
    return to;
  }
}
