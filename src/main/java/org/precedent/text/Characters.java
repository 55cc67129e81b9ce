package org.precedent.text;

import java.util.function.IntPredicate;

/** The classes of characters on which tokenising and rendering agree. */
public final class Characters {
  private Characters() {}

  /** White space of any kind, no-break spaces too, and a stray byte-order mark. */
  public static boolean isSpace(int character) {
    return Character.isWhitespace(character)
        || Character.isSpaceChar(character)
        || character == 0x85
        || character == 0xFEFF;
  }

  /** A letter of a script that puts no spaces between its words. */
  public static boolean isUnspaced(int character) {
    if (character < 0xE00 || !(Character.isAlphabetic(character) || isMark(character))) {
      return false;
    }
    return switch (Character.UnicodeScript.of(character)) {
      case HAN, HIRAGANA, KATAKANA, THAI, LAO, KHMER, MYANMAR -> true;
      default -> character == 'ー';
    };
  }

  /** A digit, an underscore, or a letter of a script that puts spaces between its words. */
  public static boolean isWordPart(int character) {
    return character == '_' || (Character.isLetterOrDigit(character) && !isUnspaced(character));
  }

  /** An accent, a variation selector or a joiner: part of the character before it. */
  public static boolean isMark(int character) {
    if (character < 0xAD) {
      return false;
    }
    int type = Character.getType(character);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || character == 0xAD
        || character == 0x200C
        || character == 0x200D;
  }

  /** A punctuation mark that is as wide as a Han character and carries its own spacing. */
  public static boolean isWidePunctuation(int character) {
    return ((character >= 0x3001 && character <= 0x303F)
            || (character >= 0xFF01 && character <= 0xFF65))
        && !Character.isLetterOrDigit(character);
  }

  /** Whether a token is a full stop, a question mark or an exclamation mark. */
  public static boolean endsSentence(String surface) {
    return surface.length() == 1 && ".!?。！？।؟۔։።។".contains(surface);
  }

  /** Whether a token is a mark that ends a sentence or a clause, and never starts a line. */
  public static boolean isStop(String surface) {
    return endsSentence(surface)
        || ",;:…，、；：".indexOf(surface.charAt(0)) >= 0
        || surface.startsWith("..");
  }

  /** The character at {@code offset}, or a space outside the text. */
  public static int at(String text, int offset) {
    return offset >= 0 && offset < text.length() ? text.codePointAt(offset) : ' ';
  }

  /** The character that ends at {@code offset}, or a space at the start of the text. */
  public static int before(String text, int offset) {
    return offset > 0 ? text.codePointBefore(offset) : ' ';
  }

  /** The offset of the first character at or after {@code offset} that is not white space. */
  public static int skipSpace(String text, int offset) {
    int end = offset;
    while (end < text.length() && isSpace(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** The offset at which the white space that ends at {@code offset} begins. */
  static int skipSpaceBack(String text, int offset) {
    int start = offset;
    while (start > 0 && isSpace(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  public static boolean holdsControl(String gap) {
    return any(gap, space -> Character.getType(space) != Character.SPACE_SEPARATOR);
  }

  /** Whether each UTF-16 unit of a text is a letter. */
  public static boolean areLetters(String text) {
    return !any(text, character -> !Character.isLetter(character));
  }

  /** Whether some UTF-16 unit of a text passes a test. */
  public static boolean any(String text, IntPredicate test) {
    for (int index = 0; index < text.length(); index++) {
      if (test.test(text.charAt(index))) {
        return true;
      }
    }
    return false;
  }
}
