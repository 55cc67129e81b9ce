package org.precedent.engine.hiero;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.precedent.corpus.Corpus;
import org.precedent.corpus.StoredExample;
import org.precedent.io.Progress;

/**
 * Counts the rules that extraction gets from each source span of an example, without making them.
 */
final class RuleSpans {
  private static final int MAX_SPAN = HieroEngine.LIMITS.span();
  private static final int MAX_SYMBOLS = HieroEngine.LIMITS.symbols();
  private static final int MAX_GAPS = HieroEngine.LIMITS.gaps();

  private final StoredExample example;

  RuleSpans(StoredExample example) {
    this.example = example;
  }

  /** The partition model's training data: for each head sequence, the rules whose span has it. */
  static Map<List<String>, Long> headSequences(Corpus corpus, Progress progress) {
    progress.stage("Counting rules", corpus.size());
    Map<List<String>, Long> counts = new HashMap<>();
    corpus
        .examples()
        .forEach(
            example -> {
              HeadSequences heads = new HeadSequences(example.decode(corpus.vocabulary()).tree());
              new RuleSpans(example).addTo(counts, heads);
              progress.advance(1);
            });
    return counts;
  }

  private void addTo(Map<List<String>, Long> counts, HeadSequences heads) {
    for (int from = 0; from < example.sourceLength(); from++) {
      for (int to = from + 1; to <= Math.min(example.sourceLength(), from + MAX_SPAN); to++) {
        long rules = count(from, to);
        if (rules > 0) {
          counts.merge(heads.of(from, to), rules, Long::sum);
        }
      }
    }
  }

  /** The phrase itself and each way to cut gaps out of it; 0 if the span is not closed. */
  int count(int from, int to) {
    if (!example.isClosed(from, to)) {
      return 0;
    }
    // The limit on symbols does not bind a phrase without gaps.
    return completions(from, to, 0, 0, false, false) + (to - from > MAX_SYMBOLS ? 1 : 0);
  }

  /**
   * The ways to write the tokens from {@code token} on as words and gaps, after some symbols. No
   * two gaps are adjacent, and at least one word is linked.
   */
  private int completions(
      int token, int to, int symbols, int gaps, boolean afterGap, boolean linked) {
    if (token == to) {
      return linked ? 1 : 0;
    }
    if (symbols == MAX_SYMBOLS) {
      return 0;
    }
    boolean linkedNow = linked || example.firstTargetOf(token) >= 0;
    int count = completions(token + 1, to, symbols + 1, gaps, false, linkedNow);
    for (int end = token + 1; !afterGap && gaps < MAX_GAPS && end <= to; end++) {
      if (example.isClosed(token, end)) {
        count += completions(end, to, symbols + 1, gaps + 1, true, linked);
      }
    }
    return count;
  }
}
