package org.precedent.project.review;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.precedent.formats.ledger.MarkedFile;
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
    List<String> first = entry.ownDraft() ? unit.translations() : List.of();
    return new SheetRow(
        Digest.of(Stream.of(unit.key()), DIGITS), entry, List.of(), first, NEVER, version);
  }

  /** The row after the file was read again. Drafts stay as long as their messages do. */
  SheetRow reread(FileEntry read, long next) {
    Unit now = read.unit();
    if (!now.messages().equals(unit().messages())) {
      return of(read, next);
    }
    boolean same =
        now.forms().equals(unit().forms())
            && now.state() == unit().state()
            && now.note().equals(unit().note())
            && read.ownDraft() == entry.ownDraft();
    return new SheetRow(id, read, drafts, firstDrafts, draftedAt, same ? version : next);
  }

  SheetRow drafted(List<FormDraft> made, long revision, long next) {
    List<String> first =
        firstDrafts.isEmpty() ? made.stream().map(FormDraft::text).toList() : firstDrafts;
    return new SheetRow(id, entry, made, first, revision, made.equals(drafts) ? version : next);
  }

  SheetRow touched(long next) {
    return new SheetRow(id, entry, drafts, firstDrafts, draftedAt, next);
  }

  Unit unit() {
    return entry.unit();
  }

  boolean isAccepted() {
    return unit().state() == Unit.State.REVIEWED;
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
    return entry.ownDraft() ? "" : unit().forms().get(form).translation();
  }

  private FormDraft draft(int form) {
    return drafts.isEmpty() ? FormDraft.NONE : drafts.get(form);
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
        !unit().formerSource().isEmpty(),
        unit().formerSource().equals(MarkedFile.EARLIER_TEXT) ? "" : unit().formerSource(),
        isAccepted(),
        !drafts.isEmpty() && drafts.stream().allMatch(FormDraft::exact),
        drafts.stream().map(FormDraft::confidence).min(Double::compare).orElse(null),
        IntStream.range(0, unit().forms().size()).mapToObj(form -> view(form, target)).toList(),
        typed);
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
        text,
        first.equals(text) ? "" : first,
        FaultView.of(form.message(), text, target),
        draft(index).doubts());
  }
}
