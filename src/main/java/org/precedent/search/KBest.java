package org.precedent.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lazy k-best extraction (Huang and Chiang 2005, algorithm 3). Each hypothesis lists only the best
 * derivation of each distinct string, so the many ways to cut up one translation cost little.
 */
final class KBest {
  private static final long HASH_BASE = 0x9E3779B97F4A7C15L;

  private KBest() {}

  /**
   * A derivation with a polynomial hash of its words.
   *
   * @param shift the hash's base to the power of the number of words
   */
  record Ranked(Derivation derivation, float score, long hash, long shift) {}

  /** An arc with a rank for each tail. As in cube pruning, only later axes are advanced. */
  private record Pending(Hypothesis.Arc arc, int[] ranks, int axis, float score) {}

  /** The derivations of one hypothesis, as far as they have been asked for. */
  static final class Ranking {
    private final List<Ranked> found = new ArrayList<>(2);
    private final Frontier<Pending> frontier = new Frontier<>(4);

    /** The last one taken, whose successors are added only when another is asked for. */
    private @Nullable Pending last;

    private boolean has(long hash) {
      for (int rank = 0; rank < found.size(); rank++) {
        if (found.get(rank).hash == hash) {
          return true;
        }
      }
      return false;
    }
  }

  /** The derivation of a given rank, from 0, or null if there are not that many. */
  static @Nullable Ranked get(Hypothesis hypothesis, int rank) {
    if (hypothesis.ranking == null) {
      hypothesis.ranking = start(hypothesis);
    }
    Ranking ranking = hypothesis.ranking;
    while (ranking.found.size() <= rank) {
      if (ranking.last != null) {
        addSuccessors(ranking.last, ranking.frontier);
      }
      Pending next = ranking.frontier.isEmpty() ? null : ranking.frontier.remove();
      ranking.last = next;
      if (next == null) {
        return null;
      }
      Ranked ranked = build(hypothesis.node, next);
      if (!ranking.has(ranked.hash)) {
        ranking.found.add(ranked);
      }
    }
    return ranking.found.get(rank);
  }

  private static Ranking start(Hypothesis hypothesis) {
    Ranking ranking = new Ranking();
    for (Hypothesis.Arc arc = hypothesis.arcs; arc != null; arc = arc.next()) {
      float score = arc.cost();
      for (Hypothesis tail : arc.tails()) {
        score += tail.score;
      }
      ranking.frontier.add(new Pending(arc, new int[arc.tails().length], 0, score), score);
    }
    return ranking;
  }

  private static void addSuccessors(Pending pending, Frontier<Pending> frontier) {
    for (int axis = pending.axis; axis < pending.ranks.length; axis++) {
      Ranked worse = get(pending.arc.tails()[axis], pending.ranks[axis] + 1);
      if (worse != null) {
        int[] ranks = Arrays.copyOf(pending.ranks, pending.ranks.length);
        ranks[axis]++;
        float score = pending.score - tail(pending, axis).score + worse.score;
        frontier.add(new Pending(pending.arc, ranks, axis, score), score);
      }
    }
  }

  private static Ranked tail(Pending pending, int axis) {
    Ranked tail = get(pending.arc.tails()[axis], pending.ranks[axis]);
    if (tail == null) {
      throw new IllegalStateException("a pending derivation names a rank that does not exist");
    }
    return tail;
  }

  private static Ranked build(Node node, Pending pending) {
    Derivation[] children = new Derivation[pending.ranks.length];
    long hash = 0;
    long shift = 1;
    for (int symbol : pending.arc.rule().target) {
      if (symbol >= 0) {
        hash = hash * HASH_BASE + symbol + 1;
        shift *= HASH_BASE;
      } else {
        Ranked tail = tail(pending, ~symbol);
        children[~symbol] = tail.derivation;
        hash = hash * tail.shift + tail.hash;
        shift *= tail.shift;
      }
    }
    Derivation derivation =
        new Derivation(node, pending.arc.rule(), pending.arc.edge().features(), List.of(children));
    return new Ranked(derivation, pending.score, hash, shift);
  }
}
