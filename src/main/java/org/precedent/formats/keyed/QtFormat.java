package org.precedent.formats.keyed;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.precedent.formats.Excerpt;
import org.precedent.formats.LanguageTags;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.TextOptions;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.bytes.SourceText;
import org.precedent.formats.join.TextLines;
import org.precedent.formats.units.FileFormat;
import org.precedent.formats.units.MessageFile;
import org.precedent.formats.units.StatedLanguages;
import org.precedent.formats.xml.XmlNode.Element;
import org.precedent.io.Progress;
import org.precedent.text.Language;

/** Qt Linguist's {@code .ts} files, which hold each source beside its translation. */
final class QtFormat implements FileFormat {
  static final String ROOT = "TS";

  @Override
  public String name() {
    return "qt";
  }

  @Override
  public Kind kind() {
    return Kind.BILINGUAL;
  }

  @Override
  public List<String> extensions() {
    return List.of("ts");
  }

  /** TypeScript has the same extension, and may have an XML tag anywhere but at its start. */
  @Override
  public boolean recognises(FileContent file) {
    return file.head().matches("(?s)[^!-~]*+<.*") && XmlEntries.hasRoot(file, ROOT);
  }

  @Override
  public StatedLanguages languages(FileContent file) {
    Element root = XmlEntries.parse(decode(file, TextOptions.DEFAULT), ROOT);
    LanguageTags tags = new LanguageTags();
    return new StatedLanguages(
        tags.parse(root.tag().attribute("sourcelanguage")),
        tags.parse(root.tag().attribute("language")).stream().toList());
  }

  /** A template, which names no language or the source's, becomes a file for the target's. */
  @Override
  public MessageFile open(
      FileContent file, @Nullable FileContent translated, ReadOptions options, Progress progress) {
    return read(file, false, options);
  }

  @Override
  public MessageFile start(FileContent model, ReadOptions options, Progress progress) {
    return read(model, true, options);
  }

  /** The model of a new file may be in any target language, but must have the same source. */
  private static MessageFile read(FileContent file, boolean starting, ReadOptions options) {
    SourceText text = decode(file, options.text());
    Element root = XmlEntries.parse(text, ROOT);
    String from = root.tag().attribute("sourcelanguage");
    String to = root.tag().attribute("language");
    LanguageTags tags = new LanguageTags();
    Language target = options.target();
    boolean template = starting || tags.fit(to, options.source()) > tags.fit(to, target);
    if (!tags.allows(from, options.source()) || !(template || tags.allows(to, target))) {
      throw TextLines.error(
          text,
          (int) root.tag().start(),
          "the file is for translation %sinto %s, not from %s into %s; use another store, or correct its languages"
              .formatted(
                  from.isEmpty() ? "" : "from " + Excerpt.of(from) + " ",
                  Excerpt.of(to),
                  options.source(),
                  target));
    }
    return template ? QtFile.blank(text, root, target) : new QtFile(text, root, target);
  }

  private static SourceText decode(FileContent file, TextOptions options) {
    TextLines.checkSize(file.name(), file.bytes());
    return SourceText.decode(file, options, SourceText.XML_ENCODING);
  }
}
