package org.precedent.corpus;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A pattern that occurs in the examples, at its place in an input.
 *
 * @param tokens the input's token for each word of the pattern
 * @param translations for each way to add outer gaps that the finder's limits allow
 */
public record Placement(Pattern pattern, int[] tokens, Map<OuterGaps, Translations> translations) {
  /** Hears one span that the pattern can cover. */
  @FunctionalInterface
  public interface SpanVisitor {
    /** {@code gaps} holds the start and end of each gap, from left to right. */
    void visit(int from, int to, int[] gaps);
  }

  public int first() {
    return tokens[0];
  }

  /** The token after the last word. */
  public int end() {
    return tokens[tokens.length - 1] + 1;
  }

  /** Visits every way to stretch the outer gaps, up to {@code maxSpan} tokens in all. */
  public void forEachSpan(OuterGaps outer, int inputLength, int maxSpan, SpanVisitor visitor) {
    int lowest = outer.leading() ? Math.max(0, end() - maxSpan) : first();
    for (int from = outer.leading() ? first() - 1 : first(); from >= lowest; from--) {
      int highest = outer.trailing() ? Math.min(inputLength, from + maxSpan) : end();
      for (int to = outer.trailing() ? end() + 1 : end(); to <= highest; to++) {
        visitor.visit(from, to, Occurrence.gaps(tokens, from, to));
      }
    }
  }

  /** Where the pattern occurs in one example. */
  public List<Occurrence> occurrencesIn(StoredExample example) {
    List<Occurrence> found = new ArrayList<>(1);
    int[] runs = new int[pattern.symbols().length];
    for (int token = 0; token < example.sourceLength(); token++) {
      if (pattern.matches(example.segment.source.words, 0, example.sourceStart + token, runs)) {
        found.add(pattern.occurrence(example, runs));
      }
    }
    return found;
  }
}
