package org.precedent.text;

/**
 * A word of a translation, before it is cased and joined into text.
 *
 * @param word the form that the models know
 * @param surface how its example, dictionary entry or input wrote it
 * @param copiedFrom the input token that it is a copy of, or -1
 * @param gap what stood between it and the word before, where both come from one text
 * @param initial whether it began its example, so that a capital letter says nothing about it
 */
public record OutputWord(String word, String surface, int copiedFrom, Gap gap, boolean initial) {
  /** What separates two words. */
  public enum Gap {
    NONE,
    SPACE,
    UNKNOWN
  }

  /** A copy of a token of the input. */
  public static OutputWord copyOf(Sentence source, int index) {
    Token token = source.token(index);
    return new OutputWord(token.word(), token.surface(), index, Gap.UNKNOWN, false);
  }

  /** This word, following another than it did in its example. */
  public OutputWord detached() {
    return new OutputWord(word, surface, copiedFrom, Gap.UNKNOWN, initial);
  }
}
