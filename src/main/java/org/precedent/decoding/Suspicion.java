package org.precedent.decoding;

/** A doubtful place in a translation, by its offsets in the input and in the translation. */
public record Suspicion(Kind kind, int sourceStart, int sourceEnd, int targetStart, int targetEnd) {
  /** The kinds that the public API documents as doubts, the gravest first. */
  public enum Kind {
    DROPPED,
    ADDED,
    UNTRANSLATED,
    TERM,
    ORDER,
    AMBIGUOUS,
    RARE,
    BACKGROUND
  }
}
