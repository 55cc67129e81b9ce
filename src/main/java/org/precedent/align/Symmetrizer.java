package org.precedent.align;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.precedent.text.Alignment;

/**
 * Joins two directions by grow-diag-final-and (Koehn, Och and Marcu 2003): keeps the links that
 * both chose, grows them into neighbouring links that either chose, and last adds those between two
 * words still unlinked. Where candidates compete, the more probable goes first.
 */
final class Symmetrizer {
  private record Link(int source, int target, float probability) {}

  private final boolean[][] linked;
  private final boolean[] sourceLinked;
  private final boolean[] targetLinked;
  private final IntList links = new IntArrayList();

  private Symmetrizer(int sources, int targets) {
    linked = new boolean[sources][targets];
    sourceLinked = new boolean[sources];
    targetLinked = new boolean[targets];
  }

  static Alignment join(Posteriors posteriors) {
    float[][] forward = posteriors.forward();
    float[][] backward = posteriors.backward();
    Symmetrizer result = new Symmetrizer(backward.length, forward.length);
    List<Link> candidates = new ArrayList<>();
    int[] sources = choices(forward);
    int[] targets = choices(backward);
    for (int source = 0; source < targets.length; source++) {
      for (int target = 0; target < sources.length; target++) {
        if (sources[target] == source || targets[source] == target) {
          Link link = new Link(source, target, forward[target][source] + backward[source][target]);
          if (sources[target] == source && targets[source] == target) {
            result.add(link);
          } else {
            candidates.add(link);
          }
        }
      }
    }
    candidates.sort(Comparator.comparingDouble(Link::probability).reversed());
    result.grow(candidates);
    result.finish(candidates);
    return Alignment.of(result.links.toIntArray());
  }

  /** The most probable explanation of each token, which may be {@link Direction#NONE}. */
  private static int[] choices(float[][] posteriors) {
    int[] choices = new int[posteriors.length];
    for (int token = 0; token < posteriors.length; token++) {
      float[] row = posteriors[token];
      float unlinked = 1;
      int best = 0;
      for (int other = 0; other < row.length; other++) {
        unlinked -= row[other];
        best = row[other] > row[best] ? other : best;
      }
      choices[token] = row.length > 0 && row[best] > unlinked ? best : Direction.NONE;
    }
    return choices;
  }

  private void grow(List<Link> candidates) {
    int before;
    do {
      before = links.size();
      for (Link link : candidates) {
        if (!(sourceLinked[link.source()] && targetLinked[link.target()]) && hasNeighbour(link)) {
          add(link);
        }
      }
    } while (links.size() > before);
  }

  private void finish(List<Link> candidates) {
    for (Link link : candidates) {
      if (!sourceLinked[link.source()] && !targetLinked[link.target()]) {
        add(link);
      }
    }
  }

  private boolean hasNeighbour(Link link) {
    int lastSource = Math.min(link.source() + 1, sourceLinked.length - 1);
    int lastTarget = Math.min(link.target() + 1, targetLinked.length - 1);
    for (int source = Math.max(link.source() - 1, 0); source <= lastSource; source++) {
      for (int target = Math.max(link.target() - 1, 0); target <= lastTarget; target++) {
        if (linked[source][target]) {
          return true;
        }
      }
    }
    return false;
  }

  private void add(Link link) {
    linked[link.source()][link.target()] = true;
    sourceLinked[link.source()] = true;
    targetLinked[link.target()] = true;
    links.add(Alignment.link(link.source(), link.target()));
  }
}
