package org.precedent.engine.greedy;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.precedent.corpus.Corpus;
import org.precedent.engine.tsc.InputTree;
import org.precedent.engine.tsc.TscLibrary;
import org.precedent.snapshot.MatchingTree;
import org.precedent.snapshot.MatchingTreeTable;

/**
 * Finds the homologous TSCs of a matching tree in the index's sample of its places, and keeps those
 * of frequent trees. The result never depends on what is kept. Threads may share it.
 */
final class HomologueFinder {
  /** Trees with fewer places are quick to cut again, and are seldom asked for twice. */
  private static final int WORTH_KEEPING = 2;

  /** The number of pairs of cells. */
  private static final int PAIRS = 1 << 16;

  private final TscLibrary library;
  private final Fluency fluency;
  private final List<MatchingTreeTable> tables;

  /**
   * A pair of cells for each value of a key's low bits. It needs no lock, because an entry is
   * immutable and names its key.
   */
  private final @Nullable Homologues[] kept = new Homologues[2 * PAIRS];

  HomologueFinder(TscLibrary library, Fluency fluency) {
    this.library = library;
    this.fluency = fluency;
    tables = library.matchingTrees();
  }

  /** Those of a piece of the input's tree, or null if the examples give it no TSC. */
  @Nullable Homologues find(MatchingTree piece, InputTree input) {
    long key = piece.key() + (piece.words() == 0 ? input.packed.production(piece.node()) : 0);
    int cell = 2 * ((int) key & (PAIRS - 1));
    Homologues first = kept[cell];
    if (first != null && first.key() == key) {
      return first;
    }
    Homologues second = kept[cell + 1];
    if (second != null && second.key() == key) {
      return second;
    }
    Homologues found = cut(key, piece, input);
    if (found != null && found.sightings().length >= WORTH_KEEPING) {
      // The first cell holds whichever is dearer to cut again.
      boolean dearer = first == null || first.sightings().length < found.sightings().length;
      kept[cell] = dearer ? found : first;
      kept[cell + 1] = dearer ? first : found;
    }
    return found;
  }

  private @Nullable Homologues cut(long key, MatchingTree piece, InputTree input) {
    Corpus corpus = library.corpus;
    HomologueCounter counter = null;
    for (int segment = 0; segment < tables.size(); segment++) {
      MatchingTreeTable table = tables.get(segment);
      int first = table.first(piece.key());
      if (first < 0) {
        continue;
      }
      if (counter == null) {
        counter = new HomologueCounter(library, fluency, piece, input);
      }
      for (int entry = first, end = table.end(piece.key(), first); entry < end; entry++) {
        int index = corpus.firstIndex(segment) + table.ordinal(entry);
        if (corpus.isLive(index)) {
          counter.add(index, table.node(entry), table.coherence(entry));
        }
      }
    }
    return counter == null ? null : counter.build(key);
  }
}
