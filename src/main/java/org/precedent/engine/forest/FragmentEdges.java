package org.precedent.engine.forest;

import java.util.ArrayList;
import java.util.List;
import org.precedent.corpus.FragmentFinder;
import org.precedent.corpus.Neighbour;
import org.precedent.corpus.Occurrence;
import org.precedent.corpus.OuterGaps;
import org.precedent.corpus.Placement;
import org.precedent.corpus.Translations;
import org.precedent.engine.tsc.InputTree;

/** Adds the fragments that match by their words alone, contiguous or with gaps, to a forest. */
final class FragmentEdges {
  private static final OuterGaps[] OUTER = OuterGaps.values();

  /** So many places in the nearest examples vote on a pattern. Corrections always do. */
  private static final int VOTERS = 5;

  private final InputTree tree;
  private final List<Neighbour> neighbours;
  private final PieceScorer scorer;
  private final Forest forest;
  private final FragmentFinder.Limits limits;
  private final int telling;

  /** For each input token, a bit for each neighbour that has its word. */
  private final long[] holders;

  // The places in the near examples of the pattern at hand, and the neighbour of each.
  private final List<Occurrence> nearby = new ArrayList<>();
  private final List<Neighbour> owners = new ArrayList<>();

  FragmentEdges(
      InputTree tree,
      List<Neighbour> neighbours,
      PieceScorer scorer,
      Forest forest,
      Breadth breadth) {
    this.tree = tree;
    this.neighbours = neighbours;
    this.scorer = scorer;
    this.forest = forest;
    limits = breadth.limits(true);
    telling = breadth.telling();
    int[] words = tree.input.words();
    holders = new long[words.length];
    for (int rank = 0; rank < Math.min(neighbours.size(), Long.SIZE); rank++) {
      for (int word : neighbours.get(rank).words()) {
        for (int token = 0; token < words.length; token++) {
          holders[token] |= words[token] == word ? 1L << rank : 0;
        }
      }
    }
  }

  void add(List<Placement> placements) {
    for (Placement placement : placements) {
      findNearby(placement);
      for (OuterGaps outer : OUTER) {
        if (isWanted(placement, outer)) {
          add(placement, outer);
        }
      }
    }
  }

  private void findNearby(Placement placement) {
    nearby.clear();
    owners.clear();
    long ranks = -1;
    for (int token : placement.tokens()) {
      ranks &= holders[token];
    }
    for (; ranks != 0; ranks &= ranks - 1) {
      Neighbour neighbour = neighbours.get(Long.numberOfTrailingZeros(ranks));
      if (nearby.size() < VOTERS || neighbour.example().correctedAt() > 0) {
        placement.addOccurrences(neighbour, nearby);
      }
      while (owners.size() < nearby.size()) {
        owners.add(neighbour);
      }
    }
  }

  /**
   * A longer pattern gets an outer gap only if that moves. Otherwise the pattern and the gap can as
   * well be translated one after the other.
   */
  private boolean isWanted(Placement placement, OuterGaps outer) {
    Translations sample = placement.translations(outer);
    if (outer == OuterGaps.NEITHER) {
      return sample.size() > 0 || placement.tokens().length == 1;
    }
    if (sample.size() == 0
        || (outer.leading() && placement.first() == 0)
        || (outer.trailing() && placement.end() == tree.input.size())) {
      return false;
    }
    boolean wanted = telling == 0 || (placement.tokens().length == 1 && outer != OuterGaps.BOTH);
    for (int rank = 0; !wanted && rank < Math.min(telling, sample.size()); rank++) {
      wanted = sample.option(rank).fragment().layout().gapSwaps().length > 0;
    }
    return wanted;
  }

  private void add(Placement placement, OuterGaps outer) {
    int[] tokens = placement.tokens();
    Evidence evidence =
        new Evidence(placement.translations(outer), tokens, Surroundings.of(tree, tokens), null);
    for (int index = 0; index < nearby.size(); index++) {
      evidence.addNear(owners.get(index), nearby.get(index).cut(outer, limits.slack()));
    }
    List<Pieces> pieces = scorer.pieces(evidence);
    if (!pieces.isEmpty()) {
      int size = tree.input.size();
      int maxSpan = outer == OuterGaps.NEITHER ? size : limits.span();
      placement.forEachSpan(
          outer, size, maxSpan, (from, to, gaps) -> forest.add(pieces, from, to, gaps));
    }
  }
}
