package org.precedent.formats.join;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.precedent.formats.Excerpt;
import org.precedent.formats.Position;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.bytes.SourceText;
import org.precedent.formats.join.EntryWriter.Wording;
import org.precedent.formats.units.ConflictMarkers;
import org.precedent.formats.units.FileFormat;
import org.precedent.formats.units.MessageFile;
import org.precedent.formats.units.Unit;
import org.precedent.formats.units.UnitEdit;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;

/**
 * A source file joined with its translation. Each splice is read back before it is returned, and an
 * edit that does not come back as it was given is refused.
 */
final class JoinedFile implements MessageFile {
  private final KeyedFormat format;
  private final Destination destination;
  private final ParsedFile source;
  private final ParsedFile target;
  private final KeyJoin join;

  private JoinedFile(
      KeyedFormat format, Destination destination, ParsedFile source, SourceText text) {
    this.format = format;
    this.destination = destination;

    Entry root =
        text.text().isBlank()
            ? Entry.root("", List.of())
            : format.target(text, source.root(), destination);
    target = new ParsedFile(text, root);
    Entry shaped = format.shapedLike(source.root(), root);
    this.source = new ParsedFile(source.text(), source.lines(), shaped);
    join = new KeyJoin(format, this.source, root, destination.target());
  }

  static JoinedFile open(
      KeyedFormat format,
      FileContent file,
      @Nullable FileContent translated,
      ReadOptions options,
      Progress progress) {
    TextLines.checkSize(file.name(), file.bytes());
    SourceText text = ConflictMarkers.refuse(format.decode(file, options.text()));
    String name = translated == null ? "" : translated.name();
    SourceText target = new SourceText(name, "", text.charset(), text.marked());
    if (format.kind() == FileFormat.Kind.BILINGUAL) {
      target = text;
    } else if (translated != null && translated.bytes().length > 0) {
      TextLines.checkSize(name, translated.bytes());
      target = ConflictMarkers.refuse(format.decode(translated, options.text()));
    }
    Destination destination =
        new Destination(options.source(), options.target(), target.file(), options.dialect());
    return new JoinedFile(
        format, destination, new ParsedFile(text, format.source(text, destination)), target);
  }

  @Override
  public List<Unit> units() {
    return join.units().entrySet().stream()
        .map(unit -> unit(unit.getKey(), unit.getValue()))
        .toList();
  }

  @Override
  public boolean marksDrafts() {
    return format.marksDrafts();
  }

  @Override
  public boolean hasComments() {
    return false;
  }

  @Override
  public List<Defect> defects() {
    List<Defect> defects = new ArrayList<>();
    addDefects(target.root(), source.root(), defects);
    for (Entry entry : join.standIns()) {
      String problem =
          Excerpt.of(entry.value()) + " stands in for a translation, and is shown as it is";
      defects.add(
          new Defect(
              Defect.Kind.SYNTAX,
              target.lines().position(entry.extent().start(), entry.key()),
              problem));
    }
    Set<String> keys = new HashSet<>();
    for (Entry entry : target.root().children()) {
      if (format.mergesFolder() && entry.role() != Entry.Role.SKIPPED && !keys.add(entry.key())) {
        defects.add(
            new Defect(
                Defect.Kind.DUPLICATE,
                target.lines().position(entry.extent().start(), entry.key()),
                Excerpt.of(entry.key()) + " is defined twice, so the file will not build"));
      }
    }
    units().forEach(unit -> Defect.ofLackingForms(unit).ifPresent(defects::add));
    return defects;
  }

  /** A catalogue has its messages side by side in one object, where the new ones go last. */
  @Override
  public Optional<byte[]> adding(MessageFile other, List<String> keys) {
    JoinedFile from = (JoinedFile) other;
    List<SourceText.Edit> edits = new ArrayList<>();
    for (String key : keys) {
      List<String> path = from.texts(key).get(0).path();
      Optional<Entry> last =
          target
              .root()
              .child(path.get(0))
              .flatMap(all -> all.children().stream().reduce((first, next) -> next));
      if (last.isEmpty()) {
        return Optional.empty();
      }
      Extent at =
          from.target
              .root()
              .child(path.get(0))
              .flatMap(all -> all.child(path.get(1)))
              .orElseThrow()
              .extent();
      String entry = from.target.text().text().substring(at.start(), at.end());
      edits.add(SourceText.Edit.insert(last.get().extent().end(), ",\n    " + entry));
    }
    return target.text().adopting(edits);
  }

  @Override
  public Spliced splice(List<UnitEdit> edits) {
    Set<String> refused = new LinkedHashSet<>();
    List<UnitEdit> due = new ArrayList<>();
    for (UnitEdit edit : edits) {
      int forms = texts(edit.key()).stream().mapToInt(text -> text.forms().size()).sum();
      if (forms > 0 && (edit.translations().isEmpty() || edit.translations().size() == forms)) {
        due.add(edit);
      } else {
        refused.add(edit.key());
      }
    }
    JoinedFile result = attempt(due, refused);
    SourceText text = result.target.text();
    return new Spliced(text.encode(List.of(), text.charset()), List.copyOf(refused));
  }

  /** Makes the edits that come back whole, and adds the keys of the others to {@code refused}. */
  private JoinedFile attempt(List<UnitEdit> edits, Set<String> refused) {
    JoinedFile result;
    List<UnitEdit> failed;
    try {
      result = apply(edits);
      failed = lost(edits, result);
    } catch (PrecedentException e) {
      // An edit broke the file's syntax. Halving the list finds it.
      if (edits.size() > 1) {
        int half = edits.size() / 2;
        return attempt(edits.subList(0, half), refused)
            .attempt(edits.subList(half, edits.size()), refused);
      }
      edits.forEach(edit -> refused.add(edit.key()));
      return this;
    }
    failed.forEach(edit -> refused.add(edit.key()));
    return failed.isEmpty()
        ? result
        : attempt(edits.stream().filter(edit -> !refused.contains(edit.key())).toList(), refused);
  }

