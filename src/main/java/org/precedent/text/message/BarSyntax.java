package org.precedent.text.message;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The dialects in which bars part a message's plural forms: {@code one apple|:count apples}. A form
 * may begin with the numbers that it serves, as in {@code {0}} or {@code [2,*]}.
 *
 * @param count the placeholder that shows that the forms are the language's plural forms; empty if
 *     the program counts them in the same way in every language
 */
record BarSyntax(RuleSyntax rules, String count) implements MessageSyntax {
  private static final String NUMBER = " ?[-+]?(?:[\\d.]{1,12}|\\*|Inf) ?";
  private static final Pattern RANGE =
      Pattern.compile("[{\\[\\]]" + NUMBER + "(?:," + NUMBER + "){0,20}[}\\[\\]]");

  private static final Pattern EMPTY_FORM = Pattern.compile("\\A\\s*+\\||\\|\\s*+(?:\\||\\z)");

  /** Whether each form begins with its numbers. Braces alone may be arguments, as in "{0}|{1}". */
  static boolean hasRanges(String text) {
    return text.indexOf('|') > 0
        && (text.contains("[") || text.contains("]"))
        && Stream.of(text.split("\\|", -1))
            .allMatch(form -> RANGE.matcher(form.stripLeading()).lookingAt());
  }

  @Override
  public String name() {
    return rules.name();
  }

  @Override
  public MessageParts read(String text) {
    MessageParts parts = withEmptyFormsChecked(rules.read(text));
    List<Selection.Branch> branches = new ArrayList<>();
    int start = 0;
    for (int at = text.indexOf('|'); at >= 0; at = text.indexOf('|', at + 1)) {
      if (isSeparator(parts, at)) {
        branches.add(branch(text, start, at, branches.isEmpty()));
        start = at;
      }
    }
    if (branches.isEmpty()) {
      return parts;
    }
    branches.add(branch(text, start, text.length(), false));
    boolean listed =
        !count.isEmpty()
            && text.contains(count)
            && branches.stream().allMatch(branch -> branch.key().isEmpty());
    Selection.Kind kind = listed ? Selection.Kind.LISTED_PLURAL : Selection.Kind.FIXED;
    Selection selection = new Selection(kind, listed ? count : "", 0, text.length(), branches);
    List<Placeholder> all =
        Stream.concat(selection.marks(text).stream(), parts.placeholders().stream()).toList();
    return new MessageParts(text, all, List.of(selection), List.of(), parts.error());
  }

  /** The compiler of vue-i18n takes every bar for a separator, and refuses an empty form. */
  private MessageParts withEmptyFormsChecked(MessageParts parts) {
    if (!rules.escapes().containsKey('|') || !parts.isWellFormed()) {
      return parts;
    }
    char[] text = parts.text().toCharArray();
    parts.placeholders().forEach(found -> Arrays.fill(text, found.start(), found.end(), 'x'));
    return EMPTY_FORM.matcher(new String(text)).find()
        ? parts.withError("a | has no plural form on one side; write {'|'} to show one")
        : parts;
  }

  /** Bars side by side are taken for text, and so is one at the start unless there is a count. */
  private boolean isSeparator(MessageParts parts, int at) {
    if (!count.isEmpty() && parts.text().contains(count) && at == 0) {
      return true;
    }
    return at > 0
        && parts.text().charAt(at - 1) != '|'
        && !parts.text().startsWith("||", at)
        && parts.placeholders().stream().noneMatch(found -> found.start() < at && at < found.end());
  }

  private Selection.Branch branch(String text, int start, int end, boolean first) {
    int textStart = first ? 0 : start + 1;
    int from = textStart;
    while (from < end && text.charAt(from) == ' ') {
      from++;
    }
    Matcher range = RANGE.matcher(text).region(from, end);
    return !count.isEmpty() && range.lookingAt()
        ? new Selection.Branch(range.group(), start, range.end(), end, end)
        : new Selection.Branch("", start, textStart, end, end);
  }

  @Override
  public String escape(String words, char next, MessageParts source) {
    String escaped = rules.escape(words, next, source);
    // These dialects have no escape for a bar, so a look-alike stands in.
    boolean splits = !source.selections().isEmpty() || source.text().contains(count);
    return splits && !count.isEmpty() ? escaped.replace('|', '¦') : escaped;
  }

  /** Nothing marks the end of Laravel's :name. */
  @Override
  public boolean isGuess() {
    return count.startsWith(":");
  }
}
