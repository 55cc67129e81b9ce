package org.precedent.formats.markup;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.precedent.formats.TextOptions;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.bytes.SourceText;
import org.precedent.formats.markup.HtmlScanner.Span;
import org.precedent.text.Language;

/** Web pages: their text, and the attributes that a reader sees or hears. */
final class HtmlFormat implements MarkupFormat {
  private static final Pattern CHARSET =
      Pattern.compile(
          "(?i)<(?:meta|\\?xml)\\s[^<>]{0,200}?(?:charset|encoding)\\s*+=\\s*+[\"']?([-\\w.:]++)");
  private static final Pattern START_TAG =
      Pattern.compile("<([A-Za-z][^\\s/<>]*+)(?:\"[^\"]*+\"|'[^']*+'|[^<>\"']++)*+>");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("(?<=[\\s\"'])([-\\w:@.]++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+'|[^\\s\"'>]++)");
  private static final Pattern DESCRIPTION =
      Pattern.compile(
          "(?i)\\s(?:name|property)=[\"']?(?:og:|twitter:)?(?:description|title|keywords)\\b");
  private static final Pattern BUTTON =
      Pattern.compile("(?i)\\stype=[\"']?(?:submit|button|reset)\\b");
  private static final Set<String> SHOWN =
      Set.of("alt", "title", "placeholder", "aria-label", "label");

  @Override
  public String name() {
    return "html";
  }

  @Override
  public List<String> extensions() {
    return List.of("html", "htm", "xhtml");
  }

  @Override
  public SourceText decode(FileContent file, TextOptions options) {
    return SourceText.decode(file, options, CHARSET);
  }

  @Override
  public List<Passage> passages(SourceText file) {
    FrontMatter front = FrontMatter.of(file.text());
    List<Passage> passages = new ArrayList<>(front.passages());
    passages.addAll(passages(front.blanked(file.text()), 0, file.charset()));
    return passages;
  }

  /** The page names its new language. */
  @Override
  public List<SourceText.Edit> retarget(SourceText file, Language target) {
    List<SourceText.Edit> edits = new ArrayList<>();
    for (Span span : HtmlScanner.scan(file.text())) {
      Matcher tag = START_TAG.matcher(span.text());
      if (span.kind() == HtmlScanner.Kind.BREAK
          && tag.matches()
          && tag.group(1).equalsIgnoreCase("html")) {
        ATTRIBUTE
            .matcher(span.text())
            .results()
            .filter(found -> found.group(1).matches("(?i)(xml:)?lang"))
            .forEach(
                found ->
                    edits.add(
                        new SourceText.Edit(
                            span.start() + found.start(2),
                            span.start() + found.end(2),
                            '"' + target.tag() + '"')));
      }
    }
    return edits;
  }

  /** The passages of HTML that starts at an offset of its file. */
  static List<Passage> passages(String html, int offset, Charset charset) {
    List<Passage> passages = new ArrayList<>();
    for (HtmlRun block : HtmlRun.all(html)) {
      prose(block, offset, charset).ifPresent(passages::add);
      for (Span span : block.spans()) {
        Matcher tag = START_TAG.matcher(span.text());
        if (span.kind() != HtmlScanner.Kind.TEXT
            && tag.lookingAt()
            && !HtmlScanner.isUntranslated(tag.group())) {
          ATTRIBUTE
              .matcher(tag.group())
              .results()
              .filter(found -> isShown(found, tag.group()))
              .forEach(found -> passages.add(attribute(found, offset + span.start(), charset)));
        }
      }
    }
    return passages;
  }

  /** A block without the white space around it, or the tags around all its words. */
  private static Optional<Passage> prose(HtmlRun block, int offset, Charset charset) {
    List<Span> spans = block.spans();
    if (spans.stream()
        .noneMatch(span -> span.kind() == HtmlScanner.Kind.TEXT && hasWords(span.text()))) {
      return Optional.empty();
    }
    boolean mixed = block.isMixed();
    List<Span> core =
        new ArrayList<>(
            mixed
                ? spans
                : spans.stream()
                    .filter(span -> span.kind() == HtmlScanner.Kind.TEXT && !span.text().isBlank())
                    .toList());
    Span first = core.get(0);
    String opening = first.text().stripLeading();
    core.set(0, new Span(first.kind(), opening, first.end() - opening.length()));
    Span last = core.get(core.size() - 1);
    core.set(core.size() - 1, new Span(last.kind(), last.text().stripTrailing(), last.start()));
    HtmlRun trimmed = new HtmlRun(core);
    return Optional.of(
        new Passage(
            offset + core.get(0).start(),
            offset + core.get(core.size() - 1).end(),
            trimmed.text(),
            "html",
            (translation, document) ->
                trimmed
                    .restore(
                        translation,
                        span -> document.between(offset + span.start(), offset + span.end()))
                    .map(html -> encodable(html, charset))));
  }

  private static boolean isShown(MatchResult attribute, String tag) {
    String name = attribute.group(1).toLowerCase(Locale.ROOT);
    return hasWords(attribute.group(2))
        && (SHOWN.contains(name)
            || (name.equals("content") && DESCRIPTION.matcher(tag).find())
            || (name.equals("value") && BUTTON.matcher(tag).find()));
  }

  private static Passage attribute(MatchResult attribute, int offset, Charset charset) {
    String written = attribute.group(2);
    boolean quoted = written.startsWith("\"") || written.startsWith("'");
    String quote = quoted ? written.substring(0, 1) : "\"";
    String value = quoted ? written.substring(1, written.length() - 1) : written;
    return new Passage(
        offset + attribute.start(2),
        offset + attribute.end(2),
        HtmlRun.decode(value).strip(),
        "html",
        (translation, document) -> {
          String escaped =
              HtmlRun.escape(translation).replace(quote, quote.equals("'") ? "&#39;" : "&quot;");
          return Optional.of(quote + encodable(escaped, charset) + quote);
        });
  }

  private static boolean hasWords(String html) {
    return Passage.hasLetters(HtmlRun.decode(html).replaceAll("&#?\\w++;", ""));
  }

  /** A page keeps the encoding that it declares, so what that lacks becomes a reference. */
  private static String encodable(String html, Charset charset) {
    CharsetEncoder encoder = charset.newEncoder();
    return html.codePoints()
        .mapToObj(
            c -> encoder.canEncode(Character.toString(c)) ? Character.toString(c) : "&#" + c + ";")
        .collect(Collectors.joining());
  }
}
