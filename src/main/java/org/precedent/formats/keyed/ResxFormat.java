package org.precedent.formats.keyed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.precedent.formats.TextOptions;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.bytes.SourceText;
import org.precedent.formats.join.Destination;
import org.precedent.formats.join.Entry;
import org.precedent.formats.join.Entry.Role;
import org.precedent.formats.join.FileStyle;
import org.precedent.formats.join.KeyedFormat;
import org.precedent.formats.join.NewValue;
import org.precedent.formats.xml.XmlMarkup;
import org.precedent.formats.xml.XmlNode.Element;

/** The resource files of .NET. Images, sizes and the designer's own entries are left alone. */
final class ResxFormat implements KeyedFormat {
  private static final Pattern DESIGNER = Pattern.compile("^>>|\\.(?:ImageKey|ShortcutKeys|Mask)$");

  private static final Pattern LOCKED = Pattern.compile("\\{Locked ?= ?((?:\"[^\"]*+\"[, ]*+)++)}");
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*+)\"");

  @Override
  public String name() {
    return "resx";
  }

  @Override
  public List<String> extensions() {
    return List.of("resx", "resw");
  }

  @Override
  public SourceText decode(FileContent file, TextOptions options) {
    return SourceText.decode(file, options, SourceText.XML_ENCODING);
  }

  @Override
  public Entry source(SourceText file, Destination destination) {
    Element root = XmlEntries.parse(file, "root");
    List<Entry> entries = new ArrayList<>();
    for (Element element : root.elements()) {
      String kind = element.tag().name();
      String name = element.tag().attribute("name");
      if (kind.equals("data")) {
        entries.add(data(name, file, element));
      } else {
        Entry other = XmlEntries.group(kind + "/" + name, file, element, List.of());
        boolean header = kind.equals("schema") || kind.equals("resheader");
        entries.add(header ? other.copiedFrom(file.text()) : other.as(Role.SKIPPED));
      }
    }
    return XmlEntries.group("", file, root, entries);
  }

  @Override
  public String spell(NewValue value, FileStyle style) {
    return new XmlMarkup(style.file())
        .escape(value.text())
        .replaceAll("\r\n|\r|\n", style.lineEnd());
  }

  private static Entry data(String name, SourceText file, Element data) {
    String type = data.tag().attribute("type", "mimetype");
    String note = data.child("comment").map(Element::text).orElse("");
    Entry whole = XmlEntries.group(name, file, data, List.of());
    if ((!type.isEmpty() && !type.startsWith("System.String"))
        || DESIGNER.matcher(name).find()
        || note.contains("{Locked}")
        || note.contains("@Invariant")) {
      return whole.as(Role.SKIPPED);
    }
    Optional<Element> value = data.child("value");
    if (value.isEmpty()) {
      return whole.as(data.text().isBlank() ? Role.HOLLOW : Role.SKIPPED);
    }
    Entry text =
        XmlEntries.text("value", file, value.get(), XmlEntries.characters(file, value.get()));
    List<Entry> parts =
        new ArrayList<>(
            List.of(text.withMessage(text.message().withSyntax("csharp").locking(locked(note)))));
    data.child("comment")
        .ifPresent(
            comment -> parts.add(XmlEntries.text("comment", file, comment, note).as(Role.SKIPPED)));
    return whole.as(Role.VARIANTS).withChildren(parts).withNote(note);
  }

  /** The parts of a text that its comment locks, as {@code {Locked="Book Store","OK"}} does. */
  private static List<String> locked(String note) {
    return LOCKED
        .matcher(note)
        .results()
        .flatMap(lock -> QUOTED.matcher(lock.group(1)).results())
        .map(part -> part.group(1))
        .toList();
  }
}
