package org.precedent.engine.forest;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.precedent.corpus.StoredExample;
import org.precedent.corpus.Survey;
import org.precedent.corpus.TranslationCounter;
import org.precedent.corpus.Translations;
import org.precedent.corpus.Vocabulary;
import org.precedent.engine.tsc.MatchSite;
import org.precedent.engine.tsc.StoredNode;
import org.precedent.engine.tsc.TscLibrary;
import org.precedent.engine.tsc.TscMatcher;
import org.precedent.snapshot.MatchingTree;
import org.precedent.snapshot.MatchingTreeTable;

/** What the examples do with a node's two children whatever their words: its minimal TSCs. */
final class Productions extends Survey<MatchSite, Translations> {
  private static final int OPTIONS = 10;

  private final List<MatchingTreeTable> tables;

  Productions(TscLibrary library) {
    super(library.corpus, "productions", Translations.class, Translations.NONE);
    tables = library.matchingTrees();
  }

  Translations of(MatchSite site) {
    long key = MatchingTree.minimalKey(site.node());
    long segments = 0;
    for (int segment = 0; segment < tables.size(); segment++) {
      segments |= tables.get(segment).first(key) < 0 ? 0 : 1L << segment;
    }
    return find(site, key + site.production(), Vocabulary.BOUNDARY, segments);
  }

  @Override
  protected Translations extend(Translations earlier, MatchSite site, int segment) {
    long key = MatchingTree.minimalKey(site.node());
    MatchingTreeTable table = tables.get(segment);
    int first = table.first(key);
    int count = table.end(key, first) - first;
    TranslationCounter counter = new TranslationCounter(earlier, count);
    IntArrayList gaps = new IntArrayList();
    for (int entry = first; entry < first + count; entry++) {
      int index = corpus.firstIndex(segment) + table.ordinal(entry);
      StoredExample example = corpus.at(index);
      StoredNode stored = new StoredNode(example, example.firstNode() + table.node(entry));
      if (corpus.isLive(index) && site.fits(MatchSite.MINIMAL, stored, gaps)) {
        counter.add(MatchSite.cut(stored, gaps, TscMatcher.SLACK), Surroundings.of(stored));
      }
    }
    return counter.buildFromShare(OPTIONS, count, table.coherence(first));
  }

  @Override
  protected int weigh(Translations result) {
    return result.weight();
  }
}
