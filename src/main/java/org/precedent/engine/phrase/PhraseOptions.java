package org.precedent.engine.phrase;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.precedent.search.NgramScorer;
import org.precedent.search.Rule;
import org.precedent.search.Weights;

/** The phrases of one input by span, the most promising first. */
final class PhraseOptions {
  private static final int PER_SPAN = 20;

  private final Weights weights;
  private final NgramScorer scorer;

  /** By first token, then by length less one. */
  private final List<List<List<Phrase>>> spans = new ArrayList<>();

  private int count;
  private int longest;

  PhraseOptions(int size, Weights weights, NgramScorer scorer) {
    this.weights = weights;
    this.scorer = scorer;
    for (int from = 0; from < size; from++) {
      spans.add(new ArrayList<>());
    }
  }

  /** Adds a phrase, which is dropped if its span has enough better ones. */
  void add(int from, int to, Rule rule, Reordering reordering) {
    List<List<Phrase>> byLength = spans.get(from);
    while (byLength.size() < to - from) {
      byLength.add(new ArrayList<>());
    }
    longest = Math.max(longest, to - from);
    float score = weights.dot(rule.features());
    float promise = score + scorer.estimate(rule.target());
    List<Phrase> phrases = byLength.get(to - from - 1);
    int rank = phrases.size();
    while (rank > 0 && phrases.get(rank - 1).promise() < promise) {
      rank--;
    }
    phrases.add(rank, new Phrase(++count, from, to, rule, reordering, score, promise));
    if (phrases.size() > PER_SPAN) {
      phrases.remove(PER_SPAN);
    }
  }

  List<Phrase> of(int from, int to) {
    List<List<Phrase>> byLength = spans.get(from);
    return to - from <= byLength.size() ? byLength.get(to - from - 1) : List.of();
  }

  /** The number of input tokens. */
  int size() {
    return spans.size();
  }

  /** The most tokens that a phrase covers. */
  int longest() {
    return longest;
  }

  /**
   * Koehn's future costs: by start and end, the best summed promise of phrases that tile a span.
   */
  float[][] futureScores() {
    float[][] best = new float[size() + 1][size() + 1];
    for (int from = size() - 1; from >= 0; from--) {
      Arrays.fill(best[from], from + 1, size() + 1, Float.NEGATIVE_INFINITY);
      for (List<Phrase> phrases : spans.get(from)) {
        if (!phrases.isEmpty()) {
          Phrase first = phrases.get(0);
          for (int to = first.to(); to <= size(); to++) {
            best[from][to] = Math.max(best[from][to], first.promise() + best[first.to()][to]);
          }
        }
      }
    }
    return best;
  }
}
