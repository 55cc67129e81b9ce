package org.precedent.text.tokenize;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.precedent.text.Characters;
import org.precedent.text.Token;
import org.precedent.text.TokenClass;
import org.precedent.text.Tokens;

/**
 * Recognises text that holds punctuation and yet is read or typed as one thing: dates, ranges,
 * versions, phone numbers, file extensions, globs and settings. Each joins the class that it
 * behaves like in a sentence, so an example with a number serves an input with a date. None can
 * hold a placeholder or a tag. Every repetition is bounded, so scanning takes linear time.
 */
final class Literals {
  /** A pattern, with the characters that can begin it. */
  private record Shape(String firsts, TokenClass type, Pattern pattern) {
    Shape(String firsts, TokenClass type, String pattern) {
      this(firsts, type, Pattern.compile(pattern));
    }
  }

  private static final int MAX_KEY_LENGTH = 60;
  private static final String DIGITS = "0123456789";

  /** A literal does not continue a word, a placeholder, a bracket or an ellipsis. */
  private static final String FREE = "(?<![\\w\\u00C0-\\u052F)\\]}*.%$/\\\\])";

  private static final String END = "(?![\\w\\u00C0-\\u00D6\\u00D8-\\u052F])";

  /** Digits with marks between them: 19,99 and 2024-03-05, 0-100 and 1'000. */
  private static final String GROUPS =
      "\\d{1,30}+(?:[-–~～/.,:]\\d{1,30}+|['’\\u00A0\\u2009\\u202F]\\d{3}(?!\\d)){1,20}+";

  private static final String NAME = "[\\w*?+.-]{0,60}[\\w*]";

  private static final List<Shape> SHAPES =
      List.of(
          // A time stamp.
          new Shape(
              DIGITS,
              TokenClass.NUMBER,
              "\\d{4}-\\d\\d-\\d\\dT\\d\\d(?:[:.]\\d{1,9}+){1,3}+(?:Z|[+-]\\d\\d(?::?\\d\\d)?)?"),
          // A date with the month's name: 05-Mar-2024.
          new Shape(DIGITS, TokenClass.NUMBER, "\\d{1,4}([-/])[A-Z][A-Za-z]{2}\\1\\d{2,4}" + END),
          // A version with a wildcard or a label: 3.x, 1.2.0-beta.1. But 2.5-inch is a measure.
          new Shape(
              DIGITS,
              TokenClass.NUMBER,
              "\\d{1,9}+(?:(?:\\.\\d{1,9}+){0,5}+(?:\\.[xX*]){1,3}+|(?:(?:\\.\\d{1,9}+){2,5}+[-+~]"
                  + "|\\.\\d{1,9}+[-+~](?=(?i:alpha|beta|rc|dev|pre|snapshot|[a-z]{1,9}\\d)))"
                  + "[A-Za-z]\\w{0,30}+(?:[.+-]\\w{1,30}+){0,5}+)"
                  + END),
          // Phone numbers: +49 30 1234567, (555) 123-4567, 1-800-FLOWERS.
          new Shape(
              "+",
              TokenClass.NUMBER,
              FREE
                  + "\\+\\d{1,15}+(?:[ -]?\\(\\d{1,5}\\) ?\\d{1,9}+|[ \\u00A0.-]\\d{1,9}+){1,6}+"
                  + END),
          new Shape("(", TokenClass.NUMBER, "\\(\\d{2,5}\\) ?\\d{3,4}[ -]\\d{3,4}" + END),
          new Shape("0", TokenClass.NUMBER, "0\\d{1,4}(?: \\d{2,8}+){2,5}+" + END),
          new Shape(DIGITS, TokenClass.NUMBER, "\\d-\\d{3}-[A-Z\\d-]{3,10}[A-Z]" + END),
          new Shape(DIGITS, TokenClass.NUMBER, GROUPS + END),
          new Shape("-−", TokenClass.NUMBER, FREE + "(?<!-)[-−]" + GROUPS + END),
          // An extension or a hidden file, and what lies under it: .tar.gz, .git/shallow, .7z.
          new Shape(
              ".",
              TokenClass.PATH,
              FREE
                  + "(?<![\"'”’>»][\"'”’>»]|\\w[\"'”’>»])\\.(?:[a-z_]|\\d[a-z]|[A-Z]{2})[\\w+]{0,60}+"
                  + ("(?:[./-]" + NAME + "){0,20}+/?+" + END)),
          // A colour: #ff8800.
          new Shape(
              "#",
              TokenClass.OPTION,
              FREE + "(?<!&)#(?!\\d++\\b)\\p{XDigit}{6}(?:\\p{XDigit}{2})?" + END),
          new Shape("*", TokenClass.PATH, FREE + "\\*(?:\\*?/\\*{0,2}){0,5}+\\." + NAME + END));

