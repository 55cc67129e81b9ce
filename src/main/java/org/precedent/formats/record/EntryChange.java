package org.precedent.formats.record;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.precedent.formats.record.RecordLine.Mark;
import org.precedent.formats.units.MessageFile;
import org.precedent.formats.units.Unit;
import org.precedent.formats.units.UnitEdit;
import org.precedent.text.message.Message;

/**
 * What one entry is to become, in its file and in the record. The factories here are the only ways
 * to change an entry, and so they hold the rule that a draft never costs a person's text.
 *
 * @param seen the entry that the change was made for; if it has changed since, the change is
 *     refused
 * @param edit what changes in the file, if anything does
 * @param lines the record's lines about the entry afterwards
 * @param drafts those that it gives the entry
 */
public record EntryChange(
    FileEntry seen, Optional<UnitEdit> edit, List<RecordLine> lines, List<SavedDraft> drafts) {
  private EntryChange(FileEntry seen, Optional<UnitEdit> edit, List<RecordLine> lines) {
    this(seen, edit, lines, List.of());
  }

  public String key() {
    return seen.key();
  }

  /** Whether it leaves a draft waiting in the record. */
  public boolean waits() {
    return lines.stream().anyMatch(line -> line.mark() == Mark.WAITING);
  }

  /** A person's act: the texts become the entry's reviewed translation. */
  public static EntryChange accept(MarkedFile file, FileEntry entry, List<String> texts) {
    List<RecordLine> lines = new ArrayList<>();
    for (int form = 0; form < Math.min(texts.size(), entry.forms().size()); form++) {
      Message message = entry.forms().get(form).message();
      file.acceptedLine(file.place(entry.unit(), message), message, texts.get(form))
          .ifPresent(lines::add);
    }
    return new EntryChange(entry, Optional.of(UnitEdit.accept(entry.key(), texts)), lines);
  }

  /** Puts an entry back as it was, with its marks and its waiting drafts. */
  public static EntryChange restore(FileEntry now, FileEntry before) {
    return new EntryChange(now, Optional.of(UnitEdit.restore(before.unit())), before.lines());
  }

  /** Removes the comment of a draft whose mark a person has taken away. */
  public static Optional<EntryChange> tidy(FileEntry entry) {
    Unit unit = entry.unit();
    return Optional.of(UnitEdit.accept(unit.key(), unit.translations()))
        .filter(unused -> unit.state() == Unit.State.REVIEWED && !unit.citation().isEmpty())
        .map(edit -> new EntryChange(entry, Optional.of(edit), entry.lines()));
  }

  /**
   * Writes the sources of an entry that needs no translation. They need no review either, but are
   * recorded, so that an old address does not pass for the translation of a new one.
   */
  public static EntryChange copy(MarkedFile file, FileEntry entry) {
    return accept(file, entry, entry.unit().messages().stream().map(Message::text).toList());
  }

  /**
   * Gives some forms of an entry new drafts. A draft goes into the file where it replaces nothing
   * of a person's, and else waits in the record beside that text.
   *
   * @param drafts by the index of their forms
   * @param write whether drafts may go into a file that cannot mark them
   * @param overPeople whether a draft may replace a person's unreviewed text where the file has a
   *     comment in which to keep that
   */
  public static EntryChange draft(
      MarkedFile file,
      FileEntry entry,
      Map<Integer, SavedDraft> drafts,
      boolean write,
      boolean overPeople) {
    MessageFile messages = file.messages();
    List<FormState> forms = entry.forms();
    List<Integer> inFile =
        IntStream.range(0, forms.size())
            .filter(form -> drafts.containsKey(form) && (write || messages.marksDrafts()))
            .filter(
                form -> forms.get(form).isReplaceable() || (overPeople && messages.hasComments()))
            .boxed()
            .toList();
    return placing(file, entry, drafts, inFile);
  }

  /** Has new drafts of some forms wait in the record, and leaves the file as it is. */
  public static EntryChange waiting(
      MarkedFile file, FileEntry entry, Map<Integer, SavedDraft> drafts) {
    return placing(file, entry, drafts, List.of());
  }

  private static EntryChange placing(
      MarkedFile file, FileEntry entry, Map<Integer, SavedDraft> drafts, List<Integer> inFile) {
    MessageFile messages = file.messages();
    List<FormState> forms = entry.forms();
    boolean sealed =
        messages.hasComments() && inFile.size() == forms.size() && !citation(drafts).isEmpty();
    List<String> texts = new ArrayList<>();
    List<String> replaced = new ArrayList<>();
    List<RecordLine> lines = new ArrayList<>();
    for (int index = 0; index < forms.size(); index++) {
      FormState form = forms.get(index);
      SavedDraft draft = drafts.get(index);
      RecordLine.Place place = file.place(entry.unit(), form.message());
      if (draft == null) {
        texts.add(form.text());
        lines.addAll(form.lines());
      } else if (inFile.contains(index)) {
        texts.add(draft.text());
        if (!form.isReplaceable()) {
          replaced.add(form.text());
        }
        if (!sealed) {
          lines.add(RecordLine.of(Mark.WRITTEN, place, form.message(), draft));
        }
      } else {
        texts.add(form.text());
        form.lines().stream().filter(line -> line.mark() != Mark.WAITING).forEach(lines::add);
        lines.add(RecordLine.of(Mark.WAITING, place, form.message(), draft));
      }
    }
    if (inFile.isEmpty()) {
      return new EntryChange(entry, Optional.empty(), lines, List.copyOf(drafts.values()));
    }
    Unit unit = entry.unit();
    String citation =
        sealed ? DraftComment.sealed(citation(drafts), unit.messages(), texts) : citation(drafts);
    String comment = DraftComment.keeping(citation, unit, replaced);
    // The former source stays only beside the translation that was made for it.
    String former = comment.equals(citation) ? "" : unit.formerSource();
    return new EntryChange(
        entry,
        Optional.of(new UnitEdit(unit.key(), texts, Unit.State.DRAFT, comment, former)),
        lines,
        List.copyOf(drafts.values()));
  }

  /** An entry has one comment, which is that of its least certain form. */
  private static String citation(Map<Integer, SavedDraft> drafts) {
    return drafts.entrySet().stream()
        .sorted(Map.Entry.comparingByKey())
        .map(Map.Entry::getValue)
        .min(
            Comparator.comparing((SavedDraft draft) -> !draft.origin().isOutside())
                .thenComparing(draft -> draft.origin() == DraftOrigin.EXACT)
                .thenComparing(draft -> draft.origin() == DraftOrigin.COPY)
                .thenComparing(
                    SavedDraft::confidence, Comparator.nullsFirst(Comparator.naturalOrder())))
        .map(SavedDraft::citation)
        .orElse("");
  }
}
