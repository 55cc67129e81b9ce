package org.precedent.search;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.precedent.lm.LanguageModel;

/**
 * Bottom-up beam search by cube pruning (Chiang 2007). An edge spans a grid: its rules along one
 * axis and each tail's hypotheses along another, all sorted. A node takes cells from the best
 * corners of its grids until its beam is full. A cell is ranked by the scores of its parts, and the
 * n-grams across their borders are scored only when it is taken.
 */
final class CubePruning {
  private final Hypergraph graph;
  private final NgramScorer scorer;

  // The node being filled. Its tails are filled before it starts, so all nodes share these.
  private final Frontier<Cell> frontier = new Frontier<>(128);
  private Hypothesis[] made = new Hypothesis[64];

  /** A hash of the states of each hypothesis that has been made. */
  private long[] keys = new long[made.length];

  private int count;

  /** No cell that promises less is taken. */
  private float floor;

  // The string being joined: its left state so far, its right state, and what the walk has scored.
  private int[] left = new int[16];
  private int leftLength;
  private float leftScore;
  private int state;
  private float walked;

  /**
   * A cell of an edge's grid.
   *
   * @param ranks the rank of each tail's hypothesis, then of the rule
   * @param axis the last axis that was advanced. Only it and later ones are advanced from here, so
   *     each cell is reached once.
   */
  private record Cell(Node.Edge edge, int[] ranks, int axis) {}

  CubePruning(Hypergraph graph) {
    this.graph = graph;
    scorer = graph.scorer();
  }

  /** One hypothesis whose arcs are the complete translations, with the sentence's ends scored. */
  Hypothesis search() {
    InsideOutside.prune(graph);
    Node goal = graph.goal();
    Node sentence = Node.initial(goal.label(), goal.from(), goal.to());
    Rule wrap = Rule.glue(1, new float[0]);
    sentence.add(new Choices(wrap, graph.weights()), goal);
    Hypothesis result = new Hypothesis(sentence, new int[0], 0, scorer.begin());
    for (Hypothesis hypothesis : hypotheses(goal)) {
      Hypothesis[] tails = {hypothesis};
      join(wrap, tails, true);
      float cost = walked + scorer.end(state) + hypothesis.bonus;
      result.arcs = new Hypothesis.Arc(sentence.edges.get(0), wrap, tails, cost, result.arcs);
    }
    return result;
  }

  private Hypothesis[] hypotheses(Node node) {
    if (node.hypotheses == null) {
      node.hypotheses = fill(node);
    }
    return node.hypotheses;
  }

  private Hypothesis[] fill(Node node) {
    for (int index = 0; index < node.edges.size(); index++) {
      for (Node tail : node.edges.get(index).tails()) {
        hypotheses(tail);
      }
    }
    frontier.clear();
    count = 0;
    for (int index = 0; index < node.edges.size(); index++) {
      addCorner(node.edges.get(index));
    }
    floor = frontier.isEmpty() ? 0 : frontier.best() - Math.max(0, node.slack);
    for (int room = beam(node);
        room > 0 && !frontier.isEmpty() && frontier.best() >= floor;
        room--) {
      float promise = frontier.best();
      Cell cell = frontier.remove();
      take(node, cell);
      if (room > 1) {
        addSuccessors(cell, promise);
      }
    }
    return sorted();
  }

  /**
   * In a pruned graph, a node gets less of the beam the less it promises. A start of the sentence
   * has no left state to tell its hypotheses apart, and needs only half.
   */
  private int beam(Node node) {
    if (!graph.isPruned() || node == graph.goal()) {
      return graph.beam();
    }
    float share = node.anchored ? 0.5f : Math.min(1, node.slack / graph.pruning().margin());
    return Math.max(2, (int) (share * graph.beam()));
  }

  /** Hypotheses are made nearly in order, which suits an insertion sort. */
  private Hypothesis[] sorted() {
    Hypothesis[] sorted = new Hypothesis[count];
    for (int index = 0; index < count; index++) {
      int at = index;
      for (; at > 0 && sorted[at - 1].rank() < made[index].rank(); at--) {
        sorted[at] = sorted[at - 1];
      }
      sorted[at] = made[index];
    }
    return sorted;
  }

