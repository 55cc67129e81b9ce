package org.precedent.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The mark that gives a menu item or a label its access key. A text has at most one.
 *
 * @param start offset of the text that tokens leave out: the mark, or all of an appended (_O)
 * @param end offset after that text
 */
record Accelerator(char mark, char key, int start, int end) {
  static final String MARKS = "_&~";
  private static final int MAX_LABEL_LENGTH = 120;
  private static final Pattern APPENDED = Pattern.compile("(?<=\\S) ?[(（]([_&~])([A-Za-z\\d])[)）]");
  private static final Pattern CAPITALISED = Pattern.compile("\\p{Lu}\\p{Ll}*[_&~]\\p{Ll}+");
  private static final Pattern LEADING = Pattern.compile("[_&~][\\p{L}\\d]+");

  /** What looks like the accelerator of {@code text}, or null. */
  static @Nullable Accelerator find(String text) {
    if (text.indexOf('_') < 0 && text.indexOf('&') < 0 && text.indexOf('~') < 0) {
      return null;
    }
    Matcher appended = APPENDED.matcher(text);
    if (appended.find() && Characters.skipSpace(text, 0) < appended.start()) {
      return new Accelerator(
          appended.group(1).charAt(0),
          appended.group(2).charAt(0),
          appended.start(),
          appended.end());
    }
    if (text.length() > MAX_LABEL_LENGTH) {
      return null;
    }
    Accelerator found = null;
    for (int offset = 0; offset + 1 < text.length(); offset++) {
      if (MARKS.indexOf(text.charAt(offset)) >= 0) {
        Accelerator candidate =
            new Accelerator(text.charAt(offset), text.charAt(offset + 1), offset, offset + 1);
        String word = candidate.word(text);
        if (Characters.at(text, text.indexOf(word) + word.length()) != ';'
            && (LEADING.matcher(word).matches() || CAPITALISED.matcher(word).matches())) {
          if (found != null) {
            return null;
          }
          found = candidate;
        }
      }
    }
    return found;
  }

  boolean isAppended() {
    return end - start > 1;
  }

  /** The word around an inline mark, with the mark. */
  String word(String text) {
    int from = start;
    while (Characters.isWordPart(Characters.at(text, from - 1))) {
      from--;
    }
    int to = end;
    while (Characters.isWordPart(Characters.at(text, to))) {
      to++;
    }
    return text.substring(from, to);
  }

  String removeFrom(String text) {
    return text.substring(0, start) + text.substring(end);
  }

  /** Moves a token of the text without the accelerator to its place in the text with it. */
  Token restore(Token token) {
    // An inline mark joins the token after it; an appended one joins the token before it.
    int boundary = isAppended() ? start : start + 1;
    int length = end - start;
    return Tokens.moved(
        token,
        token.start() + (token.start() >= boundary ? length : 0),
        token.end() + (token.end() >= boundary ? length : 0));
  }
}
