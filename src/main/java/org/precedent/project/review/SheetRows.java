package org.precedent.project.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.precedent.formats.record.FileEntry;
import org.precedent.formats.units.Unit;

/**
 * The rows of a sheet, in the file's order. Every change gets the next version, so a page can ask
 * for what changed after the version that it has. No method waits for the disk or the store.
 */
final class SheetRows {
  /**
   * The rows that changed after some version.
   *
   * @param whole whether these are all rows, because messages have come, gone or moved
   */
  record Since(long version, boolean whole, List<SheetRow> rows) {}

  private Map<String, SheetRow> rows = new LinkedHashMap<>();
  private long version;
  private long listedAt = 1;

  /** Takes the units that the file has now, and joins them with the rows by their keys. */
  synchronized void merge(List<FileEntry> entries) {
    version++;
    Map<String, SheetRow> merged = new LinkedHashMap<>();
    Map<String, SheetRow> byKey = new LinkedHashMap<>();
    rows.values().forEach(row -> byKey.put(row.unit().key(), row));
    for (FileEntry entry : entries) {
      Unit unit = entry.unit();
      SheetRow known = byKey.get(unit.key());
      SheetRow row = known == null ? SheetRow.of(entry, version) : known.reread(entry, version);
      merged.put(row.id(), row);
      if (known != null && known.unit().forms().size() != unit.forms().size()) {
        listedAt = version;
      }
    }
    if (!new ArrayList<>(merged.keySet()).equals(new ArrayList<>(rows.keySet()))) {
      listedAt = version;
    }
    rows = merged;
  }

  synchronized Optional<SheetRow> get(String id) {
    return Optional.ofNullable(rows.get(id));
  }

  synchronized Since since(long seen) {
    boolean whole = seen < listedAt;
    return new Since(
        version,
        whole,
        rows.values().stream().filter(row -> whole || row.version() > seen).toList());
  }

  /** Has a row sent again, because what was typed in it has changed. */
  synchronized void touch(String id) {
    version++;
    rows.computeIfPresent(id, (same, row) -> row.touched(version));
  }

  /** The row to draft next: one that is wanted, or else the one whose draft is the oldest. */
  synchronized Optional<SheetRow> nextToDraft(List<String> wanted, long revision) {
    return wanted.stream()
        .map(rows::get)
        .filter(Objects::nonNull)
        .filter(row -> row.needsDraft(revision))
        .findFirst()
        .or(
            () ->
                rows.values().stream()
                    .filter(row -> row.needsDraft(revision))
                    .min(Comparator.comparingLong(SheetRow::draftedAt)));
  }

  synchronized int countToDraft(long revision) {
    return (int) rows.values().stream().filter(row -> row.needsDraft(revision)).count();
  }

  /** Keeps the drafts of a row, unless its messages changed while they were made. */
  synchronized void drafted(SheetRow asked, List<FormDraft> drafts, long revision) {
    update(asked, row -> row.drafted(drafts, revision, version));
  }

  /** The same for an outside translator's draft of one form. */
  synchronized void improved(SheetRow asked, int form, FormDraft draft) {
    update(asked, row -> row.improved(form, draft, version));
  }

  private void update(SheetRow asked, UnaryOperator<SheetRow> change) {
    version++;
    rows.computeIfPresent(
        asked.id(), (id, row) -> row.hasMessagesOf(asked) ? change.apply(row) : row);
  }
}
