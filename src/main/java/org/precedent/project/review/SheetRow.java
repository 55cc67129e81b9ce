package org.precedent.project.review;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
 * @param drafts the examples' draft of each form, or none yet
 * @param answers an outside translator's drafts, by the index of their forms
 * @param firstDrafts what the user may have seen first, against which a draft counts as changed
 * @param draftedAt the revision of the store that made the drafts
 * @param version when the row last changed, on its sheet's count
 */
record SheetRow(
    String id,
    FileEntry entry,
    List<FormDraft> drafts,
    Map<Integer, FormDraft> answers,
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
    return new SheetRow(idOf(unit.key()), entry, List.of(), Map.of(), first, NEVER, version);
  }

  static String idOf(String key) {
    return Digest.of(Stream.of(key), DIGITS);
  }

  /** The row after the file was read again. Drafts stay as long as their messages do. */
  SheetRow reread(FileEntry read, long next) {
    Unit now = read.unit();
    if (!now.messages().equals(unit().messages())) {
      return of(read, next);
    }
    boolean same = read.forms().equals(entry.forms()) && now.note().equals(unit().note());
    return new SheetRow(id, read, drafts, answers, firstDrafts, draftedAt, same ? version : next);
  }

  /** The row with the examples' drafts. */
  SheetRow drafted(List<FormDraft> made, long revision, long next) {
    List<String> first =
        firstDrafts.isEmpty() ? made.stream().map(FormDraft::text).toList() : firstDrafts;
    return new SheetRow(
        id, entry, made, answers, first, revision, made.equals(drafts) ? version : next);
  }

  /** The row with an outside translator's draft of one form. */
  SheetRow improved(int form, FormDraft made, long next) {
    Map<Integer, FormDraft> all = new HashMap<>(answers);
    all.put(form, made);
    return new SheetRow(id, entry, drafts, Map.copyOf(all), firstDrafts, draftedAt, next);
  }

  SheetRow touched(long next) {
    return new SheetRow(id, entry, drafts, answers, firstDrafts, draftedAt, next);
  }

  Unit unit() {
    return entry.unit();
  }

  boolean hasMessagesOf(SheetRow other) {
    return unit().messages().equals(other.unit().messages());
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

  /** A translation of a source that has changed stands beside the draft that was made from it. */
  private String text(int form) {
    String draft = draft(form).text();
    boolean open = byAPerson(form).isEmpty() || entry.forms().get(form).former().isPresent();
    return open && !draft.isEmpty() && !isAccepted()
        ? draft
        : unit().forms().get(form).translation();
  }

  private String byAPerson(int form) {
    FormState state = entry.forms().get(form);
    return state.own().isPresent() || state.standing() == Standing.COPIED ? "" : state.text();
  }

  /** An outside translator's draft yields only to the team's own translation of the source. */
  private FormDraft draft(int form) {
    FormDraft own = drafts.isEmpty() ? savedDraft(form).orElse(FormDraft.NONE) : drafts.get(form);
    return own.exact() ? own : outsideDraft(form).orElse(own);
  }

  /** The one that has just come, or else the one that the file or the record keeps. */
  Optional<FormDraft> outsideDraft(int form) {
    return Optional.ofNullable(answers.get(form))
        .or(() -> savedDraft(form).filter(saved -> saved.origin().isOutside()));
  }

  private Optional<FormDraft> savedDraft(int form) {
    return entry.forms().get(form).draft().map(FormDraft::of);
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
    List<@Nullable Double> figures =
        IntStream.range(0, drafts.size()).mapToObj(this::draft).map(FormDraft::confidence).toList();
    return figures.stream().anyMatch(Objects::isNull)
        ? null
        : figures.stream().min(Double::compare).orElse(null);
  }

  private FormView view(int index, Language target) {
    Unit.Form form = unit().forms().get(index);
    String text = text(index);
    FormDraft draft = draft(index);
    boolean outside = draft.origin().isOutside();
    String first = firstDrafts.isEmpty() || outside ? text : firstDrafts.get(index);
    Optional<String> former = entry.forms().get(index).former().map(FormerPair::translation);
    return new FormView(
        form.message().text(),
        form.message().plural(),
        form.translation(),
        byAPerson(index).isEmpty() ? former.orElse("") : byAPerson(index),
        draft.text(),
        draft.origin().label(),
        draft.provenances(),
        outside && !drafts.isEmpty() ? drafts.get(index).text() : "",
        text,
        first.equals(text) ? "" : first,
        FaultView.of(form.message(), text, target),
        draft.doubts());
  }
}
