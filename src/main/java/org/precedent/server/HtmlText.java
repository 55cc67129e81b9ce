package org.precedent.server;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.precedent.server.HtmlScanner.Kind;
import org.precedent.server.HtmlScanner.Span;

/**
 * Translates the text of HTML, a block at a time and with its inline tags in place. The result has
 * exactly the tags of the source: whatever else a stored example brings is escaped.
 */
final class HtmlText {
  private static final Pattern REFERENCE =
      Pattern.compile("&(?:#(\\d{1,6})|#[xX](\\p{XDigit}{1,5})|(\\w{2,8}));");
  private static final Pattern BARE_AMPERSAND = Pattern.compile("&(?!#?\\w+;)");
  private static final Pattern EMPTY_ELEMENT = Pattern.compile("<(\\w++)[^<>]*+>\\s*+</\\1>");

  /** The references that are part of words and sentences. Others are copied like placeholders. */
  private static final Map<String, String> PUNCTUATION =
      Map.of(
          "quot", "\"", "apos", "'", "lsquo", "‘", "rsquo", "’", "ldquo", "“", "rdquo", "”",
          "hellip", "…", "ndash", "–", "mdash", "—");

  private final Function<String, List<String>> translator;

  /** For each stretch of the result, its wordings with the best first. */
  private final List<List<String>> stretches = new ArrayList<>();

  private HtmlText(Function<String, List<String>> translator) {
    this.translator = translator;
  }

  /** Different translations, the best first, given the same for plain text. */
  static List<String> translate(String html, Function<String, List<String>> translator) {
    HtmlText result = new HtmlText(translator);
    List<Span> block = new ArrayList<>();
    for (Span span : HtmlScanner.scan(html)) {
      if (span.kind() == Kind.BREAK) {
        result.addBlock(block);
        result.addAlone(span);
        block.clear();
      } else {
        block.add(span);
      }
    }
    result.addBlock(block);
    int most = result.stretches.stream().mapToInt(List::size).max().orElse(1);
    return IntStream.range(0, most).mapToObj(result::wording).distinct().toList();
  }

  private String wording(int rank) {
    return stretches.stream()
        .map(wordings -> wordings.get(rank < wordings.size() ? rank : 0))
        .collect(Collectors.joining());
  }

  /**
   * Where the tags do not survive in a sentence, the text between them is translated bit by bit.
   */
  private void addBlock(List<Span> block) {
    boolean mixed =
        block.stream().filter(span -> span.kind() != Kind.TAG && !span.text().isBlank()).count()
            > 1;
    List<String> whole = mixed ? translateWhole(block) : List.of();
    if (whole.isEmpty()) {
      block.forEach(this::addAlone);
    } else {
      stretches.add(whole);
    }
  }

  private void addAlone(Span span) {
    stretches.add(
        span.kind() == Kind.TEXT && !span.text().isBlank()
            ? translator.apply(decode(span.text())).stream().map(HtmlText::escape).toList()
            : List.of(span.text()));
  }

  private List<String> translateWhole(List<Span> block) {
    StringBuilder source = new StringBuilder();
    Map<String, String> kept = new HashMap<>();
    for (Span span : block) {
      if (span.kind() == Kind.KEPT) {
        String standIn = "<kept n=\"" + kept.size() + "\"/>";
        kept.put(standIn, span.text());
        source.append(standIn);
      } else {
        source.append(span.kind() == Kind.TEXT ? decode(span.text()) : span.text());
      }
    }
    String text = source.toString();
    return translator.apply(text).stream()
        .flatMap(translation -> restore(text, translation, kept).stream())
        .toList();
  }

  /** The translation as HTML, unless it has lost or misplaced a tag. */
  private static Optional<String> restore(
      String source, String translation, Map<String, String> kept) {
    List<Span> due = new ArrayList<>(HtmlScanner.scan(source));
    due.removeIf(span -> span.kind() == Kind.TEXT);
    StringBuilder html = new StringBuilder();
    for (Span span : HtmlScanner.scan(translation)) {
      html.append(
          due.remove(span) ? kept.getOrDefault(span.text(), span.text()) : escape(span.text()));
    }
    boolean sound = due.isEmpty() && faults(translation) <= faults(source);
    return sound ? Optional.of(html.toString()) : Optional.empty();
  }

  /** Counts the empty elements, and the closing tags that come before any is open. */
  private static long faults(String html) {
    long faults = EMPTY_ELEMENT.matcher(html).results().count();
    int open = 0;
    for (Span span : HtmlScanner.scan(html)) {
      if (span.kind() != Kind.TAG) {
        continue;
      }
      if (!span.text().startsWith("</")) {
        open++;
      } else if (open > 0) {
        open--;
      } else {
        faults++;
      }
    }
    return faults;
  }

  private static String decode(String text) {
    return REFERENCE
        .matcher(text.replace("<", "&lt;"))
        .replaceAll(reference -> Matcher.quoteReplacement(character(reference)));
  }

  private static String character(MatchResult reference) {
    if (reference.group(3) != null) {
      return PUNCTUATION.getOrDefault(reference.group(3), reference.group());
    }
    int code =
        reference.group(1) != null
            ? Integer.parseInt(reference.group(1))
            : Integer.parseInt(reference.group(2), 16);
    boolean plain =
        Character.isLetterOrDigit(code) || PUNCTUATION.containsValue(Character.toString(code));
    return plain ? Character.toString(code) : reference.group();
  }

  private static String escape(String text) {
    return BARE_AMPERSAND
        .matcher(text)
        .replaceAll("&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }
}
