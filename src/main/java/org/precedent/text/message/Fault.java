package org.precedent.text.message;

/**
 * Something wrong with a translation. It is as grave in a draft as in a person's file.
 *
 * @param isError whether the program would fail or show a wrong value; otherwise it is a warning
 * @param message a plain sentence for the translator, without a capital or a full stop
 */
public record Fault(Kind kind, boolean isError, String message) {
  /** What is wrong. */
  public enum Kind {
    /** The program cannot read the translation. */
    MALFORMED,
    /** There is no text, so the program shows none. */
    EMPTY,
    MISSING_PLACEHOLDER,
    /** The translation has a placeholder that the source lacks. */
    UNKNOWN_PLACEHOLDER,
    /** A value is shown as another type than in the source. */
    WRONG_TYPE,
    /** Placeholders that cannot move have changed places. */
    WRONG_ORDER,
    /** Tags are lost, added or left open. */
    MARKUP,
    /** A plural lacks a form that the language needs. */
    MISSING_BRANCH,
    /** A plural form does not show its count, though it serves many numbers. */
    MISSING_COUNT
  }
}
