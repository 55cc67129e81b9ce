package org.precedent.formats.xml;

import java.io.StringReader;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.precedent.formats.LanguageTags;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.bytes.SourceText;
import org.precedent.formats.units.MessageFile;
import org.precedent.formats.units.Unit;
import org.precedent.formats.units.UnitEdit;
import org.precedent.formats.units.UnitKeys;
import org.precedent.io.Progress;
import org.precedent.text.message.MessageSyntaxes;

/**
 * The units of an XLIFF file: one for each segment, or for each sentence where those are marked.
 */
final class XliffMessages implements MessageFile {
  /**
   * A unit and its place.
   *
   * @param foreign whether its target is text in another language, which must go before the file
   *     can name the new one
   */
  record Placed(Unit unit, XliffSegment segment, InlineText text, boolean foreign) {}

  private final FileContent content;
  private final SourceText source;
  private final ReadOptions options;
  private final boolean starting;
  private final Progress progress;
  private final LanguageTags tags = new LanguageTags();
  private final UnitKeys keys = new UnitKeys();

  /** Those of one XLIFF unit stay together, as they share its target or its notes. */
  private final List<List<Placed>> groups = new ArrayList<>();

  private final List<XliffUnit> others = new ArrayList<>();
  private String syntax;

  /** When starting a new language, a file for any language suits, and all its targets go. */
  XliffMessages(FileContent content, ReadOptions options, boolean starting, Progress progress) {
    this.content = content;
    this.source = SourceText.decode(content, options.text(), SourceText.XML_ENCODING);
    this.options = options;
    syntax = MessageSyntaxes.ofFileName(content.name());
    this.starting = starting;
    this.progress = progress;
    XmlUnits.read(
        source.file(), new StringReader(source.text()), "xliff", XliffReader.VISITED, this::visit);
    // One document can hold files for several languages.
    if (groups.isEmpty() && !others.isEmpty()) {
      throw LanguageTags.unsuitable(
          source.file(), others.get(0).sourceLanguage(), others.get(0).targetLanguage(), options);
    }
  }

  @Override
  public List<Unit> units() {
    return groups.stream().flatMap(List::stream).map(Placed::unit).toList();
  }

  @Override
  public boolean marksDrafts() {
    return true;
  }

  @Override
  public Optional<Instant> date() {
    return groups.stream()
        .flatMap(List::stream)
        .flatMap(placed -> placed.segment().date().stream())
        .max(Comparator.naturalOrder());
  }

  /** A unit goes after the last one of its file and group, which this document must have. */
  @Override
  public Optional<byte[]> adding(MessageFile other, List<String> added) {
    XliffMessages from = (XliffMessages) other;
    Set<String> wanted = Set.copyOf(added);
    Map<List<String>, XmlNode.Element> last = new HashMap<>();
    groups.stream()
        .flatMap(List::stream)
        .map(placed -> placed.segment().unit())
        .forEach(unit -> last.put(unit.home(), unit.element()));
    XmlMarkup markup = new XmlMarkup(from.source);
    List<SourceText.Edit> edits = new ArrayList<>();
    for (List<Placed> group : from.groups) {
      if (group.stream().anyMatch(placed -> wanted.contains(placed.unit().key()))) {
        XliffUnit unit = group.get(0).segment().unit();
        XmlNode.Element sibling = last.get(unit.home());
        if (sibling == null) {
          return Optional.empty();
        }
        String text = markup.withIndentation(unit.element());
        for (Placed placed : group) {
          Optional<XmlNode.Element> target = placed.segment().holder().child("target");
          if (placed.foreign() && target.isPresent()) {
            text = text.replace(markup.withIndentation(target.get()), "");
          }
        }
        edits.add(SourceText.Edit.insert((int) sibling.end(), text));
      }
    }
    return source.adopting(edits);
  }

