package org.precedent.text;

import java.util.List;

/**
 * A word of a translation, before it is cased and joined into text.
 *
 * @param word the form that the models know
 * @param surface how its example, dictionary entry or input wrote it
 * @param copiedFrom the input token that it is a copy of, or -1
 * @param gap what stood between it and the word before, where both come from one text
 * @param initial whether it began its example, so that a capital letter says nothing about it
 * @param link the input token that it translates, {@link #UNLINKED} or {@link #UNKNOWN_LINK}
 * @param tag the Penn Treebank tag of that token; empty without a link
 */
public record OutputWord(
    String word, String surface, int copiedFrom, Gap gap, boolean initial, int link, String tag) {
  /** The link of a word that translates nothing in its example, as articles often do. */
  public static final int UNLINKED = -1;

  /** The link of a word that has no alignment, such as one word of a glossary's phrase. */
  public static final int UNKNOWN_LINK = -2;

  /** A word whose link is known only if it is a copy. */
  public OutputWord(String word, String surface, int copiedFrom, Gap gap, boolean initial) {
    this(word, surface, copiedFrom, gap, initial, copiedFrom < 0 ? UNKNOWN_LINK : copiedFrom, "");
  }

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
    return withGap(Gap.UNKNOWN);
  }

  public OutputWord withGap(Gap other) {
    return new OutputWord(word, surface, copiedFrom, other, initial, link, tag);
  }

  public OutputWord withLink(int token, List<String> tags) {
    return new OutputWord(
        word, surface, copiedFrom, gap, initial, token, token < 0 ? "" : tags.get(token));
  }

  /** This word of a part's translation, for an input in which the part starts at {@code offset}. */
  public OutputWord shifted(int offset) {
    int copied = copiedFrom < 0 ? copiedFrom : copiedFrom + offset;
    return new OutputWord(
        word, surface, copied, gap, initial, link < 0 ? link : link + offset, tag);
  }
}
