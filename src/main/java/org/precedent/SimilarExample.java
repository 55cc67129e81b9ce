package org.precedent;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.precedent.corpus.Corpus;
import org.precedent.corpus.Example;
import org.precedent.corpus.Neighbour;
import org.precedent.snapshot.ExampleView;
import org.precedent.snapshot.Summary;
import org.precedent.store.Store;
import org.precedent.text.Sentence;
import org.precedent.text.WordDistance;

/**
 * An example whose source is close to a text.
 *
 * @param percent 100 less the word edit distance as a share of the longer sentence, rounded down.
 *     Case is ignored
 */
public record SimilarExample(ExamplePair example, int percent) {
  /** The index ranks by shared words, so it must offer many more than edit distance will keep. */
  private static final int MIN_CANDIDATES = 200;

  static List<SimilarExample> find(Store store, Sentence text, int limit) {
    ExampleView view = store.examples();
    Summary summary = store.summary();
    Corpus corpus = view.corpus();
    List<Map.Entry<Example, Integer>> scored = new ArrayList<>();
    for (Neighbour neighbour : corpus.nearest(text, Math.max(MIN_CANDIDATES, limit))) {
      Example example = neighbour.example().decode(corpus.vocabulary());
      scored.add(Map.entry(example, WordDistance.percent(text, example.source())));
    }
    return scored.stream()
        .filter(entry -> entry.getValue() > 0)
        .sorted(
            Map.Entry.<Example, Integer>comparingByValue()
                .reversed()
                .thenComparing(
                    entry -> view.stored(entry.getKey().id()).orElseThrow().isBackground()))
        .limit(limit)
        .map(
            entry ->
                new SimilarExample(ExamplePair.of(entry.getKey(), view, summary), entry.getValue()))
        .toList();
  }
}
