package org.precedent.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;

/** The translations of a searched hypergraph, extracted a window at a time as they are read. */
public final class Candidates implements Iterator<Candidate> {
  private final Hypergraph graph;
  private final int window;
  private final Hypothesis sentence;
  private final List<Found> ready = new ArrayList<>();
  private int extracted;

  /** A translation whose features are not known yet, only their weighted sum. */
  private record Found(Derivation derivation, int[] words, float score) {}

  Candidates(Hypergraph graph, int window) {
    this.graph = graph;
    this.window = window;
    sentence = new CubePruning(graph).search();
  }

  @Override
  public boolean hasNext() {
    if (ready.isEmpty()) {
      extractWindow();
    }
    return !ready.isEmpty();
  }

  @Override
  public Candidate next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    int best = 0;
    for (int index = 1; index < ready.size(); index++) {
      best = ready.get(index).score > ready.get(best).score ? index : best;
    }
    Found found = ready.remove(best);
    return Candidate.of(found.derivation, found.words, found.score, graph);
  }

  /** The words of some translations that are drawn at random; see {@link Sampling}. */
  public List<int[]> sample(int count, double sharpness) {
    Sampling sampling = new Sampling(sharpness);
    List<int[]> drawn = new ArrayList<>(count);
    while (drawn.size() < count) {
      IntList words = new IntArrayList();
      sampling.draw(sentence, words);
      drawn.add(words.toIntArray());
    }
    return drawn;
  }

  private void extractWindow() {
    while (ready.size() < window) {
      KBest.Ranked ranked = KBest.get(sentence, extracted);
      if (ranked == null) {
        break;
      }
      extracted++;
      Derivation derivation = ranked.derivation().children().get(0);
      int[] words = derivation.words();
      float score = ranked.score();
      // Without n-gram features the search has weighed the yields itself.
      if (!graph.ngrams().isEmpty() && !graph.yields().isEmpty()) {
        float[] features = new float[graph.weights().size()];
        graph.addYields(features, words);
        score += graph.weights().dot(features);
      }
      ready.add(new Found(derivation, words, score));
    }
  }
}
