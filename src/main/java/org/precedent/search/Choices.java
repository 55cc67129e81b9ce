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
      rule.score = weights.dot(rule.features);
    }
    if (all.length > limit) {
      Arrays.sort(all, (a, b) -> Float.compare(b.score, a.score));
      all = Arrays.copyOf(all, limit);
    }
    rules = all;
  }

  public Choices(Rule only, Weights weights) {
    this(List.of(only), weights, 1);
  }

  /** Sorts the rules by promise, the first time that it is called. */
  void rank(NgramScorer scorer) {
    if (!ranked) {
      ranked = true;
      for (Rule rule : rules) {
        rule.promise = rule.score + scorer.estimate(rule.target);
      }
      Arrays.sort(rules, (a, b) -> Float.compare(b.promise, a.promise));
    }
  }
}
