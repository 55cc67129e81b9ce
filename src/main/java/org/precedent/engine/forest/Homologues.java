package org.precedent.engine.forest;

import java.util.List;
import org.precedent.corpus.StoredExample;
import org.precedent.corpus.Survey;
import org.precedent.corpus.TranslationCounter;
import org.precedent.corpus.Translations;
import org.precedent.engine.tsc.TscLibrary;
import org.precedent.snapshot.MatchingTreeTable;

/** The homologous TSCs of a matching tree that has words, from the index's sample of its places. */
final class Homologues extends Survey<Footprint, Translations> {
  private static final int OPTIONS = 10;

  private final List<MatchingTreeTable> tables;

  Homologues(TscLibrary library) {
    super(library.corpus, "homologues", Translations.class, Translations.NONE);
    tables = library.matchingTrees();
  }

  Translations of(Footprint inInput) {
    long segments = 0;
    for (int segment = 0; segment < tables.size(); segment++) {
      segments |= tables.get(segment).first(inInput.key()) < 0 ? 0 : 1L << segment;
    }
    return find(inInput, inInput.key(), inInput.anchor(), segments);
  }

  @Override
  protected Translations extend(Translations earlier, Footprint inInput, int segment) {
    MatchingTreeTable table = tables.get(segment);
    int first = table.first(inInput.key());
    int count = table.end(inInput.key(), first) - first;
    TranslationCounter counter = new TranslationCounter(earlier, count);
    for (int entry = first; entry < first + count; entry++) {
      int index = corpus.firstIndex(segment) + table.ordinal(entry);
      if (corpus.isLive(index)) {
        StoredExample example = corpus.at(index);
        counter.add(
            inInput.cut(example, example.firstNode() + table.node(entry)), Surroundings.DESCRIBER);
      }
    }
    return counter.buildFromShare(OPTIONS, count, table.coherence(first));
  }

  @Override
  protected int weigh(Translations result) {
    return result.weight();
  }
}
