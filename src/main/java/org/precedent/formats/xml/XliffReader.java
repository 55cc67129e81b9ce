package org.precedent.formats.xml;

import java.io.StringReader;
import java.util.List;
import java.util.Set;
import org.precedent.formats.LanguageTags;
import org.precedent.formats.PairCollector;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.Skip;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.bytes.SourceText;
import org.precedent.formats.units.Unit;
import org.precedent.io.Progress;
import org.precedent.text.message.MessageSyntaxes;

/** Streams the finished translations of XLIFF 1.2 and 2.0, in either direction. */
final class XliffReader {
  /** The elements to visit: the units, and the {@code tool} that says what their syntax is. */
  static final Set<String> VISITED = Set.of("trans-unit", "unit", "tool");

  private final FileContent file;
  private final ReadOptions options;
  private final LanguageTags tags = new LanguageTags();
  private final SegmentCollector pairs;
  private String syntax;

  XliffReader(FileContent file, ReadOptions options, Progress progress, PairCollector pairs) {
    this.file = file;
    this.options = options;
    syntax = MessageSyntaxes.ofFileName(file.name());
    this.pairs = new SegmentCollector(file.name(), options, progress, pairs);
  }

  /** The syntax of the messages that a tool extracts, or an empty string. */
  static String syntaxOf(XmlNode.Element tool, String file) {
    String named = MessageSyntaxes.ofFileName(file);
    return switch (tool.tag().attribute("tool-id")) {
      case "symfony" -> named.isEmpty() ? "symfony" : named;
      case "com.apple.dt.xcode" -> "apple";
      default -> named;
    };
  }

  void read() {
    XmlUnits.read(
        file.name(),
        new StringReader(SourceText.decode(file, options.text(), SourceText.XML_ENCODING).text()),
        "xliff",
        VISITED,
        this::visit);
    pairs.finish();
  }

  private void visit(XmlNode.Element element, List<XmlNode.Tag> ancestors) {
    if (element.tag().name().equals("tool")) {
      syntax = syntaxOf(element, file.name());
    } else {
      new XliffUnit(element, ancestors).segments().forEach(this::visit);
    }
  }

  private void visit(XliffSegment segment) {
    String from = segment.unit().sourceLanguage();
    String to = segment.targetLanguage();
    boolean reversed = tags.areReversed(from, to, options);
    if (!tags.allows(from, reversed ? options.target() : options.source())
        || !tags.allows(to, reversed ? options.source() : options.target())) {
      pairs.skipLanguages(List.of(from, to));
      return;
    } else if (!segment.unit().isTranslatable()) {
      pairs.skip(Skip.NOT_TRANSLATABLE);
      return;
    } else if (segment.target().isEmpty()) {
      pairs.skip(Skip.EMPTY_SIDE);
      return;
    }
    InlineText original = segment.text();
    InlineText translation = original.translation(segment.target().get());
    if (translation.text().isBlank()) {
      pairs.skip(Skip.EMPTY_SIDE);
    } else if (segment.state(original, translation.text()) != Unit.State.REVIEWED) {
      pairs.skip(Skip.UNFINISHED);
    } else {
      pairs.add(
          segment.message(original, syntax),
          reversed ? translation : original,
          reversed ? original : translation,
          segment.origin(file.name()),
          segment.date());
    }
  }
}
