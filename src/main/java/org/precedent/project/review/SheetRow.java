package org.precedent.project.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.precedent.formats.record.FileEntry;
import org.precedent.formats.record.FormState;
import org.precedent.formats.record.FormerPair;
import org.precedent.formats.record.SavedDraft;
import org.precedent.formats.record.Standing;
import org.precedent.formats.units.Unit;
import org.precedent.io.Digest;
import org.precedent.project.review.RowView.FaultView;
import org.precedent.project.review.RowView.FormView;
import org.precedent.text.Language;
import org.precedent.text.message.Message;

/**
 * One message under review.
 *
 * @param entry as the file had it when it was last read
 * @param drafts one for each form, or none yet
 * @param firstDrafts what the user may have seen first, against which a draft counts as changed
 * @param draftedAt the revision of the store that made the drafts
 * @param version when the row last changed, on its sheet's count
 */
record SheetRow(
    String id,
    FileEntry entry,
    List<FormDraft> drafts,
    List<String> firstDrafts,
    long draftedAt,
    long version) {
  private static final long NEVER = Long.MIN_VALUE;

  private static final int DIGITS = 16;

  static SheetRow of(FileEntry entry, long version) {
    Unit unit = entry.unit();
    List<String> first =
        entry.forms().stream().anyMatch(form -> form.draft().isPresent())
            ? entry.forms().stream()
                .map(form -> form.draft().map(SavedDraft::text).orElse(form.text()))
                .toList()
            : List.of();
    return new SheetRow(
        Digest.of(Stream.of(unit.key()), DIGITS), entry, List.of(), first, NEVER, version);
  }

  /** The row after the file was read again. Drafts stay as long as their messages do. */
  SheetRow reread(FileEntry read, long next) {
    Unit now = read.unit();
    if (!now.messages().equals(unit().messages())) {
      return of(read, next);
    }
    boolean same = read.forms().equals(entry.forms()) && now.note().equals(unit().note());
    return new SheetRow(id, read, drafts, firstDrafts, draftedAt, same ? version : next);
  }

  /** The row with the examples' drafts. An outside translator's yields only to an exact match. */
  SheetRow drafted(List<FormDraft> made, long revision, long next) {
    List<FormDraft> kept =
        IntStream.range(0, made.size())
            .mapToObj(
                form ->
                    draft(form).origin().isOutside() && !made.get(form).exact()
                        ? draft(form)
                        : made.get(form))
            .toList();
    List<String> first =
        firstDrafts.isEmpty() ? kept.stream().map(FormDraft::text).toList() : firstDrafts;
    return new SheetRow(id, entry, kept, first, revision, kept.equals(drafts) ? version : next);
  }

  /** The row with an outside translator's draft of one form. */
  SheetRow improved(int form, FormDraft made, long next) {
    if (form >= drafts.size() || drafts.get(form).exact()) {
      return this;
    }
    List<FormDraft> all = new ArrayList<>(drafts);
    all.set(form, made);
    return new SheetRow(id, entry, List.copyOf(all), firstDrafts, draftedAt, next);
  }

  SheetRow touched(long next) {
    return new SheetRow(id, entry, drafts, firstDrafts, draftedAt, next);
  }

  Unit unit() {
    return entry.unit();
  }

  boolean isAccepted() {
    return entry.standing() == Standing.REVIEWED;
  }

  boolean needsDraft(long revision) {
    return !isAccepted() && draftedAt != revision;
  }

  /** A draft that {@code sync} writes meanwhile leaves it alone, and so is no conflict. */
  String stamp() {
    List<String> parts = new ArrayList<>();
    for (int form = 0; form < unit().forms().size(); form++) {
      parts.add(unit().forms().get(form).message().text());
      parts.add(byAPerson(form));
    }
    return Digest.of(parts.stream(), DIGITS);
  }

  /** What the row shows until the user types. */
  List<String> texts() {
    return IntStream.range(0, unit().forms().size()).mapToObj(this::text).toList();
  }

  private String text(int form) {
    String draft = draft(form).text();
    return byAPerson(form).isEmpty() && !draft.isEmpty() && !isAccepted()
        ? draft
        : unit().forms().get(form).translation();
  }

  private String byAPerson(int form) {
    FormState state = entry.forms().get(form);
    return state.own().isPresent() || state.standing() == Standing.COPIED ? "" : state.text();
  }

  FormDraft draft(int form) {
    return drafts.isEmpty()
        ? entry.forms().get(form).draft().map(FormDraft::of).orElse(FormDraft.NONE)
        : drafts.get(form);
  }

  RowView view(Language target, @Nullable RowText typed) {
    Message first = unit().forms().get(0).message();
    boolean keyTells =
        first.context().isEmpty()
            && unit().messages().stream().map(Message::text).noneMatch(unit().key()::contains);
    return new RowView(
        id,
        stamp(),
        keyTells ? unit().key() : first.context(),
        unit().note(),
        entry.has(Standing.STALE) || !unit().formerSource().isEmpty(),
        entry.forms().stream()
            .flatMap(form -> form.former().stream())
            .map(FormerPair::source)
            .findFirst()
            .orElse(unit().formerSource()),
        isAccepted(),
        !drafts.isEmpty() && drafts.stream().allMatch(FormDraft::exact),
        confidence(),
        IntStream.range(0, unit().forms().size()).mapToObj(form -> view(form, target)).toList(),
        typed);
  }

  /** That of the least confident form. There is none while any form's draft has none. */
  private @Nullable Double confidence() {
    List<@Nullable Double> figures = drafts.stream().map(FormDraft::confidence).toList();
    return figures.stream().anyMatch(Objects::isNull)
        ? null
        : figures.stream().min(Double::compare).orElse(null);
  }

  private FormView view(int index, Language target) {
    Unit.Form form = unit().forms().get(index);
    String text = text(index);
    String first = firstDrafts.isEmpty() ? text : firstDrafts.get(index);
    return new FormView(
        form.message().text(),
        form.message().plural(),
        form.translation(),
        draft(index).text(),
        draft(index).origin().label(),
        text,
        first.equals(text) ? "" : first,
        FaultView.of(form.message(), text, target),
        draft(index).doubts());
  }
}
