package org.precedent.text.tokenize;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.precedent.text.Characters;
import org.precedent.text.Sentence;
import org.precedent.text.Token;
import org.precedent.text.Tokens;

/**
 * The mark that gives a menu item or a label its access key. A text has at most one.
 *
 * @param start offset of the text that tokens leave out: the mark, or all of an appended (_O)
 * @param end offset after that text
 */
public record Accelerator(char mark, char key, int start, int end) {
  private static final int MAX_LABEL_LENGTH = 160;
  private static final int MAX_GUESSED_LENGTH = 60;
  private static final Pattern APPENDED =
      Pattern.compile("[ \\u00A0]?[(（]([_&~])([A-Za-z\\d])[)）](?!\\w)");

  /** _Open, O_pen, Auto_Width, HT_TP; but not R&amp;D, MAX_SIZE or ~2. */
  private static final Pattern PLAIN =
      Pattern.compile(
          "[_&~]\\p{L}[\\p{L}\\d]*|[_&]\\d[\\p{L}\\d]*|\\p{Lu}\\p{Ll}*[_&~]\\p{Ll}+"
              + "|\\p{L}+[&~]\\p{L}*\\p{Ll}\\p{L}*");

  /** t_ype and onl_y, in which one side is too short to be part of a name such as user_name. */
  private static final Pattern LOPSIDED =
      Pattern.compile(
          "(?:[a-z]|[a-z]?[aeiou]|[aeiou][a-z]|s[chpt]|[bcdfgpt][lr])_[a-z]{3,}"
              + "|[a-z]{3,}_(?:[a-z]|ed|er|es|le|on|nt|ge|te|ve)");

  private static final Pattern SHAPE = Pattern.compile("[\\p{L}\\d]*[_&~][\\p{L}\\d]+");

  /** What looks like the accelerator of {@code text}, or null. */
  static @Nullable Accelerator find(String text) {
    return find(text, (word, likely) -> likely);
  }

  /**
   * The accelerator of {@code text}, or null.
   *
   * @param judge decides on each marked word, given whether its looks speak for an accelerator
   */
  static @Nullable Accelerator find(String text, BiPredicate<String, Boolean> judge) {
    if (text.indexOf('_') < 0 && text.indexOf('&') < 0 && text.indexOf('~') < 0) {
      return null;
    }
    Accelerator appended = appended(text);
    if (appended != null || text.length() > MAX_LABEL_LENGTH) {
      return appended;
    }
    List<Accelerator> found = new ArrayList<>();
    for (Token token : TextScanner.scan(text, new EnglishSegmenter())) {
      for (int offset = token.start(); offset < token.end(); offset++) {
        if (token.kind() == Token.Kind.WORD && isMark(text.charAt(offset))) {
          String word = markedWord(text, offset);
          if (!word.isEmpty() && judge.test(word, isLikely(text, word))) {
            found.add(
                new Accelerator(text.charAt(offset), text.charAt(offset + 1), offset, offset + 1));
          }
        }
      }
    }
    return found.size() == 1 ? found.get(0) : null;
  }

  /** The accelerator that the tokens of a sentence leave out, or null. */
  public static @Nullable Accelerator of(Sentence sentence) {
    String text = sentence.text();
    for (Token token : sentence.tokens()) {
      int extra = token.end() - token.start() - token.surface().length();
      if (extra > 1) {
        return appended(text);
      }
      for (int offset = token.start(); extra == 1 && offset < token.end(); offset++) {
        if (isMark(text.charAt(offset)) && offset + 1 < text.length()) {
          return new Accelerator(text.charAt(offset), text.charAt(offset + 1), offset, offset + 1);
        }
      }
    }
    return null;
  }

  static @Nullable Accelerator appended(String text) {
    Matcher match = APPENDED.matcher(text);
    if (!match.find() || Characters.isSpace(Characters.before(text, match.start()))) {
      return null;
    }
    // In max(_x) the brackets hold an argument; an appended key is a capital or follows no word.
    char key = match.group(2).charAt(0);
    boolean call =
        text.charAt(match.start()) == '('
            && Character.isLowerCase(key)
            && Characters.isWordPart(text.charAt(match.start() - 1));
    return call ? null : new Accelerator(match.group(1).charAt(0), key, match.start(), match.end());
  }

  static boolean isMark(int character) {
    return character == '_' || character == '&' || character == '~';
  }

  /** The word around a mark, or nothing where it can only be code: a_b_c, _f(), x._y, '_z'. */
  private static String markedWord(String text, int mark) {
    int from = mark;
    while (continuesWord(Characters.at(text, from - 1))) {
      from--;
    }
    int to = mark;
    while (continuesWord(Characters.at(text, to))) {
      to++;
    }
    String word = text.substring(from, to);
    boolean code =
        ".\\%$@=*`".indexOf(Characters.at(text, from - 1)) >= 0
            || text.startsWith("()", to)
            || (Characters.at(text, to) == '.'
                && Characters.isWordPart(Characters.at(text, to + 1)))
            || (Characters.at(text, from - 1) == '\'' && Characters.at(text, to) == '\'');
    return !code && SHAPE.matcher(word).matches() ? word : "";
  }

  private static boolean continuesWord(int character) {
    return Characters.isWordPart(character) || isMark(character);
  }

  private static boolean isLikely(String text, String word) {
    return PLAIN.matcher(word).matches()
        || (LOPSIDED.matcher(word).matches()
            && text.length() <= MAX_GUESSED_LENGTH
            && Character.isUpperCase(text.charAt(0))
            && text.indexOf('_') == text.lastIndexOf('_')
            && text.indexOf('%') < 0
            && (!text.endsWith(".") || text.endsWith("...")));
  }

  /** A marked word without its mark. */
  static String unmarked(String word) {
    return word.replace("_", "").replace("&", "").replace("~", "");
  }

  public boolean isAppended() {
    return end - start > 1;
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
