package org.precedent.formats.keyed;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.precedent.formats.TextOptions;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.bytes.SourceText;
import org.precedent.formats.join.Destination;
import org.precedent.formats.join.Entry;
import org.precedent.formats.join.Entry.Role;
import org.precedent.formats.join.Extent;
import org.precedent.formats.join.FileStyle;
import org.precedent.formats.join.KeyedFormat;
import org.precedent.formats.join.NewValue;
import org.precedent.formats.join.TextLines;
import org.precedent.formats.xml.XmlMarkup;
import org.precedent.formats.xml.XmlNode.Element;

/** Apple's property lists of plurals. A message is a format string and its variables' forms. */
final class StringsDictFormat implements KeyedFormat {
  /** A format string that only names a variable, and so has nothing to translate. */
  private static final Pattern ONLY_VARIABLE = Pattern.compile("%(?:\\d++\\$)?#@[^@]++@");

  @Override
  public String name() {
    return "stringsdict";
  }

  @Override
  public List<String> extensions() {
    return List.of("stringsdict");
  }

  @Override
  public SourceText decode(FileContent file, TextOptions options) {
    return SourceText.decode(file, options, SourceText.XML_ENCODING);
  }

  @Override
  public Entry source(SourceText file, Destination destination) {
    Element dictionary =
        XmlEntries.parse(file, "plist")
            .child("dict")
            .orElseThrow(
                () ->
                    TextLines.error(
                        file,
                        0,
                        "the property list has no <dict>; check that it is the right file"));
    return XmlEntries.group("", file, dictionary, entries(file, dictionary));
  }

  @Override
  public String spell(NewValue value, FileStyle style) {
    return new XmlMarkup(style.file()).escape(value.text());
  }

  private static List<Entry> entries(SourceText file, Element dictionary) {
    List<Element> elements = dictionary.elements();
    List<Entry> entries = new ArrayList<>();
    for (int index = 0; index < elements.size(); index += 2) {
      Element key = elements.get(index);
      if (!key.tag().name().equals("key") || index + 1 == elements.size()) {
        throw TextLines.error(
            file,
            (int) key.tag().start(),
            "a <dict> must hold a <key> and then its value; add what is missing");
      }
      entries.add(entry(file, key, elements.get(index + 1)));
    }
    return entries;
  }

  private static Entry entry(SourceText file, Element keyElement, Element value) {
    String key = keyElement.text();
    Extent own = XmlEntries.extent(value);
    Extent at =
        new Extent((int) keyElement.tag().start(), own.valueStart(), own.valueEnd(), own.end());
    boolean dictionary = value.tag().name().equals("dict");
    Entry entry =
        dictionary
            ? Entry.group(key, file.text(), at, entries(file, value)).asPlural()
            : Entry.text(key, file.text(), at, XmlEntries.characters(file, value))
                .withSyntax("apple");
    if (value.isEmptyTag()) {
      return entry.as(Role.HOLLOW);
    }
    if (dictionary) {
      // The variants for devices also have an "other", which is no plural form.
      boolean plural = entry.child("NSStringFormatSpecTypeKey").isPresent();
      return plural
          ? entry
          : entry.withChildren(
              entry.children().stream().map(child -> child.withPlural("")).toList());
    }
    boolean data =
        key.startsWith("NSStringFormat") || ONLY_VARIABLE.matcher(entry.value()).matches();
    return data || !value.tag().name().equals("string") ? entry.as(Role.COPIED) : entry;
  }
}
