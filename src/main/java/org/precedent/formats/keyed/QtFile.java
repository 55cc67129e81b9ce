package org.precedent.formats.keyed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.precedent.formats.LanguageTags;
import org.precedent.formats.Position;
import org.precedent.formats.bytes.SourceText;
import org.precedent.formats.bytes.SourceText.Edit;
import org.precedent.formats.units.MessageFile;
import org.precedent.formats.units.Unit;
import org.precedent.formats.units.UnitEdit;
import org.precedent.formats.xml.XmlChars;
import org.precedent.formats.xml.XmlMarkup;
import org.precedent.formats.xml.XmlNode.Element;
import org.precedent.text.Language;
import org.precedent.text.message.Message;
import org.precedent.text.message.PluralTable;

/** An open Qt file. A draft is marked "unfinished", and cited in the translator's comment. */
final class QtFile implements MessageFile {
  private final SourceText file;
  private final Element root;
  private final XmlMarkup markup;
  private final List<String> categories;
  private final List<QtMessage> all = new ArrayList<>();
  private final Map<String, QtMessage> live = new LinkedHashMap<>();

  QtFile(SourceText file, Element root, Language language) {
    this.file = file;
    this.root = root;
    markup = new XmlMarkup(file);
    categories = PluralTable.QT.forms(language);
    for (Element context : root.children("context")) {
      String name = context.child("name").map(Element::text).orElse("");
      context.children("message").forEach(message -> all.add(new QtMessage(file, name, message)));
    }
    Map<String, Integer> seen = new HashMap<>();
    for (QtMessage message : all) {
      if (!message.isGone() && !message.part("source").isBlank()) {
        int count = seen.merge(message.key(), 1, Integer::sum);
        live.put(count == 1 ? message.key() : message.key() + "#" + count, message);
      }
    }
  }

  /** A file for a new language: a model's messages without its translations and their comments. */
  static QtFile blank(SourceText model, Element root, Language language) {
    QtFile old = new QtFile(model, root, language);
    List<Edit> edits = new ArrayList<>();
    String tag = old.markup.startTag(root.tag(), Map.of("language", LanguageTags.locale(language)));
    edits.add(
        new Edit(
            (int) root.tag().start(),
            (int) root.tag().end(),
            root.isEmptyTag() ? tag + "</TS>" : tag));
    for (QtMessage message : old.all) {
      if (message.isGone()) {
        edits.add(old.removal(message.element()));
      } else {
        message
            .element()
            .child("translatorcomment")
            .ifPresent(comment -> edits.add(old.removal(comment)));
        edits.add(old.translation(message, List.of(), true));
      }
    }
    byte[] bytes =
        new SourceText("", model.text(), model.charset(), false).encode(edits, model.charset());
    SourceText text =
        new SourceText(
            model.file(), new String(bytes, model.charset()), model.charset(), model.marked());
    return new QtFile(text, XmlEntries.parse(text, QtFormat.ROOT), language);
  }

  @Override
  public List<Unit> units() {
    return live.entrySet().stream().map(entry -> unit(entry.getKey(), entry.getValue())).toList();
  }

  @Override
  public boolean marksDrafts() {
    return true;
  }

  @Override
  public List<Defect> defects() {
    return live.entrySet().stream()
        .filter(entry -> entry.getValue().isPlural() && entry.getValue().type().isEmpty())
        .flatMap(entry -> Defect.ofLackingForms(unit(entry.getKey(), entry.getValue())).stream())
        .toList();
  }

  /** A message goes after the last one of its context, and a new context after all the others. */
  @Override
  public Optional<byte[]> adding(MessageFile other, List<String> keys) {
    QtFile from = (QtFile) other;
    Map<String, Element> last = new HashMap<>();
    all.forEach(message -> last.put(message.context(), message.element()));
    Map<String, String> added = new LinkedHashMap<>();
    keys.stream()
        .map(from.live::get)
        .forEach(
            message ->
                added.merge(
                    message.context(),
                    from.markup.withIndentation(message.element()),
                    String::concat));
    List<Edit> edits = new ArrayList<>();
    added.forEach(
        (context, messages) -> {
          Element sibling = last.get(context);
          edits.add(
              sibling != null
                  ? Edit.insert((int) sibling.end(), messages)
                  : Edit.insert(
                      (int) root.contentEnd(),
                      "<context>\n    <name>"
                          + escape(context)
                          + "</name>"
                          + messages
                          + "\n</context>\n"));
        });
    return root.isEmptyTag() ? Optional.empty() : file.adopting(edits);
  }

  @Override
  public Spliced splice(List<UnitEdit> unitEdits) {
    List<Edit> edits = new ArrayList<>();
    List<String> refused = new ArrayList<>();
    for (UnitEdit edit : unitEdits) {
      QtMessage message = live.get(edit.key());
      if (message == null || !fits(edit.translations(), message)) {
        refused.add(edit.key());
        continue;
      }
      boolean unfinished = edit.state() != Unit.State.REVIEWED || edit.translations().isEmpty();
      comment(message, unfinished ? String.join(" ", edit.citationLines()) : "")
          .ifPresent(edits::add);
      edits.add(translation(message, edit.translations(), unfinished));
    }
    return new Spliced(file.encode(edits, file.charset()), refused);
  }

