package org.precedent.draft;

import java.util.Locale;

/**
 * Why a language model's answer is no draft.
 *
 * @param reason a clause for the user and the model, without a capital or a full stop
 */
public record Rejection(Kind kind, String reason) {
  /** What is wrong. */
  public enum Kind {
    CUT_OFF,
    /** The service says that the model declined. A refusal in words is one of the kinds below. */
    REFUSED,
    /**
     * It has more than the translation: a preface, a note, alternatives, or a word over and over.
     */
    CHATTER,
    WRONG_LANGUAGE,
    /** It says something else than the source. */
    UNRELATED,
    /** It fails the validation that every draft must pass. */
    INVALID,
    /** It ignores a term of the glossary or a name to keep. */
    TERM,
    /** The examples cannot vouch for it, and its model fails the checks too often to be trusted. */
    UNATTESTED;

    /** The name in lower case, as the summary has it. */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }
}
