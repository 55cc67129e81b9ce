package org.precedent.search;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** One node for each span of an input, and glue that joins spans from left to right. */
public final class Chart {
  private final int size;
  private final @Nullable Node[][] nodes;
  private final BiFunction<Integer, Integer, String> labels;

  /** {@code labels} names the node of a span, for explanations. */
  public Chart(int size, BiFunction<Integer, Integer, String> labels) {
    this.size = size;
    this.labels = labels;
    nodes = new Node[size][size + 1];
  }

  public Node node(int from, int to) {
    Node node = nodes[from][to];
    if (node == null) {
      node = Node.of(labels.apply(from, to), from, to);
      nodes[from][to] = node;
    }
    return node;
  }

  /** The nodes of gaps, given as the start and end of each. */
  public Node[] nodes(int[] gaps) {
    Node[] tails = new Node[gaps.length / 2];
    for (int gap = 0; gap < tails.length; gap++) {
      tails[gap] = node(gaps[2 * gap], gaps[2 * gap + 1]);
    }
    return tails;
  }

  /**
   * Adds Chiang's two glue rules over the spans that have edges, and returns the goal.
   *
   * @param features gives those of gluing on the span from one token to another
   */
  public Node glue(Weights weights, BiFunction<Integer, Integer, float[]> features) {
    Choices start = new Choices(Rule.glue(1, new float[0]), weights);
    Choices extend = new Choices(Rule.glue(2, new float[0]), weights);
    Node[] prefixes = new Node[size + 1];
    for (int to = 1; to <= size; to++) {
      prefixes[to] = Node.initial("", 0, to);
      for (int from = 0; from < to; from++) {
        Node last = nodes[from][to];
        if (last == null || !last.hasEdges()) {
          continue;
        }
        if (from == 0) {
          prefixes[to].add(start, features.apply(from, to), last);
        } else {
          prefixes[to].add(extend, features.apply(from, to), prefixes[from], last);
        }
      }
    }
    return prefixes[size];
  }
}