  @Override
  public Spliced splice(List<UnitEdit> edits) {
    Map<String, UnitEdit> waiting = new HashMap<>();
    edits.forEach(edit -> waiting.put(edit.key(), edit));
    XmlMarkup markup = new XmlMarkup(source);
    List<XliffEditor> editors = new ArrayList<>();
    boolean writes = starting;
    for (List<Placed> group : groups) {
      XliffEditor editor = new XliffEditor(group, markup, options.target());
      editors.add(editor);
      for (Placed placed : group) {
        UnitEdit edit = waiting.get(placed.unit().key());
        if (edit == null || !edit.fits(placed.unit())) {
          continue;
        }
        if (editor.apply(placed, edit)) {
          waiting.remove(edit.key());
          writes |= !edit.translations().isEmpty();
        } else {
          progress.note(
              placed.unit().position()
                  + ": left as it was, since the translation does not keep its inline codes");
        }
      }
    }
    List<SourceText.Edit> changes = new ArrayList<>(writes ? nameLanguage(markup) : List.of());
    for (XliffEditor editor : editors) {
      changes.addAll(editor.changes(writes));
    }
    return new Spliced(
        changes.isEmpty() ? content.bytes() : source.encode(changes, source.charset()),
        edits.stream().map(UnitEdit::key).filter(waiting::containsKey).toList());
  }

  /** The edits that make a template name the target language. */
  private Set<SourceText.Edit> nameLanguage(XmlMarkup markup) {
    Set<SourceText.Edit> edits = new LinkedHashSet<>();
    for (List<Placed> group : groups) {
      XliffUnit unit = group.isEmpty() ? null : group.get(0).segment().unit();
      if (unit != null && (starting || !tags.matches(unit.targetLanguage(), options.target()))) {
        Map<String, String> language =
            Map.of(unit.isVersion2() ? "trgLang" : "target-language", options.target().tag());
        unit.ancestor(unit.isVersion2() ? "xliff" : "file")
            .ifPresent(tag -> edits.add(markup.retag(tag, language)));
      }
    }
    return edits;
  }

  private void visit(XmlNode.Element element, List<XmlNode.Tag> ancestors) {
    XliffUnit unit = new XliffUnit(element, ancestors);
    if (element.tag().name().equals("tool")) {
      syntax = XliffReader.syntaxOf(element, source.file());
    } else if (!tags.suit(unit.sourceLanguage(), starting ? "" : unit.targetLanguage(), options)) {
      others.add(unit);
    } else {
      List<XliffSegment> segments = unit.isTranslatable() ? unit.segments() : List.of();
      List<Placed> group = new ArrayList<>();
      for (int index = 0; index < segments.size(); index++) {
        place(segments.get(index), segments.size() == 1 ? "" : "/" + (index + 1))
            .ifPresent(group::add);
      }
      groups.add(group);
    }
  }

  private Optional<Placed> place(XliffSegment segment, String number) {
    XliffUnit unit = segment.unit();
    InlineText text = segment.text();
    String translation = segment.target().map(text::translation).map(InlineText::text).orElse("");
    boolean template = !tags.allows(unit.targetLanguage(), options.target());
    boolean foreign = starting || (template && translation.equals(text.text()));
    Unit.State state = foreign ? Unit.State.UNTRANSLATED : segment.state(text, translation);
    boolean closed = !starting && (segment.isLocked() || segment.isApproved()) && !foreign;
    if (text.text().isBlank()
        || text.hasIllegalCharacter()
        || (closed && state != Unit.State.REVIEWED)) {
      return Optional.empty();
    }
    String file = unit.ancestor("file").map(tag -> tag.attribute("original", "id")).orElse("");
    String id = unit.element().tag().attribute("id", "resname");
    Unit.Form form =
        new Unit.Form(
            segment.message(text, syntax), state == Unit.State.UNTRANSLATED ? "" : translation);
    String citation =
        unit.citations().stream().map(XmlNode::text).collect(Collectors.joining("\n"));
    boolean cited = state == Unit.State.DRAFT || number.isEmpty();
    Unit read =
        new Unit(
            keys.unique(file + "/" + (id.isEmpty() ? text.text() : id) + number),
            List.of(form),
            state,
            unit.note(),
            segment.origin(source.file()),
            cited ? citation : "",
            "");
    return Optional.of(new Placed(read, segment, text, foreign));
  }
}
