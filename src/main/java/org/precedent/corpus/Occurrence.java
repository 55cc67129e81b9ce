package org.precedent.corpus;

import java.util.List;

/**
 * A place where a pattern's words stand in an example.
 *
 * @param tokens the example's token for each word
 */
public record Occurrence(StoredExample example, int[] tokens) {
  /** The fragments of this place. An outer gap is the shortest that leaves every span closed. */
  public List<Fragment> cut(OuterGaps outer, int slack) {
    int first = tokens[0];
    int end = tokens[tokens.length - 1] + 1;
    int lowest = outer.leading() ? Math.max(0, end - Pattern.MAX_SPAN) : first;
    for (int from = outer.leading() ? first - 1 : first; from >= lowest; from--) {
      if (outer.leading() && !example.isClosed(from, first)) {
        continue;
      }
      int highest =
          outer.trailing() ? Math.min(example.sourceLength(), from + Pattern.MAX_SPAN) : end;
      for (int to = outer.trailing() ? end + 1 : end; to <= highest; to++) {
        if (example.isClosed(from, to) && (!outer.trailing() || example.isClosed(end, to))) {
          List<Fragment> cut = Fragment.cut(example, from, to, gaps(tokens, from, to), slack);
          return cut.isEmpty() || cut.get(0).hasLinkedWord() ? cut : List.of();
        }
      }
    }
    return List.of();
  }

  /** The start and end of each stretch of a span that is not among {@code tokens}. */
  public static int[] gaps(int[] tokens, int from, int to) {
    int count = 0;
    for (int index = 0; index <= tokens.length; index++) {
      count += gapStart(tokens, index, from) < (index < tokens.length ? tokens[index] : to) ? 2 : 0;
    }
    int[] gaps = count == 0 ? Fragment.NO_GAPS : new int[count];
    for (int index = 0, filled = 0; filled < count; index++) {
      int start = gapStart(tokens, index, from);
      int end = index < tokens.length ? tokens[index] : to;
      if (start < end) {
        gaps[filled++] = start;
        gaps[filled++] = end;
      }
    }
    return gaps;
  }

  private static int gapStart(int[] tokens, int index, int from) {
    return index == 0 ? from : tokens[index - 1] + 1;
  }
}
