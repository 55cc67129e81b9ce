package org.precedent.text;

import java.util.Locale;

/** Makes tokens, and so decides what the models see of each piece of text. */
public final class Tokens {
  private Tokens() {}

  public static Token word(String text, int start, int end) {
    String surface = text.substring(start, end);
    return new Token(wordOf(surface), surface, start, end, Token.Kind.WORD);
  }

  public static Token protect(TokenClass type, String text, int start, int end) {
    return new Token(type.word(), text.substring(start, end), start, end, Token.Kind.PROTECTED);
  }

  public static Token moved(Token token, int start, int end) {
    return new Token(token.word(), token.surface(), start, end, token.kind());
  }

  /** The word for a surface: lower case, valid Unicode, without white space, never a class. */
  public static String wordOf(String surface) {
    String lower = surface.toLowerCase(Locale.ROOT);
    if (isPrintableAscii(lower)) {
      return switch (lower) {
        case "eg." -> "e.g.";
        case "ie." -> "i.e.";
        default -> lower;
      };
    }
    StringBuilder word = new StringBuilder(lower.length());
    for (int at = 0; at < lower.length(); at += Character.charCount(lower.codePointAt(at))) {
      word.appendCodePoint(normalize(lower.codePointAt(at)));
    }
    // A lone closing quotation mark is not an apostrophe.
    return lower.equals("’") ? lower : word.toString();
  }

  private static boolean isPrintableAscii(String text) {
    for (int offset = 0; offset < text.length(); offset++) {
      if (text.charAt(offset) <= ' ' || text.charAt(offset) > '~') {
        return false;
      }
    }
    return true;
  }

  private static int normalize(int character) {
    if (Characters.isSpace(character)) {
      return '␣';
    }
    if (Character.getType(character) == Character.SURROGATE) {
      return 0xFFFD;
    }
    return switch (character) {
      case '’' -> '\'';
      case '⟨' -> '〈';
      case '⟩' -> '〉';
      default -> character;
    };
  }
}
