package org.precedent.formats.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.CDataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.Range;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.ParseSettings;
import org.jsoup.parser.Parser;
import org.jsoup.parser.Tag;
import org.jsoup.parser.TagSet;
import org.jsoup.select.NodeFilter;

/**
 * Cuts HTML into text and markup by jsoup's positions, so that the markup can be written back as it
 * was. It takes jsoup's XML tree, because the HTML tree adds and moves elements as a browser does.
 */
final class HtmlScanner implements NodeFilter {
  private static final Pattern END_TAG = Pattern.compile("</([^\\s/<>]*+)[^>]*+>");

  private static final Pattern UNTRANSLATED =
      Pattern.compile(
          "(?i)\\s(?:translate=[\"']?no\\b|class=[\"']?[\\w -]{0,500}\\bnotranslate\\b)");

  private static final Set<String> RAW = Set.of("script", "style", "textarea");
  private static final Set<String> VOID = Set.of("br", "hr", "img", "input", "link", "meta", "wbr");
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

  /** A piece of the text, and the offset at which it starts. */
  record Span(Kind kind, String text, int start) {
    int end() {
      return start + text.length();
    }
  }

  private final String html;
  private final List<Span> spans = new ArrayList<>();
  private int at;

  private HtmlScanner(String html) {
    this.html = html;
  }

  /** Spans that make up the whole text, in order. */
  static List<Span> scan(String html) {
    TagSet tags = new TagSet();
    for (String namespace : List.of(Parser.NamespaceXml, Parser.NamespaceHtml)) {
      RAW.forEach(name -> tags.add(new Tag(name, namespace).set(Tag.Data)));
      VOID.forEach(name -> tags.add(new Tag(name, namespace).set(Tag.Void)));
    }
    HtmlScanner scanner = new HtmlScanner(html);
    Parser.xmlParser()
        .settings(ParseSettings.htmlDefault)
        .tagSet(tags)
        .setTrackPosition(true)
        .parseInput(html, "")
        .childNodes()
        .forEach(node -> node.filter(scanner));
    scanner.addEndTags(html.length());
    return scanner.spans;
  }

  /** Whether a start tag asks that its element stay as it is. */
  static boolean isUntranslated(String tag) {
    return UNTRANSLATED.matcher(tag).find();
  }

  @Override
  public FilterResult head(Node node, int depth) {
    Range range = node.sourceRange();
    addEndTags(range.startPos());
    if (!(node instanceof Element element)) {
      add(
          node instanceof TextNode && !(node instanceof CDataNode) ? Kind.TEXT : Kind.BREAK,
          range.endPos());
      return FilterResult.CONTINUE;
    }
    String name = element.normalName();
    boolean kept =
        RAW.contains(name)
            || CODE.contains(name)
            || isUntranslated(
                html.substring(at, Math.max(at, Math.min(range.endPos(), html.length()))));
    Range closer = element.endSourceRange();
    boolean whole = kept && closer.isTracked() && !closer.isImplicit();
    add(
        !INLINE.contains(name) ? Kind.BREAK : kept ? Kind.KEPT : Kind.TAG,
        (whole ? closer : range).endPos());
    return whole ? FilterResult.SKIP_ENTIRELY : FilterResult.CONTINUE;
  }

  /** End tags, even those that close nothing, are what lies between one node and the next. */
  private void addEndTags(int end) {
    Matcher tag = END_TAG.matcher(html);
    while (at < end && tag.region(at, end).lookingAt()) {
      add(
          INLINE.contains(tag.group(1).toLowerCase(Locale.ROOT)) ? Kind.TAG : Kind.BREAK,
          tag.end());
    }
    add(Kind.BREAK, end);
  }

  private void add(Kind kind, int position) {
    // A declaration that the text breaks off ends one place beyond it.
    int end = Math.min(position, html.length());
    if (end > at) {
      spans.add(new Span(kind, html.substring(at, end), at));
      at = end;
    }
  }
}
