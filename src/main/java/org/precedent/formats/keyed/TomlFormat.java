package org.precedent.formats.keyed;

import java.util.List;
import java.util.regex.Pattern;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.bytes.SourceText;
import org.precedent.formats.join.Destination;
import org.precedent.formats.join.Entry;
import org.precedent.formats.join.FileStyle;
import org.precedent.formats.join.KeyedFormat;
import org.precedent.formats.join.NewValue;

/** Messages in TOML: plain keys, tables of them, or Hugo's and go-i18n's tables of plural forms. */
final class TomlFormat implements KeyedFormat {
  /** Hugo's settings have a file for each language too. */
  private static final Pattern CONFIGURATION =
      Pattern.compile(
          "(?:^|[/\\\\])(?:_default[/\\\\].*|(?:Cargo|pyproject|precedent|config|hugo|menus?|params|languages?|book)(?:\\.[-\\w]++)?\\.toml)$");

  @Override
  public String name() {
    return "toml";
  }

  @Override
  public List<String> extensions() {
    return List.of("toml");
  }

  @Override
  public boolean recognises(FileContent file) {
    return !CONFIGURATION.matcher(file.name()).find();
  }

  @Override
  public Entry source(SourceText file, Destination destination) {
    Entry root = TomlParser.parse(file);
    return Dialects.classify(root, Dialects.of(root, file, ""), destination);
  }

  @Override
  public Entry target(SourceText file, Entry source, Destination destination) {
    return TomlParser.parse(file);
  }

  @Override
  public String spell(NewValue value, FileStyle style) {
    String text = value.text();
    boolean literal =
        value.model().startsWith("'")
            && text.codePoints()
                .noneMatch(c -> c == '\'' || Backslashes.isUnprintable(c) || style.escapes(c));
    if (literal) {
      return "'" + text + "'";
    }
    // TOML has no escapes for the halves of a character, and its files are always Unicode.
    return '"'
        + Backslashes.escape(text, "\"", c -> Character.isBmpCodePoint(c) && style.escapes(c))
        + '"';
  }

  @Override
  public boolean isSection(Entry entry) {
    return entry.head().startsWith("[");
  }

  @Override
  public String usualStep() {
    return "";
  }

  /** go-i18n chooses a form by CLDR's rules alone. */
  @Override
  public boolean usesInAnyLanguage(String category) {
    return false;
  }
}
