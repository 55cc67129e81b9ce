package org.precedent.formats;

/** Why an entry of a file was left out. */
public enum Skip {
  EMPTY_SIDE("with an empty side"),
  UNFINISHED("fuzzy or unfinished"),
  COPIED("that only repeat their source"),
  BROKEN("that would break the program"),
  OBSOLETE("obsolete"),
  NOT_TRANSLATABLE("marked as not to be translated"),
  OTHER_LANGUAGE("in other languages"),
  ILLEGAL_CHARACTER("with an illegal character"),
  NO_HEADWORD("without a usable headword");

  private final String description;

  Skip(String description) {
    this.description = description;
  }

  /** Words that follow a count, as in "3 with an empty side". */
  public String description() {
    return description;
  }
}
