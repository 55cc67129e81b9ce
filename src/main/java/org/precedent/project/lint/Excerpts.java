package org.precedent.project.lint;

import org.precedent.text.Stems;

/** Quotes the part of a translation that a warning is about, wherever in the text it stands. */
final class Excerpts {
  /** The characters that are shown on each side of the part, and the most of the part itself. */
  private static final int CONTEXT = 24;

  private static final int LONGEST = 80;

  private Excerpts() {}

  /** From the first word of a text that another lacks, to the last. */
  static String differing(String text, String other) {
    int shorter = Math.min(text.length(), other.length());
    int start = 0;
    while (start < shorter && text.regionMatches(true, start, other, start, 1)) {
      start++;
    }
    int tail = 0;
    while (tail < shorter - start
        && text.charAt(text.length() - 1 - tail) == other.charAt(other.length() - 1 - tail)) {
      tail++;
    }
    int end = text.length() - tail;
    // A harmless difference may come long before the one that matters.
    if (end - start > LONGEST) {
      FoldedWords own = FoldedWords.of(text).without(FoldedWords.of(other));
      int word = own.isEmpty() ? -1 : Stems.fold(text).indexOf(own.words().get(0), start);
      start = word < 0 ? start : Math.min(word, end);
    }
    return around(text, start, Math.min(end, start + LONGEST));
  }

  /** A word with what stands around it. */
  static String around(String text, String word) {
    int start = Math.max(0, text.indexOf(word));
    return around(text, start, Math.min(text.length(), start + word.length()));
  }

  private static String around(String text, int start, int end) {
    int from = start <= CONTEXT + CONTEXT / 2 ? 0 : start - CONTEXT;
    int to = text.length() - end <= CONTEXT + CONTEXT / 2 ? text.length() : end + CONTEXT;
    if (from > 0) {
      int space = text.indexOf(' ', from);
      from = space >= 0 && space < start ? space + 1 : text.offsetByCodePoints(from + 1, -1);
    }
    if (to < text.length()) {
      int space = text.lastIndexOf(' ', to);
      to = space >= end ? space : text.offsetByCodePoints(to - 1, 1);
    }
    return "'%s%s%s'"
        .formatted(
            from > 0 ? "..." : "",
            text.substring(from, to).replaceAll("\\p{Cc}", " "),
            to < text.length() ? "..." : "");
  }
}
