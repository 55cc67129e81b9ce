package org.precedent.formats.xml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Turns the tags in a translation back into the elements of its XLIFF source.
 *
 * @param version2 whether the file is XLIFF 2, which can spell the characters that XML forbids
 */
record InlineCodes(InlineText original, XmlMarkup markup, boolean version2) {
  /**
   * The markup of a translation. It is empty unless every code is there, the pairs still nest and
   * those that may not move have not, since anything else would break the file or the product.
   */
  Optional<String> restore(String translation) {
    Map<String, Deque<InlineText.Code>> waiting = new HashMap<>();
    original
        .codes()
        .forEach(
            code -> waiting.computeIfAbsent(code.shown(), shown -> new ArrayDeque<>()).add(code));
    String anyCode =
        waiting.keySet().stream()
            .sorted(Comparator.comparingInt(String::length).reversed())
            .map(Pattern::quote)
            .collect(Collectors.joining("|", "", waiting.isEmpty() ? "(?!)" : ""));
    StringBuilder restored = new StringBuilder();
    List<InlineText.Code> placed = new ArrayList<>();
    Set<String> open = new HashSet<>();
    Deque<String> enclosing = new ArrayDeque<>();
    int copied = 0;
    for (Matcher found = Pattern.compile(anyCode).matcher(translation); found.find(); ) {
      Deque<InlineText.Code> candidates = waiting.getOrDefault(found.group(), new ArrayDeque<>());
      Optional<InlineText.Code> next =
          candidates.stream()
              .filter(
                  code ->
                      switch (code.role()) {
                        case END_TAG -> code.key().equals(enclosing.peek());
                        case CLOSE -> open.contains(code.key());
                        case START_TAG, OPEN, ALONE -> true;
                      })
              .findFirst();
      if (next.isPresent()) {
        InlineText.Code code = next.get();
        candidates.remove(code);
        placed.add(code);
        open.add(code.key());
        if (code.role() == InlineText.Role.START_TAG) {
          enclosing.push(code.key());
        } else if (code.role() == InlineText.Role.END_TAG) {
          enclosing.pop();
        }
        restored
            .append(escape(translation.substring(copied, found.start())))
            .append(markup.raw(code.start(), code.end()));
        copied = found.end();
      } else if (occurrences(found.group(), translation)
          > occurrences(found.group(), original.text())) {
        return Optional.empty();
      }
    }
    boolean sound =
        placed.size() == original.codes().size() && fixed(placed).equals(fixed(original.codes()));
    return sound ? Optional.of(restored + escape(translation.substring(copied))) : Optional.empty();
  }

  private String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      escaped.append(
          version2 && !XmlChars.isLegal(c)
              ? "<cp hex=\"%04X\"/>".formatted(c)
              : markup.escape(Character.toString(c)));
    }
    return escaped.toString();
  }

  private static List<InlineText.Code> fixed(List<InlineText.Code> codes) {
    return codes.stream().filter(InlineText.Code::fixed).toList();
  }

  private static long occurrences(String part, String text) {
    return Pattern.compile(part, Pattern.LITERAL).matcher(text).results().count();
  }
}
