package org.precedent.search;

import java.util.Arrays;
import java.util.List;

/** Rules with the same source side and different targets. Any number of edges may share them. */
public final class Choices {
  final Rule[] rules;
  private boolean ranked;

  /** Keeps the {@code limit} best of at least one rule. */
  public Choices(List<Rule> candidates, Weights weights, int limit) {
    Rule[] all = candidates.toArray(new Rule[0]);
    for (Rule rule : all) {
      rule.score = weights.dot(rule.features());
    }
    if (all.length > limit) {
      Arrays.sort(all, (a, b) -> Float.compare(b.score, a.score));
      all = Arrays.copyOf(all, limit);
    }
    rules = all;
  }

  /** Keeps an array of at least one rule, each of which was made with its score. */
  public Choices(Rule[] scored) {
    rules = scored;
  }

  public Choices(Rule only, Weights weights) {
    this(List.of(only), weights, 1);
  }

  /**
   * Sorts the rules by promise, the first time that it is called.
   *
   * @param seam see {@link Hypergraph.Pruning}
   */
  void rank(NgramScorer scorer, float seam) {
    for (int index = 0; !ranked && index < rules.length; index++) {
      Rule rule = rules[index];
      rule.promise = rule.score + scorer.estimate(rule.target) + seam * seams(rule.target);
      int at = index;
      for (; at > 0 && rules[at - 1].promise < rule.promise; at--) {
        rules[at] = rules[at - 1];
      }
      rules[at] = rule;
    }
    ranked = true;
  }

  /** The places where a slot meets a word or another slot. An empty target undoes one above it. */
  private static int seams(int[] target) {
    int seams = target.length == 0 ? -1 : 0;
    for (int index = 1; index < target.length; index++) {
      seams += target[index - 1] < 0 || target[index] < 0 ? 1 : 0;
    }
    return seams;
  }
}
