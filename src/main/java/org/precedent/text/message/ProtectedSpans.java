package org.precedent.text.message;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.precedent.text.Token;
import org.precedent.text.TokenClass;
import org.precedent.text.Tokens;

/**
 * Recognises the number, address, path or option that starts at an offset, under any syntax. Every
 * repetition in these patterns is bounded or ends the match, so scanning takes time in proportion
 * to the length of the text.
 */
public final class ProtectedSpans {
  /** A pattern, with the characters that can begin it. */
  private record Rule(String firsts, TokenClass type, Pattern pattern) {
    Rule(String firsts, TokenClass type, String pattern) {
      this(firsts, type, Pattern.compile(pattern));
    }
  }

  /** Stands for the digits of every script among the first characters of a rule. */
  private static final String DIGITS = "0";

  private static final String NUMBER =
      "(?:\\d{1,3}(?:,\\d{3}){1,9}(?!\\d)|\\p{Nd}{1,100}+)(?:[.:٫٬]\\p{Nd}{1,100}+){0,9}+"
          + "(?![\\w\\u00C0-\\u00D6\\u00D8-\\u052F])";
  private static final String SEGMENT = "[\\w.+@~*-]{0,100}[\\w*]";

  /** As in Program Files. Only a backslash after it shows that the spaces are part of the path. */
  private static final String SPACED_FOLDER = "\\w{1,40}+(?: [\\w()]{1,40}+){1,3}+(?=\\\\\\w)";

  /** What may precede a path or an option: not the end of a word, placeholder or bracket. */
  private static final String FREE = "(?<![\\w\\u00C0-\\u052F)\\]}*.%$-])";

  /** One stretch of an address: plain characters, an escaped one, or something in brackets. */
  private static final String ADDRESS_PART =
      "(?:[\\w.,;:!?/#@=+~*$-]++|&(?!gt;|lt;|quot;)|%\\p{XDigit}{2}|\\([\\w.,-]{0,100}+\\)|\\[\\w{0,60}+\\](?=[=\\[]))";

  /** Whatever has a query is an address: search?q=term, or the rest of one after a placeholder. */
  private static final Rule QUERY =
      new Rule(
          "",
          TokenClass.URL,
          "[\\w./:@=~+#-]{0,300}+(?:\\?[A-Za-z_]|&[a-z_])[\\w.\\[\\]-]{0,60}+="
              + ADDRESS_PART
              + "{0,300}");

  private static final List<Rule> RULES =
      List.of(
          new Rule("\\", TokenClass.PATH, FREE + "\\\\(?:\\\\" + SEGMENT + "){2,40}+"),
          new Rule(
              "/.~",
              TokenClass.PATH,
              FREE + "(?<![/<])(?:~|\\.\\.?)?(?:/" + SEGMENT + "){1,40}+/?"),
          new Rule(
              "-",
              TokenClass.OPTION,
              FREE + "(?:--[A-Za-z\\d]|-[A-Za-z])(?:[\\w+-]{0,100}[\\w+])?"),
          new Rule("-−", TokenClass.NUMBER, FREE + "[-−]" + NUMBER),
          new Rule(DIGITS, TokenClass.NUMBER, NUMBER));

  /** Rules that start with a letter or a digit. They are tried only before a telling character. */
  private static final List<Rule> ADDRESSES =
      List.of(
          new Rule(
              "",
              TokenClass.URL,
              "(?:[A-Za-z][A-Za-z+]{1,15}://|www\\.|mailto:)" + ADDRESS_PART + "{1,300}"),
          new Rule("", TokenClass.URL, "[\\w.+-]{1,64}+@[\\w-]{1,63}+(?:\\.[\\w-]{1,63}+){1,9}+"),
          new Rule(
              "",
              TokenClass.PATH,
              "[A-Za-z]:(?:[\\\\/]{1,2}(?:" + SPACED_FOLDER + "|" + SEGMENT + ")){1,40}+\\\\?"),
          new Rule(
              "",
              TokenClass.PATH,
              "(?:[\\w.-]{1,100}+/){1,40}+[\\w.*-]{0,100}\\.[a-z][a-z\\d]{0,7}+(?!\\w)"));

  private ProtectedSpans() {}

  /** The protected token that starts at {@code start} and ends by {@code limit}, or null. */
  public static @Nullable Token at(String text, int start, int limit) {
    char first = text.charAt(start);
    Token query = runsInto("=", text, start) ? match(QUERY, text, start, limit) : null;
    if (query != null) {
      return query;
    }
    if (first < 0x80
        && Character.isLetterOrDigit(first)
        && (runsInto("/@:", text, start) || text.startsWith("www.", start))) {
      for (Rule rule : ADDRESSES) {
        Token token = match(rule, text, start, limit);
        if (token != null) {
          return token;
        }
      }
    }
    if (Character.isLetter(first)) {
      return null;
    }
    char kind = Character.isDigit(first) ? '0' : first;
    for (Rule rule : RULES) {
      Token token = rule.firsts().indexOf(kind) < 0 ? null : match(rule, text, start, limit);
      if (token != null) {
        return token;
      }
    }
    return null;
  }

  /** Whether one of some characters comes soon, and before any space. */
  private static boolean runsInto(String characters, String text, int start) {
    int limit = Math.min(text.length() - 1, start + 100);
    for (int offset = start; offset < limit && text.charAt(offset) > ' '; offset++) {
      if (characters.indexOf(text.charAt(offset)) >= 0) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Token match(Rule rule, String text, int start, int limit) {
    Matcher match = rule.pattern().matcher(text);
    if (!match.region(start, limit).useTransparentBounds(true).lookingAt()) {
      return null;
    }
    int end = match.end();
    // The sentence's own punctuation is not part of an address.
    while (rule.type() == TokenClass.URL && ".,;:!?".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return Tokens.protect(rule.type(), text, start, end);
  }
}
