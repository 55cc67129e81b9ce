package org.precedent.formats.keyed;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.precedent.formats.Excerpt;
import org.precedent.formats.LanguageTags;
import org.precedent.formats.bytes.SourceText;
import org.precedent.formats.join.Destination;
import org.precedent.formats.join.Entry;
import org.precedent.formats.join.Entry.Role;
import org.precedent.formats.join.Extent;
import org.precedent.formats.join.FileStyle;
import org.precedent.formats.join.KeyedFormat;
import org.precedent.formats.join.NewValue;
import org.precedent.formats.join.TextLines;
import org.precedent.text.message.Message;

/**
 * Flutter's application resource bundles. Only the source needs the metadata under {@code @key}.
 */
final class ArbFormat implements KeyedFormat {
  private static final String LOCALE = "@@locale";
  private static final String ESCAPED = "arb-escaped";

  @Override
  public String name() {
    return "arb";
  }

  @Override
  public List<String> extensions() {
    return List.of("arb");
  }

  @Override
  public Entry source(SourceText file, Destination destination) {
    Entry root = parse(file);
    String locale = '"' + destination.locale().replace('-', '_') + '"';
    List<Entry> entries = new ArrayList<>();
    entries.add(
        new Entry(
            LOCALE,
            Role.COPIED,
            Extent.NONE,
            '"' + LOCALE + "\": ",
            locale,
            "",
            Message.of(""),
            List.of(),
            ""));
    String syntax = destination.dialect().equals(ESCAPED) ? ESCAPED : "arb";
    root.children().stream()
        .filter(entry -> !entry.key().equals(LOCALE))
        .forEach(entry -> entries.add(entry.withSyntax(syntax)));
    return root.withChildren(entries);
  }

  @Override
  public Entry target(SourceText file, Entry source, Destination destination) {
    Entry root = parse(file);
    Optional<Entry> locale = root.child(LOCALE);
    LanguageTags tags = new LanguageTags();
    // A copy of the source, made to start a translation, may still name the source's language.
    if (locale.isPresent()
        && !tags.allows(locale.get().value(), destination.target())
        && !tags.allows(locale.get().value(), destination.source())) {
      throw TextLines.error(
          file,
          locale.get().extent().start(),
          "the file is for %s, not %s; correct @@locale, or use another file"
              .formatted(Excerpt.of(locale.get().value()), destination.target()));
    }
    return root;
  }

  @Override
  public String spell(NewValue value, FileStyle style) {
    return JsonEntries.quote(value.text(), style);
  }

  private static Entry parse(SourceText file) {
    Entry root = JsonEntries.parse(file);
    Map<String, Entry> byKey = root.byKey();
    List<Entry> entries = new ArrayList<>();
    for (Entry entry : root.children()) {
      Entry metadata = byKey.get("@" + entry.key());
      if (entry.key().startsWith("@") || entry.isContainer()) {
        entries.add(entry.as(Role.METADATA));
      } else {
        entries.add(
            entry.withNote(metadata == null ? "" : JsonEntries.string(metadata, "description")));
      }
    }
    return root.withChildren(entries);
  }
}
