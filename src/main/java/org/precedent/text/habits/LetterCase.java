package org.precedent.text.habits;

import org.precedent.text.Characters;
import org.precedent.text.Lists;
import org.precedent.text.Sentence;
import org.precedent.text.Token;

/** The pattern of capitals in a word. */
public enum LetterCase {
  /** No letter that has a case. */
  NONE,
  LOWER,
  /** A capital first, and no other. */
  CAPITAL,
  /** Two capitals or more, and no lower case. */
  UPPER,
  /** As in iPhone and DVDRead. */
  MIXED;

  public static LetterCase of(Token token) {
    return token.kind() == Token.Kind.WORD ? of(token.surface()) : NONE;
  }

  public static LetterCase of(String surface) {
    int upper = 0;
    int lower = 0;
    for (int offset = 0; offset < surface.length(); offset++) {
      upper += Character.isUpperCase(surface.charAt(offset)) ? 1 : 0;
      lower += Character.isLowerCase(surface.charAt(offset)) ? 1 : 0;
    }
    if (upper == 0) {
      return lower == 0 ? NONE : LOWER;
    }
    if (upper == 1 && Character.isUpperCase(surface.charAt(0))) {
      return CAPITAL;
    }
    return lower == 0 ? UPPER : MIXED;
  }

  /** Whether a word is an acronym with the English plural, such as URLs. */
  public static boolean isPluralAcronym(String surface) {
    return surface.endsWith("s")
        && surface.chars().allMatch(Character::isLetter)
        && of(surface.substring(0, surface.length() - 1)) == UPPER;
  }

  public static boolean hasLowerCase(Sentence text) {
    return Lists.any(
        text.tokens(),
        token ->
            token.kind() == Token.Kind.WORD
                && Characters.any(token.surface(), Character::isLowerCase));
  }

  /** Whether the place in a sentence alone could account for it. */
  public boolean isPlain() {
    return this == LOWER || this == CAPITAL;
  }
}
