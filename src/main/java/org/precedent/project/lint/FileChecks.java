package org.precedent.project.lint;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.precedent.formats.Excerpt;
import org.precedent.formats.Position;
import org.precedent.formats.record.FileEntry;
import org.precedent.formats.record.FormState;
import org.precedent.formats.record.Standing;
import org.precedent.formats.units.FileFormat;
import org.precedent.formats.units.MessageFile;
import org.precedent.formats.units.Unit;
import org.precedent.project.ProjectFile;
import org.precedent.project.TranslationFile;
import org.precedent.text.message.Fault;
import org.precedent.text.message.Message;
import org.precedent.text.message.MessageSyntaxes;
import org.precedent.text.message.Placeholder;
import org.precedent.text.message.Validation;

/** The checks that look at one entry at a time: the format's, the validation and the record's. */
final class FileChecks {
  private final ProjectFile file;
  private final List<Flaw> flaws = new ArrayList<>();
  private final List<Reviewed> reviewed = new ArrayList<>();

  FileChecks(TranslationFile open) {
    file = open.file();
    Map<Position, FileEntry> byPlace = new HashMap<>();
    for (FileEntry entry : open.entries()) {
      byPlace.putIfAbsent(entry.unit().position(), entry);
      // A locked key holds a setting, such as a date's pattern, and not a translation.
      if (!open.isLocked(entry)) {
        checkStanding(entry);
        entry.forms().forEach(form -> checkForm(entry.unit(), form));
      }
    }
    for (MessageFile.Defect defect : open.defects()) {
      FileEntry entry = byPlace.get(defect.position());
      String key = entry == null ? defect.position().context() : entry.key();
      boolean plurals = defect.kind() == MessageFile.Defect.Kind.PLURALS;
      Finding.Check check = plurals ? Finding.Check.PLURALS : Finding.Check.SYNTAX;
      List<String> subject = List.of(defect.kind().name());
      flaws.add(new Flaw(defect.position(), true, check, key, subject, defect.problem()));
    }
  }

  /** What is translated as one: a catalogue, or the keyed files of a folder. */
  Path module() {
    boolean keyed = file.format().kind() == FileFormat.Kind.KEYED;
    return keyed ? file.path().resolveSibling("") : file.path();
  }

  List<Flaw> flaws() {
    return flaws;
  }

  /** People's translations that have no error, for the checks that compare them. */
  List<Reviewed> reviewed() {
    return reviewed;
  }

  /** A draft that waits in the record is not shipped, so only the file's own text counts. */
  private void checkStanding(FileEntry entry) {
    Unit unit = entry.unit();
    List<String> texts =
        Stream.concat(unit.messages().stream().map(Message::text), unit.translations().stream())
            .toList();
    boolean marked = unit.state() == Unit.State.DRAFT;
    if (entry.has(Standing.STALE)) {
      warn(unit, texts, "is stale: its source has changed since it was translated");
    } else if (entry.has(Standing.DRAFT)) {
      // A draft that its file cannot mark is shipped, and the check before a release must see it.
      warn(unit, marked ? texts : Flaw.NEVER_DISMISSED, "is a draft that nobody has reviewed");
    } else if (entry.has(Standing.FUZZY) && marked) {
      warn(unit, texts, "is marked as needing review");
    }
  }

  private void warn(Unit unit, List<String> subject, String text) {
    String about = "the translation of " + Excerpt.of(unit.messages().get(0).text()) + " " + text;
    flaws.add(
        new Flaw(unit.position(), false, Finding.Check.UNREVIEWED, unit.key(), subject, about));
  }

  private void checkForm(Unit unit, FormState form) {
    // A fuzzy entry is another message's translation, and is not shipped.
    if (form.text().isEmpty()
        || (form.standing() == Standing.FUZZY && unit.state() == Unit.State.DRAFT)) {
      return;
    }
    List<Fault> faults = Validation.faults(form.message(), form.text(), file.target());
    String plural = form.message().plural();
    for (Fault fault : faults) {
      String where = plural.isEmpty() ? ", in " : ", in the form '" + plural + "' ";
      String text = fault.message() + where + Excerpt.of(form.text());
      flaws.add(
          new Flaw(
              unit.position(),
              fault.isError(),
              check(fault),
              unit.key(),
              subject(fault, form),
              text));
    }
    if (faults.stream().noneMatch(Fault::isError)
        && (form.standing() == Standing.REVIEWED || form.standing() == Standing.COPIED)) {
      reviewed.add(Reviewed.of(unit, new Unit.Form(form.message(), form.text())));
    }
  }

  /**
   * A fault is known by the placeholders that it names, so it stays the same fault when the words
   * around them change. One that names none is known by the whole translation.
   */
  private static List<String> subject(Fault fault, FormState form) {
    List<String> named =
        Stream.of(form.message().text(), form.text())
            .flatMap(
                text -> MessageSyntaxes.of(form.message()).readAll(text).placeholders().stream())
            .map(Placeholder::text)
            .filter(fault.message()::contains)
            .distinct()
            .sorted()
            .toList();
    return Stream.concat(
            Stream.of(fault.kind().name(), form.message().plural()),
            named.isEmpty() ? Stream.of(form.text()) : named.stream())
        .toList();
  }

  private static Finding.Check check(Fault fault) {
    return switch (fault.kind()) {
      case MALFORMED, EMPTY -> Finding.Check.SYNTAX;
      case MARKUP -> Finding.Check.TAGS;
      case MISSING_BRANCH, MISSING_COUNT -> Finding.Check.PLURALS;
      default -> Finding.Check.PLACEHOLDERS;
    };
  }
}
