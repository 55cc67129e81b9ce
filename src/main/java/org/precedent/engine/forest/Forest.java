package org.precedent.engine.forest;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.precedent.context.Swaps;
import org.precedent.engine.tsc.InputTree;
import org.precedent.engine.tsc.Markup;
import org.precedent.search.Chart;
import org.precedent.search.Choices;
import org.precedent.search.Citation;
import org.precedent.search.Node;
import org.precedent.search.Rule;
import org.precedent.search.Weights;
import org.precedent.syntax.Tree;

/**
 * The packed forest of one input: a node for each span, whichever kind of piece covers it. The tree
 * forbids nothing here; features tell how each span stands to it, so a bad parse can be overruled.
 */
final class Forest {
  private static final float[] CONSTITUENT = vector(ForestFeature.CONSTITUENT);
  private static final float[] CROSSING = vector(ForestFeature.CROSSING);
  private static final float[] NEUTRAL = vector();
  private static final float[] JOIN = vector(ForestFeature.JOIN);
  private static final float[] INVERSION = vector(ForestFeature.INVERSION);
  private static final float[] GLUE = vector(ForestFeature.GLUE);
  private static final float[] GLUE_CROSSING =
      vector(ForestFeature.GLUE, ForestFeature.GLUE_CROSSING);

  private final Chart chart;
  private final Weights weights;
  private final Swaps swaps;
  private final Markup markup;
  private final List<Pieces> join;
  private final List<Pieces> inversion;

  /** By span: the highest node that covers exactly it, or -1. */
  private final int[][] nodes;

  private final boolean[][] crossing;

  Forest(InputTree tree, Swaps swaps, Weights weights) {
    this.swaps = swaps;
    this.weights = weights;
    int size = tree.input.size();
    nodes = new int[size][size + 1];
    crossing = new boolean[size][size + 1];
    for (int[] row : nodes) {
      Arrays.fill(row, -1);
    }
    for (int node = 0; node <= tree.root(); node++) {
      Tree subtree = tree.node(node);
      nodes[subtree.start()][subtree.end()] = node;
      for (int inside = subtree.start() + 1;
          !tree.isPartial(node) && inside < subtree.end();
          inside++) {
        Arrays.fill(crossing[inside], subtree.end() + 1, size + 1, true);
        for (int before = 0; before < subtree.start(); before++) {
          crossing[before][inside] = true;
        }
      }
    }
    chart = new Chart(size, (from, to) -> nodes[from][to] < 0 ? "" : tree.name(nodes[from][to]));
    join = List.of(Pieces.inOrder(new Choices(Rule.glue(2, JOIN), weights)));
    Rule swap = new Rule(new int[] {~1, ~0}, INVERSION, () -> Citation.GLUE);
    inversion = List.of(new Pieces(new Choices(swap, weights), new int[0], new int[] {~0, ~1}));
    markup = new Markup(tree.input.sentence());
    for (int token = 0; token < size; token++) {
      if (markup.closerOf(token) > token) {
        enclose(token, markup.closerOf(token));
      }
    }
  }

  /** Lets a pair of tags stand around any sequence of pieces that covers what lies between them. */
  private void enclose(int open, int close) {
    for (int to = open + 3; to <= close; to++) {
      for (int middle = open + 2; middle < to; middle++) {
        join(open + 1, middle, to);
      }
    }
    Node[] parts =
        chart.nodes(
            close == open + 1
                ? new int[] {open, close, close, close + 1}
                : new int[] {open, open + 1, open + 1, close, close, close + 1});
    chart.node(open, close + 1).add(new Choices(Rule.glue(parts.length, NEUTRAL), weights), parts);
  }

  /** A vector with 1 for each of some features, no longer than it has to be. */
  static float[] vector(ForestFeature... features) {
    float[] vector =
        new float[Arrays.stream(features).mapToInt(f -> f.ordinal() + 1).max().orElse(0)];
    for (ForestFeature feature : features) {
      feature.add(vector, 1);
    }
    return vector;
  }

  /** Adds pieces that cover a span. {@code gaps} holds the start and end of each of their gaps. */
  void add(List<Pieces> all, int from, int to, int... gaps) {
    if (!markup.allows(from, to, gaps)) {
      return;
    }
    Node[] tails = chart.nodes(gaps);
    for (int index = 0; index < all.size(); index++) {
      Pieces pieces = all.get(index);
      float[] features = features(pieces.gapSwaps(), pieces.tokens(), from, to, gaps);
      chart.node(from, to).add(pieces.choices(), features, tails);
    }
  }

  /** The features that depend on the span that a piece covers. */
  private float[] features(int[] gapSwaps, int[] tokens, int from, int to, int[] gaps) {
    float[] features = crossing[from][to] ? CROSSING : NEUTRAL;
    if (to - from > 1 && nodes[from][to] >= 0) {
      features = CONSTITUENT;
    }
    if (gapSwaps.length > 0) {
      features = Arrays.copyOf(features, ForestFeature.WORD_ORDER.ordinal() + 1);
      ForestFeature.HEAD_ORDER.add(features, swaps.ofHeads(gapSwaps, tokens, gaps));
      ForestFeature.WORD_ORDER.add(features, swaps.ofOthers(gapSwaps, tokens, gaps));
    }
    return features;
  }

  /** Whether some piece covers a token by itself. */
  boolean translates(int token) {
    return chart.node(token, token + 1).hasEdges();
  }

  /** Lets a span be translated as its two halves in source order. */
  void join(int from, int middle, int to) {
    add(join, from, to, from, middle, middle, to);
  }

  /**
   * Lets a span be translated as its second half and then its first, as far as the order model
   * likes that.
   */
  void invert(int from, int middle, int to) {
    add(inversion, from, to, from, middle, middle, to);
  }

  /** The node of the tree's root, or the {@link #goal} if pairs of tags may cut across the tree. */
  Node root() {
    int size = nodes.length;
    boolean tagged = IntStream.range(0, size).anyMatch(token -> markup.closerOf(token) > token);
    return tagged ? goal() : chart.node(0, size);
  }

  /** The node of the whole input, with any pieces glued together from left to right. */
  Node goal() {
    return chart.glue(weights, (from, to) -> crossing[from][to] ? GLUE_CROSSING : GLUE);
  }
}
