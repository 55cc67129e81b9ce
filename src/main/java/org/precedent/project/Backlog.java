package org.precedent.project;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.precedent.draft.DraftOptions;
import org.precedent.formats.record.EntryChange;
import org.precedent.formats.record.FileEntry;
import org.precedent.formats.record.FormState;
import org.precedent.formats.record.SavedDraft;
import org.precedent.formats.record.Standing;
import org.precedent.formats.units.Unit;

/**
 * The entries of one file that are to get drafts, and the changes that give them. Choosing them
 * needs no store.
 *
 * @param entries those that the file is meant to have
 * @param write whether drafts go into the file even if it cannot mark them
 * @param redraft whether all that is unreviewed is drafted again
 * @param due which other forms want a draft, beside those that are missing
 */
record Backlog(
    TranslationFile file,
    List<FileEntry> entries,
    boolean write,
    boolean redraft,
    Predicate<FormState> due) {
  /** For a file that the user has named as the output, and so wants filled. */
  static Backlog toFill(TranslationFile file, DraftOptions options) {
    return new Backlog(
        file,
        file.entries(),
        true,
        options.redraft(),
        form -> options.model().isPresent() && ModelBacklog.isFromExamples(form));
  }

  List<FileEntry> wanted() {
    return entries.stream().filter(entry -> wantedForms(entry).findAny().isPresent()).toList();
  }

  /** How many wanted entries have neither a text nor a draft after some changes. */
  int countUntranslated(List<EntryChange> made) {
    Set<String> done = Set.copyOf(made.stream().map(EntryChange::key).toList());
    return (int)
        wanted().stream()
            .filter(entry -> entry.standing() == Standing.MISSING && !done.contains(entry.key()))
            .count();
  }

  /** The forms of an entry for which a draft has to be made. */
  Stream<FormState> toDraft(FileEntry entry) {
    return wantedForms(entry).mapToObj(entry.forms()::get).filter(form -> !isOnlyMoved(form));
  }

  private IntStream wantedForms(FileEntry entry) {
    return IntStream.range(0, entry.forms().size())
        .filter(form -> wants(entry, entry.forms().get(form)) && !file.isLocked(entry));
  }

  private boolean wants(FileEntry entry, FormState form) {
    if (form.standing() == Standing.MISSING) {
      return form.waiting().isEmpty() || goesIntoFile() || redraft || due.test(form);
    }
    // A person's forms of a partly translated plural stay.
    boolean begun = entry.unit().state() == Unit.State.UNTRANSLATED && form.own().isEmpty();
    return form.standing() != Standing.REVIEWED && ((redraft && !begun) || due.test(form));
  }

  /** Whether a form's draft is there already, and only has to go from the record into the file. */
  private boolean isOnlyMoved(FormState form) {
    return form.waiting().isPresent() && !redraft && !due.test(form);
  }

  private boolean goesIntoFile() {
    return write || file.marked().messages().marksDrafts();
  }

  /**
   * The change for each wanted entry that gets a draft of every form that it lacks.
   *
   * @param drafts gives the draft of a form, if it has one that may be offered
   */
  List<EntryChange> drafting(BiFunction<FileEntry, FormState, Optional<SavedDraft>> drafts) {
    List<EntryChange> changes = new ArrayList<>();
    for (FileEntry entry : wanted()) {
      Map<Integer, SavedDraft> made = new HashMap<>();
      boolean whole = true;
      for (int index : wantedForms(entry).toArray()) {
        FormState form = entry.forms().get(index);
        Optional<SavedDraft> draft = isOnlyMoved(form) ? form.waiting() : drafts.apply(entry, form);
        draft.filter(it -> isWorthHaving(it, form)).ifPresent(it -> made.put(index, it));
        whole &= draft.isPresent() || !form.text().isEmpty();
      }
      if (whole && !made.isEmpty()) {
        changes.add(EntryChange.draft(file.marked(), entry, made, write, redraft));
      }
    }
    return changes;
  }

  /** A reviewer gains nothing from a draft that repeats the text beside it, or only the source. */
  private boolean isWorthHaving(SavedDraft draft, FormState form) {
    if (form.text().isEmpty() || (form.own().isPresent() && goesIntoFile())) {
      return true;
    }
    return draft.text().equals(form.text())
        ? form.standing() == Standing.STALE
        : !draft.text().equals(form.message().text());
  }

  /**
   * The changes that need no draft: citations go from entries that a person has accepted, and a
   * file that is to be complete gets the texts that need no translation.
   */
  List<EntryChange> upkeep() {
    Set<String> wanted = Set.copyOf(wanted().stream().map(FileEntry::key).toList());
    return Stream.concat(
            file.entries().stream()
                .filter(entry -> !wanted.contains(entry.key()))
                .flatMap(entry -> EntryChange.tidy(entry).stream()),
            file.verbatim().stream()
                .filter(entry -> write && entry.has(Standing.MISSING))
                .map(entry -> EntryChange.copy(file.marked(), entry)))
        .toList();
  }
}