  /** Adds the best cell of an edge, unless a tail has no translation. */
  private void addCorner(Node.Edge edge) {
    edge.weigh(graph);
    float promise = edge.promise();
    for (Node tail : edge.tails()) {
      Hypothesis[] below = hypotheses(tail);
      if (below.length == 0) {
        return;
      }
      promise += below[0].rank();
    }

    frontier.add(new Cell(edge, new int[edge.tails().length + 1], 0), promise);
  }

  private void addSuccessors(Cell cell, float promise) {
    Node[] tails = cell.edge.tails();
    for (int axis = cell.axis; axis <= tails.length; axis++) {
      int rank = cell.ranks[axis];
      float change;
      if (axis < tails.length) {
        Hypothesis[] below = hypotheses(tails[axis]);
        if (rank + 1 == below.length) {
          continue;
        }
        change = below[rank + 1].rank() - below[rank].rank();
      } else {
        Rule[] rules = cell.edge.choices().rules;
        if (rank + 1 == rules.length) {
          continue;
        }
        change = rules[rank + 1].promise - rules[rank].promise;
      }
      if (promise + change < floor) {
        continue;
      }
      int[] ranks = Arrays.copyOf(cell.ranks, cell.ranks.length);
      ranks[axis]++;
      frontier.add(new Cell(cell.edge, ranks, axis), promise + change);
    }
  }

  private void take(Node node, Cell cell) {
    Hypothesis[] tails = new Hypothesis[cell.ranks.length - 1];
    float below = 0;
    for (int tail = 0; tail < tails.length; tail++) {
      tails[tail] = hypotheses(cell.edge.tails()[tail])[cell.ranks[tail]];
      below += tails[tail].score;
    }
    Rule rule = cell.edge.choices().rules[cell.ranks[tails.length]];
    join(rule, tails, node.anchored);
    Hypothesis hypothesis = joined(node);
    float cost = cell.edge.score() + rule.score + walked;
    hypothesis.arcs = new Hypothesis.Arc(cell.edge, rule, tails, cost, hypothesis.arcs);
    if (below + cost > hypothesis.score) {
      hypothesis.score = below + cost;
    }
  }

  /** The hypothesis with the states of the string that has just been joined. */
  private Hypothesis joined(Node node) {
    long key = state;
    for (int index = 0; index < leftLength; index++) {
      key = HashCommon.mix(key + 1) + left[index];
    }
    for (int index = 0; index < count; index++) {
      if (keys[index] == key) {
        return made[index];
      }
    }
    if (count == made.length) {
      made = Arrays.copyOf(made, 2 * count);
      keys = Arrays.copyOf(keys, 2 * count);
    }
    Hypothesis hypothesis = new Hypothesis(node, Arrays.copyOf(left, leftLength), leftScore, state);
    hypothesis.bonus = graph.ngrams().isEmpty() ? yieldScore(hypothesis) : 0;
    keys[count] = key;
    made[count++] = hypothesis;
    return hypothesis;
  }

  /** Without n-gram features the left state never closes, so it is the whole yield. */
  private float yieldScore(Hypothesis hypothesis) {
    Node node = hypothesis.node;
    float[] features = new float[graph.weights().size()];
    for (YieldFeature feature : graph.yields()) {
      feature.addTo(features, hypothesis.left, node.to() - node.from(), node == graph.goal());
    }
    return graph.weights().dot(features);
  }

  /** Walks a rule's words, and rescores the first words of each tail now that they have context. */
  private void join(Rule rule, Hypothesis[] tails, boolean anchored) {
    leftLength = 0;
    leftScore = 0;
    walked = 0;
    state = anchored ? scorer.begin() : NgramScorer.OPEN;
    for (int symbol : rule.target) {
      if (symbol >= 0) {
        walk(symbol);
      } else {
        Hypothesis tail = tails[~symbol];
        for (int word : tail.left) {
          walk(word);
        }
        walked -= tail.leftScore;
        if (!NgramScorer.isOpen(tail.right)) {
          state = tail.right;
        }
      }
    }
  }

  private void walk(int word) {
    long step = scorer.step(state, word);
    if (NgramScorer.isOpen(state)) {
      left = IntArrays.grow(left, leftLength + 1);
      left[leftLength++] = word;
      leftScore += LanguageModel.score(step);
    }
    walked += LanguageModel.score(step);
    state = LanguageModel.state(step);
  }
}