  /** Shapes that start with a letter. They are tried only where a name runs into a telling mark. */
  private static final List<Shape> AFTER_NAME =
      List.of(
          new Shape(
              "=",
              TokenClass.OPTION,
              "[A-Za-z][\\w.-]{0,60}+=(?:[\\w.:/+,=*@-]{0,200}[\\w*/]"
                  + END
                  + "|\"[\\w.:/+,*-]{1,200}+\"|'[\\w.:/+,*-]{1,200}+')"),
          new Shape(
              "*/", TokenClass.PATH, "[\\w./-]{1,100}+\\*[\\w*/-]{0,60}+\\.[\\w*]{1,20}+" + END));

  private static final Pattern LEADER = Pattern.compile("\\.(?: {1,2}\\.(?!\\w)){2,200}+");

  private Literals() {}

  /** The literal, or the word that holds punctuation, at {@code start}; or null. */
  private static @Nullable Token at(String text, int start) {
    char first = text.charAt(start);
    boolean named = first < 0x80 && Character.isLetter(first);
    int telling = named ? afterName(text, start) : first;
    for (Shape shape : named ? AFTER_NAME : SHAPES) {
      if (shape.firsts().indexOf(telling) >= 0) {
        Matcher match = shape.pattern().matcher(text).useTransparentBounds(true);
        if (match.region(start, text.length()).lookingAt()) {
          return Tokens.protect(shape.type(), text, start, match.end());
        }
      }
    }
    return first == '.' ? leader(text, start) : OptionalEnding.at(text, start);
  }

  /** A row of spaced dots is one word, of any length. As full stops they would end sentences. */
  private static @Nullable Token leader(String text, int start) {
    Matcher match = LEADER.matcher(text).region(start, text.length());
    return match.lookingAt()
        ? new Token(TextScanner.LEADER, match.group(), start, match.end(), Token.Kind.WORD)
        : null;
  }

  /** The longer of a literal and another protected token that starts at the same offset. */
  static @Nullable Token longer(String text, int start, @Nullable Token other) {
    Token literal = at(text, start);
    return literal != null && (other == null || literal.end() > other.end()) ? literal : other;
  }

  /** What a number shares with its twin, whichever marks each language puts between the digits. */
  static String digitsOf(String number) {
    StringBuilder digits = new StringBuilder();
    for (int offset = 0; offset < number.length(); offset++) {
      char character = number.charAt(offset);
      if (Character.isDigit(character)) {
        digits.append(Character.digit(character, 10));
      } else if (Character.isLetter(character)) {
        digits.append(character);
      }
    }
    return ("-−".indexOf(number.charAt(0)) >= 0 ? "-" : "") + digits;
  }

  private static int afterName(String text, int start) {
    int end = start;
    while (end - start < MAX_KEY_LENGTH && isNamePart(Characters.at(text, end))) {
      end++;
    }
    return Characters.at(text, end);
  }

  private static boolean isNamePart(int character) {
    return character < 0x80
        && (Characters.isWordPart(character) || character == '.' || character == '-');
  }
}