  private boolean fits(List<String> texts, QtMessage message) {
    return (texts.isEmpty() || texts.size() == formCount(message))
        && texts.stream()
            .flatMapToInt(String::codePoints)
            .allMatch(c -> c < ' ' || XmlChars.isLegal(c));
  }

  /** Transifex gives some languages a form more than Qt uses. Such a form is kept. */
  private int formCount(QtMessage message) {
    long last = message.translations().stream().takeWhile(text -> !text.isEmpty()).count();
    return message.isPlural() ? (int) Math.max(categories.size(), last) : 1;
  }

  private Unit unit(String key, QtMessage message) {
    Message source = new Message(message.part("source"), "qt", message.distinction(), "");
    List<String> texts = message.translations();
    List<Unit.Form> forms =
        IntStream.range(0, formCount(message))
            .mapToObj(
                index ->
                    new Unit.Form(
                        source.withPlural(
                            !message.isPlural()
                                ? ""
                                : index < categories.size() ? categories.get(index) : "other"),
                        index < texts.size() ? texts.get(index) : ""))
            .toList();
    Unit.State state =
        forms.stream().anyMatch(form -> form.translation().isEmpty())
            ? Unit.State.UNTRANSLATED
            : message.type().isEmpty() ? Unit.State.REVIEWED : Unit.State.DRAFT;
    boolean draft = state == Unit.State.DRAFT;
    String note = (message.part("comment") + "\n" + message.part("extracomment")).strip();
    return new Unit(
        key,
        forms,
        state,
        note,
        position(message),
        draft ? message.citation() : "",
        draft ? message.part("oldsource") : "");
  }

  private Position position(QtMessage message) {
    return new Position(
        file.file(),
        message.translation().orElse(message.element()).tag().line(),
        message.distinction());
  }

  private Edit translation(QtMessage message, List<String> texts, boolean unfinished) {
    Optional<Element> old = message.translation();
    String type = unfinished ? " type=\"unfinished\"" : "";
    if (old.isPresent() && !texts.isEmpty() && texts.equals(message.translations())) {
      int start = (int) old.get().tag().start();
      int end = (int) old.get().tag().end();
      String rest =
          markup
              .raw(start + "<translation".length(), end)
              .replaceFirst("\\stype\\s*=\\s*[\"']\\w*[\"']", "");
      return new Edit(start, end, "<translation" + type + rest);
    }
    String content = texts.isEmpty() ? "" : escape(texts.get(0));
    String newLine = newLine(message);
    if (message.isPlural()) {
      Optional<Element> form = old.flatMap(found -> found.child("numerusform"));
      String inner =
          form.map(markup::indentation).orElse(newLine.isEmpty() ? "" : newLine + "    ");
      content =
          (texts.isEmpty() ? Collections.nCopies(categories.size(), "") : texts)
                  .stream()
                      .map(text -> inner + "<numerusform>" + escape(text) + "</numerusform>")
                      .collect(Collectors.joining())
              + (inner.isEmpty() ? "" : newLine);
    }
    String element = "<translation" + type + ">" + content + "</translation>";
    return old.map(found -> new Edit((int) found.tag().start(), (int) found.end(), element))
        .orElseGet(
            () ->
                message.element().isEmptyTag()
                    ? Edit.insert(0, "")
                    : Edit.insert(lastPartEnd(message), newLine + element));
  }

  private Optional<Edit> comment(QtMessage message, String citation) {
    if (citation.equals(message.citation())) {
      return Optional.empty();
    }
    String own = message.ownComment();
    String text =
        citation.isEmpty()
            ? own
            : (own.isEmpty() ? "" : own + "\n") + UnitEdit.CITATION_PREFIX + citation;
    String element = "<translatorcomment>" + escape(text) + "</translatorcomment>";
    Optional<Element> old = message.element().child("translatorcomment");
    if (old.isPresent()) {
      return old.map(
          found ->
              text.isEmpty()
                  ? removal(found)
                  : new Edit((int) found.tag().start(), (int) found.end(), element));
    }
    return Optional.of(
        message
            .translation()
            .map(found -> Edit.insert((int) found.tag().start(), element + newLine(message)))
            .orElseGet(() -> Edit.insert(lastPartEnd(message), newLine(message) + element)));
  }

  private Edit removal(Element element) {
    int start = (int) element.tag().start();
    String space = markup.indentation(element);
    return new Edit(
        file.text().startsWith(space, start - space.length()) ? start - space.length() : start,
        (int) element.end(),
        "");
  }

  private String newLine(QtMessage message) {
    return message.element().child("source").map(markup::indentation).orElse("");
  }

  private static int lastPartEnd(QtMessage message) {
    List<Element> parts = message.element().elements();
    return (int)
        (parts.isEmpty() ? message.element().tag().end() : parts.get(parts.size() - 1).end());
  }

  /** Escapes as lupdate does, so that its next run changes nothing. */
  private String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      escaped.append(
          switch (c) {
            case '"' -> "&quot;";
            case '\'' -> "&apos;";
            default ->
                c < ' ' && !XmlChars.isLegal(c)
                    ? "<byte value=\"x" + Integer.toHexString(c) + "\"/>"
                    : markup.escape(Character.toString(c));
          });
    }
    return escaped.toString();
  }
}
