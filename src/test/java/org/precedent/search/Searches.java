package org.precedent.search;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Lets the tests of the search and of every engine ask for a list. */
public final class Searches {
  private Searches() {}

  /** Up to {@code count} different translations of a hypergraph, the best first. */
  public static List<Candidate> best(Hypergraph graph, int count) {
    Iterator<Candidate> ranked = Candidate.ranked(graph, count);
    List<Candidate> candidates = new ArrayList<>();
    while (candidates.size() < count && ranked.hasNext()) {
      candidates.add(ranked.next());
    }
    return candidates;
  }
}
