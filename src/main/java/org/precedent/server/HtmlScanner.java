package org.precedent.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cuts HTML into text and markup. It builds no tree, so the markup can be written back as it was.
 */
final class HtmlScanner {
  /** A comment, a declaration, or a tag: its slash is group 1 and its name group 2. */
  private static final Pattern MARKUP =
      Pattern.compile(
          "<!--.*?(?:-->|\\z)|<[!?][^>]*+>"
              + "|<(/?)([A-Za-z][^\\s/<>]*+)(?:=\\s*+(?:\"[^\"]*+\"|'[^']*+')|[^<>])*+>",
          Pattern.DOTALL);

  private static final Pattern UNTRANSLATED =
      Pattern.compile("(?i)\\s(?:translate=[\"']?no\\b|class=[\"']?[\\w -]*\\bnotranslate\\b)");

  private static final Set<String> RAW = Set.of("script", "style", "textarea");
  private static final Set<String> CODE =
      Set.of("code", "kbd", "samp", "var", "pre", "svg", "math");
  private static final Set<String> INLINE =
      Set.of(
          ("a abbr b bdi bdo cite code data del dfn em font i img ins kbd mark q s samp small span"
                  + " strong sub sup time tt u var wbr")
              .split(" "));

  enum Kind {
    TEXT,
    /** A tag inside a sentence. */
    TAG,
    /** An element inside a sentence whose content is not translated. */
    KEPT,
    /** Markup that no sentence runs across. */
    BREAK
  }

  record Span(Kind kind, String text) {}

  private HtmlScanner() {}

  /** Spans that make up the whole text, in order. */
  static List<Span> scan(String html) {
    List<Span> spans = new ArrayList<>();
    Matcher markup = MARKUP.matcher(html);
    int at = 0;
    while (markup.find(at)) {
      if (markup.start() > at) {
        spans.add(new Span(Kind.TEXT, html.substring(at, markup.start())));
      }
      String name = markup.group(2) == null ? "" : markup.group(2).toLowerCase(Locale.ROOT);
      boolean opens = !name.isEmpty() && markup.group(1).isEmpty();
      boolean kept =
          opens
              && (RAW.contains(name)
                  || CODE.contains(name)
                  || UNTRANSLATED.matcher(markup.group()).find());
      at = kept ? endOfElement(html, name, markup.end()) : markup.end();
      Kind inline = kept ? Kind.KEPT : Kind.TAG;
      spans.add(
          new Span(
              INLINE.contains(name) ? inline : Kind.BREAK, html.substring(markup.start(), at)));
    }
    if (at < html.length()) {
      spans.add(new Span(Kind.TEXT, html.substring(at)));
    }
    return spans;
  }

  /** The offset after the closing tag. Without one, only a script or the like has any content. */
  private static int endOfElement(String html, String name, int contentStart) {
    boolean raw = RAW.contains(name);
    Matcher tags =
        Pattern.compile("(?i)<(/?)" + Pattern.quote(name) + "(?:\\s[^<>]*+)?>")
            .matcher(html)
            .region(contentStart, html.length());
    int depth = 1;
    while (tags.find()) {
      if (tags.group(1).isEmpty()) {
        depth += raw ? 0 : 1;
      } else if (--depth == 0) {
        return tags.end();
      }
    }
    return raw ? html.length() : contentStart;
  }
}
