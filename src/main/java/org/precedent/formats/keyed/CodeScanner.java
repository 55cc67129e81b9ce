package org.precedent.formats.keyed;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.precedent.formats.Limits;
import org.precedent.formats.bytes.SourceText;
import org.precedent.formats.join.TextLines;
import org.precedent.io.PrecedentException;
import org.precedent.text.Lists;

/** A place in a file of code or TOML, and the ways in which the parsers of those move it on. */
final class CodeScanner {
  private final SourceText file;
  private final String text;
  private final List<String> lineComments;
  private int at;

  /** Where {@code //} starts a comment, there are comments in blocks too. */
  CodeScanner(SourceText file, String... lineComments) {
    this.file = file;
    this.lineComments = List.of(lineComments);
    text = file.text();
  }

  String text() {
    return text;
  }

  int at() {
    return at;
  }

  void moveTo(int offset) {
    at = offset;
  }

  boolean isAtEnd() {
    return at >= text.length();
  }

  boolean sees(String expected) {
    return text.startsWith(expected, at);
  }

  boolean sees(Pattern pattern) {
    return pattern.matcher(text).region(at, text.length()).lookingAt();
  }

  boolean seesAnyOf(String characters) {
    return !isAtEnd() && characters.indexOf(text.charAt(at)) >= 0;
  }

  boolean take(String expected) {
    boolean found = sees(expected);
    at += found ? expected.length() : 0;
    return found;
  }

  Optional<MatchResult> take(Pattern pattern) {
    Matcher found = pattern.matcher(text).region(at, text.length());
    if (!found.lookingAt()) {
      return Optional.empty();
    }
    at = found.end();
    return Optional.of(found);
  }

  /** Takes the next character of a string, which opened at an offset and so must not end here. */
  char nextInString(int opening) {
    if (isAtEnd()) {
      throw error(opening, "the quotation mark is never closed; close it");
    }
    return text.charAt(at++);
  }

  /** Passes white space and comments. */
  void skipGap() {
    while (!isAtEnd()) {
      if (Character.isWhitespace(text.charAt(at))) {
        at++;
      } else if (Lists.any(lineComments, this::sees)) {
        at = TextLines.endOfLine(text, at);
      } else if (sees("/*") && lineComments.contains("//")) {
        int end = text.indexOf("*/", at + 2);
        if (end < 0) {
          throw error(at, "the comment is never closed; end it with */");
        }
        at = end + 2;
      } else {
        return;
      }
    }
  }

  /** The character that an escape gives by its number. */
  String character(String hexDigits) {
    long code = Long.parseLong(hexDigits, 16);
    if (code > Character.MAX_CODE_POINT) {
      throw error(at, "the escape stands for no character; correct its number");
    }
    return Character.toString((int) code);
  }

  void checkDepth(int depth) {
    if (depth > Limits.NESTING) {
      throw error(
          at, "values are nested deeper than the limit of " + Limits.NESTING + "; flatten them");
    }
  }

  PrecedentException error(int offset, String problem) {
    return TextLines.error(file, offset, problem);
  }
}
