package org.precedent.syntax;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Spells any token as one word of a Penn tree, and back. Round brackets are {@code -LRB-} and
 * {@code -RRB-}, white space is {@code -U+0020-}, and a backslash guards text that only looks like
 * one of these.
 */
final class PennWords {
  private static final Map<String, String> BRACKETS =
      Map.of("-LRB-", "(", "-RRB-", ")", "-LSB-", "[", "-RSB-", "]", "-LCB-", "{", "-RCB-", "}");
  private static final String NAME = "(?:[LR][RSC]B|U\\+[0-9A-F]{4})";
  private static final String UNSAFE = "[()\\p{javaWhitespace}\\u0085]";
  private static final Pattern ESCAPED = Pattern.compile("\\\\[-/*\\\\]|-" + NAME + "-");
  private static final Pattern NEEDS_ESCAPE =
      Pattern.compile(UNSAFE + "|-(?=" + NAME + ")|\\\\(?=[-/*\\\\]|" + UNSAFE + ")");

  private PennWords() {}

  static String escape(String word) {
    return NEEDS_ESCAPE
        .matcher(word)
        .replaceAll(match -> Matcher.quoteReplacement(spelling(match.group().charAt(0))));
  }

  static String unescape(String word) {
    return ESCAPED
        .matcher(word)
        .replaceAll(match -> Matcher.quoteReplacement(meaning(match.group())));
  }

  private static String spelling(char character) {
    return switch (character) {
      case '(' -> "-LRB-";
      case ')' -> "-RRB-";
      case '-', '\\' -> "\\" + character;
      default -> String.format(Locale.ROOT, "-U+%04X-", (int) character);
    };
  }

  private static String meaning(String escape) {
    if (escape.startsWith("-U+")) {
      return Character.toString(Integer.parseInt(escape, 3, 7, 16));
    }
    return BRACKETS.getOrDefault(escape, escape.substring(1));
  }
}
