package org.precedent.store;

import java.nio.file.Files;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.precedent.snapshot.Summary;
import org.precedent.store.derived.DerivedFiles;
import org.precedent.store.derived.Manifest;
import org.precedent.store.derived.Seal;
import org.precedent.store.record.Database;
import org.precedent.store.record.RecordCopy;
import org.precedent.store.record.StoreFolder;
import org.precedent.store.record.SummaryRows;

/** The part of a {@link Transaction} that is in H2: in the record itself, or in a draft of it. */
final class DatabaseChange implements AutoCloseable {
  /** Less dead space than this is not worth the time that compacting takes. */
  private static final long MIN_DEAD_BYTES = 1 << 20;

  private final StoreFolder folder;
  private final Manifest before;
  private final boolean isNew;
  private final boolean compact;
  private final @Nullable RecordCopy draft;
  private final Database database;

  DatabaseChange(StoreFolder folder, Manifest before, Transaction.Size size) {
    this.folder = folder;
    this.before = before;
    isNew = before.isCache() || before.summary().revision() == 0;
    compact = size == Transaction.Size.REWRITE || isBloated();
    if (size == Transaction.Size.SMALL && !compact && !isNew) {
      draft = null;
      Seal.remove(folder);
      database = Database.inPlace(folder.record());
    } else {
      draft = RecordCopy.start(folder);
      try {
        database = Database.draft(folder.draft());
      } catch (RuntimeException e) {
        draft.close();
        throw e;
      }
    }
  }

  /**
   * Whether the record has grown by half the store's size since it was last compacted. H2 writes
   * each commit to new pages, so most of that growth is dead space.
   */
  private boolean isBloated() {
    long growth = folder.record().toFile().length() - before.packedBytes();
    return growth > MIN_DEAD_BYTES
        && 2 * growth > before.packedBytes() + StoreFolder.size(folder.derived().toFile());
  }

  Database database() {
    return database;
  }

  /** Writes the summary and closes a draft. Returns the manifest that will then fit the record. */
  Manifest prepare(SummaryChange change, DerivedFiles contents) {
    SummaryRows rows = new SummaryRows(database);
    rows.write(change.result(), isNew ? List.of() : before.summary().imports());
    Summary summary = rows.read(change::count);
    if (draft != null) {
      database.commit();
      if (compact) {
        database.compact();
      }
      database.close();
      Database.requireWritten(
          folder.draft(), written -> new SummaryRows(written).read().equals(summary));
    }
    long packedBytes = compact ? folder.draft().toFile().length() : before.packedBytes();
    return Manifest.of(summary, contents, packedBytes, false);
  }

  void commit() {
    if (draft != null) {
      Seal.remove(folder);
      draft.install();
    } else {
      database.commit();
      database.close();
    }
  }

  /** Whether a draft was made, and has not taken the record's place. */
  boolean isDraftLeft() {
    return draft != null && Files.exists(folder.draft());
  }

  @Override
  public void close() {
    try (draft) {
      database.close();
    }
  }
}
