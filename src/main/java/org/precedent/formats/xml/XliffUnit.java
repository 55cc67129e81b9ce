package org.precedent.formats.xml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A {@code trans-unit} of XLIFF 1 or a {@code unit} of XLIFF 2.
 *
 * @param ancestors the start tags around it, outermost first
 */
record XliffUnit(XmlNode.Element element, List<XmlNode.Tag> ancestors) {
  static final Set<String> NAMES = Set.of("trans-unit", "unit");

  /** The author of the notes that hold citations. */
  static final String AUTHOR = "precedent";

  XliffUnit {
    ancestors = List.copyOf(ancestors);
  }

  /** The elements that mark sentences, however deep in formatting they are. */
  static List<XmlNode.Element> marks(XmlNode.Element parent) {
    return parent.elements().stream()
        .flatMap(
            child ->
                child.tag().attribute("mtype").equals("seg")
                    ? Stream.of(child)
                    : marks(child).stream())
        .toList();
  }

  boolean isVersion2() {
    return element.tag().name().equals("unit");
  }

  String sourceLanguage() {
    return inherited("source-language", "srclang");
  }

  String targetLanguage() {
    return inherited("target-language", "trglang");
  }

  boolean isTranslatable() {
    return !inherited("translate").equals("no")
        && !element.tag().attribute("restype").equals("x-gettext-domain-header");
  }

  /** The file and the groups that it is in, as another document would name them. */
  List<String> home() {
    return ancestors.stream()
        .map(tag -> tag.written() + " " + tag.attribute("original", "id"))
        .toList();
  }

  /** The nearest enclosing start tag of a name. */
  Optional<XmlNode.Tag> ancestor(String name) {
    return ancestors.stream()
        .filter(tag -> tag.name().equals(name))
        .reduce((outer, inner) -> inner);
  }

  /**
   * What is translated separately: segments, the sentences of a {@code seg-source}, or the whole.
   */
  List<XliffSegment> segments() {
    List<XliffSegment> segments = new ArrayList<>();
    for (XmlNode.Element holder : isVersion2() ? element.children("segment") : List.of(element)) {
      Optional<XmlNode.Element> target = holder.child("target");
      List<XmlNode.Element> sentences =
          holder.child("seg-source").map(XliffUnit::marks).orElse(List.of());
      Map<String, XmlNode.Element> marks = byAttribute(target.map(XliffUnit::marks), "mid");
      if (sentences.isEmpty()
          || (marks.isEmpty() && !target.map(XmlNode::text).orElse("").isBlank())) {
        holder
            .child("source")
            .ifPresent(
                source ->
                    segments.add(
                        new XliffSegment(this, holder, source, target, Optional.empty(), false)));
        continue;
      }
      Map<String, XmlNode.Element> definitions =
          byAttribute(holder.child("seg-defs").map(XmlNode.Element::elements), "id");
      boolean mixed = marks.values().stream().anyMatch(XliffSegment::isMarkedAsDraft);
      for (XmlNode.Element sentence : sentences) {
        String id = sentence.tag().attribute("mid");
        // Trados writes a space in the id of a split segment as an escape in its mark.
        Optional<XmlNode.Tag> definition =
            Optional.ofNullable(definitions.get(id.replace("_x0020_", " ")))
                .or(() -> Optional.ofNullable(definitions.get(id)))
                .map(XmlNode.Element::tag);
        segments.add(
            new XliffSegment(
                this, holder, sentence, Optional.ofNullable(marks.get(id)), definition, mixed));
      }
    }
    return segments;
  }

  InlineText text(XmlNode.Element source) {
    Map<String, String> originalData = new HashMap<>();
    for (XmlNode.Element list : element.children("originaldata")) {
      list.children("data")
          .forEach(data -> originalData.put(data.tag().attribute("id"), data.text()));
    }
    originalData.remove("");
    return InlineText.of(source, originalData);
  }

  List<XmlNode.Element> notes() {
    return element.child("notes").orElse(element).children("note");
  }

  List<XmlNode.Element> citations() {
    return notes().stream().filter(note -> author(note).equals(AUTHOR)).toList();
  }

  /** What developers and other translators have noted. */
  String note() {
    return notes().stream()
        .filter(note -> !author(note).matches(AUTHOR + "|meaning|location"))
        .map(note -> note.text().strip())
        .collect(Collectors.joining("\n"));
  }

  /** What tells it from units with the same text: Angular's meaning, or gettext's context. */
  String context() {
    Stream<XmlNode.Element> contexts =
        element.children("context-group").stream()
            .flatMap(group -> group.elements().stream())
            .filter(context -> context.tag().attribute("context-type").endsWith("msgctxt"));
    return Stream.concat(notes().stream().filter(note -> author(note).equals("meaning")), contexts)
        .map(context -> context.text().strip())
        .findFirst()
        .orElse("");
  }

  private static String author(XmlNode.Element note) {
    return note.tag().attribute("from", "category");
  }

  private static Map<String, XmlNode.Element> byAttribute(
      Optional<List<XmlNode.Element>> elements, String name) {
    Map<String, XmlNode.Element> found = new HashMap<>();
    elements.orElse(List.of()).forEach(each -> found.putIfAbsent(each.tag().attribute(name), each));
    return found;
  }

  private String inherited(String... names) {
    String value = element.tag().attribute(names);
    for (int index = ancestors.size() - 1; value.isEmpty() && index >= 0; index--) {
      value = ancestors.get(index).attribute(names);
    }
    return value;
  }
}
