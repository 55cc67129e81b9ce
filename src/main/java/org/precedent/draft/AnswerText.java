package org.precedent.draft;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes a translation out of what models wrap it in. What the source has too is no wrapping. */
final class AnswerText {
  /** Some templates write the opening tag themselves, so only the closing one is sure to show. */
  private static final Pattern END_OF_REASONING =
      Pattern.compile("(?i)</(?:think|thinking|thought|reasoning)>|\\[/THINK]");

  private static final Pattern FENCED =
      Pattern.compile("(?s)(`{3,}+|~{3,}+)(?:[\\w+-]*+[ \\t]*+\\n)?(.*?)\\1");

  private static final String QUOTES = "\"“”„«»「」『』";

  /** Each string has marks that stand for each other in translation. */
  private static final List<String> WRAPPERS = List.of(QUOTES + "'‘’‚", "`", "*");

  private AnswerText() {}

  /** The bare translation, with the white space that the source has at its edges. */
  static String unwrap(String answer, String source) {
    String text = source.contains("\r") ? answer : answer.replace("\r\n", "\n");
    if (!END_OF_REASONING.matcher(source).find()) {
      String[] parts = END_OF_REASONING.split(text, -1);
      text = parts[parts.length - 1];
    }
    text = text.strip();
    String bare = source.strip();
    Matcher fenced = FENCED.matcher(text);
    if (fenced.matches() && !FENCED.matcher(bare).matches()) {
      text = fenced.group(2).strip();
    }
    for (String inner = unquoted(text, bare); !inner.equals(text); inner = unquoted(text, bare)) {
      text = inner;
    }
    int start = source.length() - source.stripLeading().length();
    return text.isEmpty()
        ? ""
        : source.substring(0, start) + text + source.substring(start + bare.length());
  }

  /** Marks at both ends may belong to two quotations, but then the source has as many. */
  private static String unquoted(String text, String source) {
    for (String marks : WRAPPERS) {
      if (isBetween(text, marks) && !isBetween(source, marks)) {
        String inner = text.substring(1, text.length() - 1);
        if (count(inner, marks) >= count(source, marks) || !hasQuotation(source, marks)) {
          return count(inner, marks) > 0 && closesFirst(inner, marks) ? text : inner.strip();
        }
      }
    }
    return text;
  }

  private static boolean hasQuotation(String source, String marks) {
    return count(source.replaceAll("(?<=\\p{L})['’](?=\\p{L})", ""), marks) > 1;
  }

  /** Whether the first mark inside a text ends a quotation, as in {@code A" or "B}. */
  private static boolean closesFirst(String inner, String marks) {
    for (int at = 0; at + 1 < inner.length(); at++) {
      if (QUOTES.indexOf(inner.charAt(at)) >= 0 && marks.indexOf(inner.charAt(at)) >= 0) {
        return "」』".indexOf(inner.charAt(at)) >= 0
            || (at > 0 && inner.charAt(at - 1) != ' ' && inner.charAt(at + 1) == ' ');
      }
    }
    return false;
  }

  private static boolean isBetween(String text, String marks) {
    return text.length() > 2
        && marks.indexOf(text.charAt(0)) >= 0
        && marks.indexOf(text.charAt(text.length() - 1)) >= 0;
  }

  private static long count(String text, String marks) {
    return text.chars().filter(mark -> marks.indexOf(mark) >= 0).count();
  }
}