  private JoinedFile apply(List<UnitEdit> edits) {
    Map<List<String>, Wording> wordings = wordings(edits);
    Set<List<String>> cleared = new HashSet<>();
    Map<List<String>, Wording> changed = new HashMap<>();
    for (Joined text : join.root().texts().toList()) {
      Wording wording = wordings.get(text.path());
      if (wording != null && !holds(text, wording)) {
        if (wording.isEmpty()) {
          cleared.add(text.path());
        } else {
          changed.put(text.path(), wording);
        }
      }
    }
    JoinedFile file =
        cleared.isEmpty()
            ? this
            : after(Removals.of(join.root(), cleared, target, format.fixedLevels()));
    if (changed.isEmpty() && !target.isNew()) {
      return file;
    }
    EntryWriter writer = new EntryWriter(format, source, file.target, destination, changed);
    return file.after(Insertions.of(file.join.root(), file.target, writer));
  }

  /** The edits that a result does not show. All count as lost if another translation changed. */
  private List<UnitEdit> lost(List<UnitEdit> edits, JoinedFile result) {
    Map<List<String>, Wording> wordings = wordings(edits);
    Map<List<String>, List<String>> found = new HashMap<>();
    result.join.root().texts().forEach(text -> found.put(text.path(), text.translations()));
    Set<List<String>> wrong = new HashSet<>();
    for (Joined text : join.root().texts().toList()) {
      Wording wording = wordings.get(text.path());
      List<String> expected = wording == null ? text.translations() : wording.texts();
      List<String> actual = found.getOrDefault(text.path(), List.of());
      if (isEmpty(expected) ? !isEmpty(actual) : !expected.equals(actual)) {
        if (wording == null) {
          throw new PrecedentException(target.text().file() + " cannot take these translations");
        }
        wrong.add(text.path());
      }
    }
    return edits.stream()
        .filter(edit -> texts(edit.key()).stream().anyMatch(text -> wrong.contains(text.path())))
        .toList();
  }

  private Map<List<String>, Wording> wordings(List<UnitEdit> edits) {
    Map<List<String>, Wording> wordings = new HashMap<>();
    for (UnitEdit edit : edits) {
      int next = 0;
      for (Joined text : texts(edit.key())) {
        int end = next + text.forms().size();
        List<String> texts =
            edit.translations().isEmpty() ? List.of() : edit.translations().subList(next, end);
        wordings.put(text.path(), new Wording(texts, edit.state() != Unit.State.REVIEWED));
        next = end;
      }
    }

    return wordings;
  }

  private boolean holds(Joined text, Wording wording) {
    if (wording.isEmpty()) {
      return isEmpty(text.translations());
    }
    return text.translations().equals(wording.texts())
        && (!format.marksDrafts() || isDraft(text) == wording.draft());
  }

  /** The file after edits, as it reads once it has been through its encoding. */
  private JoinedFile after(List<SourceText.Edit> edits) {
    SourceText old = target.text();
    byte[] bytes =
        new SourceText(old.file(), old.text(), old.charset(), false).encode(edits, old.charset());
    SourceText text =
        new SourceText(old.file(), new String(bytes, old.charset()), old.charset(), old.marked());
    return new JoinedFile(format, destination, source, text);
  }

  private List<Joined> texts(String key) {
    return join.units().getOrDefault(key, List.of()).stream().flatMap(Joined::texts).toList();
  }

  private Unit unit(String key, List<Joined> members) {
    List<Joined> texts = texts(key);
    List<Unit.Form> forms =
        texts.stream().flatMap(text -> forms(text, format.context(key, text.path()))).toList();
    Unit.State state =
        forms.stream().anyMatch(form -> form.translation().isEmpty())
            ? Unit.State.UNTRANSLATED
            : texts.stream().anyMatch(this::isDraft) ? Unit.State.DRAFT : Unit.State.REVIEWED;
    Entry first = members.get(0).source();
    Position position =
        members.stream()
            .map(Joined::target)
            .filter(Objects::nonNull)
            .findFirst()
            .map(entry -> target.lines().position(entry.extent().start(), key))
            .orElseGet(() -> source.lines().position(first.extent().start(), key));
    return new Unit(key, forms, state, first.note(), position);
  }

  private static Stream<Unit.Form> forms(Joined text, String context) {
    return text.forms().stream()
        .map(form -> new Unit.Form(form.message().withContext(context), form.translation()));
  }

  private boolean isDraft(Joined text) {
    return text.target() != null && format.isDraft(text.target());
  }

  /** What the source does as well, its program evidently puts up with. */
  private void addDefects(Entry entry, @Nullable Entry model, List<Defect> defects) {
    format
        .defect(entry)
        .filter(problem -> model == null || !format.defect(model).equals(Optional.of(problem)))
        .ifPresent(
            problem ->
                defects.add(
                    new Defect(
                        Defect.Kind.SYNTAX,
                        target.lines().position(entry.extent().start(), entry.key()),
                        problem)));
    Map<String, Entry> models = model == null ? Map.of() : model.byKey();
    entry.children().forEach(child -> addDefects(child, models.get(child.key()), defects));
  }

  private static boolean isEmpty(List<String> texts) {
    return texts.stream().allMatch(String::isEmpty);
  }
}
