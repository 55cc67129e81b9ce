package org.precedent.formats.keyed;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.bytes.SourceText;
import org.precedent.formats.join.Entry;
import org.precedent.formats.join.Extent;
import org.precedent.formats.join.TextLines;
import org.precedent.formats.xml.XmlChars;
import org.precedent.formats.xml.XmlNode.Element;
import org.precedent.formats.xml.XmlUnits;

/** Makes entries of the elements of an XML file. */
final class XmlEntries {
  private static final Pattern FIRST_TAG =
      Pattern.compile("(?s)<!--.*?(?:-->|\\z)|<([A-Za-z][-\\w.:]*+)");

  private XmlEntries() {}

  /** Whether a file's root has this name, or may have, if a long comment hides it. */
  static boolean hasRoot(FileContent file, String name) {
    String head = file.head();
    return FIRST_TAG
        .matcher(head)
        .results()
        .filter(found -> found.group(1) != null)
        .findFirst()
        .map(found -> found.group(1).equals(name))
        .orElseGet(
            () ->
                head.contains("<!")
                    && new String(file.bytes(), ISO_8859_1).replace("\0", "").contains("<" + name));
  }

  /** The root element, which must have this name. */
  static Element parse(SourceText file, String name) {
    String root = name.toLowerCase(Locale.ROOT);
    List<Element> found = new ArrayList<>();
    XmlUnits.read(
        file.file(),
        new StringReader(file.text()),
        root,
        Set.of(root),
        (element, around) -> found.add(element));
    return found.get(0);
  }

  static Extent extent(Element element) {
    return new Extent(
        (int) element.tag().start(),
        (int) element.tag().end(),
        (int) element.contentEnd(),
        (int) element.end());
  }

  /** An element's character data, which must be legal. */
  static String characters(SourceText file, Element element) {
    String text = element.text();
    if (text.indexOf(XmlChars.ENTITY) >= 0) {
      throw TextLines.error(
          file,
          (int) element.tag().start(),
          "the text has an entity of its own; write the text out");
    }
    return text;
  }

  static Entry text(String key, SourceText file, Element element, String text) {
    return opened(Entry.text(key, file.text(), extent(element), text), element);
  }

  static Entry group(String key, SourceText file, Element element, List<Entry> children) {
    return opened(Entry.group(key, file.text(), extent(element), children), element);
  }

  /** The comment that ends just before an offset, on its line or the one above. */
  static String commentBefore(String text, int from, int offset) {
    String gap = text.substring(from, offset);
    int end = gap.lastIndexOf("-->");
    int start = gap.lastIndexOf("<!--", end);
    boolean adjacent = start >= 0 && start + 4 <= end && gap.substring(end).lines().count() <= 2;
    return adjacent ? gap.substring(start + 4, end) : "";
  }

  private static Entry opened(Entry entry, Element element) {
    return element.isEmptyTag() ? entry.as(Entry.Role.HOLLOW) : entry;
  }
}
