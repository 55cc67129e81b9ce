package org.precedent.formats.xml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.precedent.text.message.Message;
import org.precedent.text.message.MessageSyntaxes;
import org.precedent.text.message.Placeholder;

/** Finds what the two texts of a pair write as inline codes in TMX. */
final class TmxCodes {
  /** The tags that {@link InlineText} makes up for codes whose content it cannot show. */
  private static final Pattern MADE_UP = Pattern.compile("</?(g\\d+)>|<(x\\d+)/>");

  /**
   * A stretch of a text that becomes an element.
   *
   * @param element {@code bpt}, {@code ept} or {@code ph}
   * @param number what ties the halves of a pair, and a source's code to its translation's
   */
  record Code(int start, int end, String element, int number, String content) {}

  private final Message message;
  private final Map<String, Integer> numbers = new HashMap<>();

  /** Whether the made-up tags would be made up again as they are, so need not be written. */
  private final boolean renewable;

  TmxCodes(Message message, String target) {
    this.message = message;
    this.renewable =
        areInOrder(message.text() + target) && arePaired(message.text()) && arePaired(target);
  }

  /** The codes of the source, and then of the target. */
  List<Code> in(String text) {
    List<Code> codes = new ArrayList<>();
    Map<String, Integer> occurrences = new HashMap<>();
    Map<String, Deque<Integer>> unclosed = new HashMap<>();
    for (Placeholder found : MessageSyntaxes.read(message.withText(text)).outermost()) {
      String code = found.text();
      if (!InlineText.FAMILIAR.matcher(code).matches()
          || !code.codePoints().allMatch(XmlChars::isLegal)) {
        continue;
      }
      String content = renewable && MADE_UP.matcher(code).matches() ? "" : code;
      Matcher half = InlineText.HALF_BY_TAG.matcher(code);
      Deque<Integer> starts =
          half.matches()
              ? unclosed.computeIfAbsent(half.group(2), name -> new ArrayDeque<>())
              : null;
      if (starts != null && half.group(1) != null && !starts.isEmpty()) {
        int index = starts.pop();
        Code start = codes.get(index);
        codes.set(
            index, new Code(start.start(), start.end(), "bpt", start.number(), start.content()));
        codes.add(new Code(found.start(), found.end(), "ept", start.number(), content));
        continue;
      } else if (starts != null && half.group(1) == null) {
        starts.push(codes.size());
      }
      String key = code + occurrences.merge(code, 1, Integer::sum);
      numbers.putIfAbsent(key, numbers.size() + 1);
      codes.add(new Code(found.start(), found.end(), "ph", numbers.getOrDefault(key, 0), content));
    }
    return codes;
  }

  /** Whether the made-up tags are numbered from 1 in order of first appearance. */
  private static boolean areInOrder(String text) {
    List<String> names = MADE_UP.matcher(text).results().map(TmxCodes::name).distinct().toList();
    return Stream.iterate(1, number -> number + 1)
        .limit(names.size())
        .allMatch(number -> names.get(number - 1).substring(1).equals(number.toString()));
  }

  /** Whether each made-up tag stands once in a text, and each start tag before its end tag. */
  private boolean arePaired(String text) {
    List<String> all = MADE_UP.matcher(text).results().map(MatchResult::group).toList();
    List<String> found =
        MessageSyntaxes.read(message.withText(text)).outermost().stream()
            .map(Placeholder::text)
            .filter(MADE_UP.asMatchPredicate())
            .toList();
    return all.equals(found.stream().distinct().toList())
        && all.stream()
            .filter(tag -> tag.contains("g"))
            .map(tag -> tag.replace("/", ""))
            .allMatch(
                tag -> all.contains(tag) && all.indexOf(tag) < all.indexOf(tag.replace("<", "</")));
  }

  private static String name(MatchResult tag) {
    return tag.group(1) == null ? tag.group(2) : tag.group(1);
  }
}
