package org.precedent.corpus;

import java.util.List;

/**
 * A pattern that occurs in the examples, at its place in an input.
 *
 * @param tokens the input's token for each word of the pattern
 * @param samples for each of the {@link OuterGaps}; empty where the finder's limits rule it out
 */
public record Placement(Pattern pattern, int[] tokens, Translations[] samples) {
  /** Hears one span that the pattern can cover. */
  @FunctionalInterface
  public interface SpanVisitor {
    /** {@code gaps} holds the start and end of each gap, from left to right. */
    void visit(int from, int to, int[] gaps);
  }

  public Translations translations(OuterGaps outer) {
    return samples[outer.ordinal()];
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

  /** Adds the places where the pattern occurs in a near example to a list. */
  public void addOccurrences(Neighbour neighbour, List<Occurrence> found) {
    StoredExample example = neighbour.example();
    int[] words = neighbour.words();
    int[] runs = new int[pattern.symbols().length];
    for (int token = 0; token < words.length; token++) {
      if (words[token] == pattern.symbols()[0]
          && pattern.matches(example.segment.source.words, 0, example.sourceStart + token, runs)) {
        found.add(pattern.occurrence(example, runs));
      }
    }
  }
}
