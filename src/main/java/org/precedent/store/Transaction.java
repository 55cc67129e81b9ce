package org.precedent.store;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.precedent.snapshot.Memory;
import org.precedent.store.derived.DerivedBuilder;
import org.precedent.store.derived.Manifest;
import org.precedent.store.derived.Seal;
import org.precedent.store.record.Database;
import org.precedent.store.record.DatabaseRows;
import org.precedent.store.record.ExampleTable;
import org.precedent.store.record.RecordCopy;
import org.precedent.store.record.Rows;
import org.precedent.store.record.StoreFolder;
import org.precedent.store.record.TextRows;

/**
 * One change to the record and to the derived files, under the write lock. It commits in this
 * order, so that a crash at any point leaves the old state or the new:
 *
 * <ol>
 *   <li>the new derived files and the next manifest are written under names that nobody reads;
 *   <li>H2 commits and syncs, or the {@link RecordCopy} replaces it. This step decides;
 *   <li>the next manifest is renamed into place, and the {@link Seal} is set.
 * </ol>
 *
 * <p>The seal is off from before H2 is touched, so that after a crash {@link Recovery} looks there.
 * A cache has no record, so there the last step decides.
 */
final class Transaction implements AutoCloseable {
  /** How a change reaches the record. */
  enum Size {
    /** In one SQL transaction. */
    SMALL,
    /** Through a draft. */
    LARGE,
    /** Through a draft, which is compacted because most of its rows are replaced. */
    REWRITE;

    private static final int MAX_SMALL_ROWS = 20_000;

    static Size ofRows(long rows) {
      return rows <= MAX_SMALL_ROWS ? SMALL : LARGE;
    }
  }

  private final Store store;
  private final StoreFolder folder;
  private final Manifest before;
  private final SummaryChange summary;
  private final DerivedBuilder derivation;
  private final Rows rows;

  /** Null while the store stays a cache. */
  private final @Nullable DatabaseChange recording;

  private boolean committing;

  /**
   * Starts a change.
   *
   * @param before the manifest in force, or one of revision 0 to create the store
   * @param isCopy whether the change only copies what is kept elsewhere. Any other gives a cache a
   *     database, which makes it an ordinary store
   */
  private Transaction(Store store, Manifest before, Size size, boolean isCopy) {
    this.store = store;
    this.before = before;
    folder = store.layout();
    folder.requireWritable();
    summary = new SummaryChange(before.summary());
    derivation =
        new DerivedBuilder(
            folder,
            store.settings().threads(),
            store.settings().progress(),
            store.files(),
            before,
            revision());
    recording = isCopy && before.isCache() ? null : new DatabaseChange(folder, before, size);
    rows = recording == null ? cachedRows() : new DatabaseRows(recording.database());
  }

  private CachedRows cachedRows() {
    return new CachedRows(store.files(), before.contents());
  }

  /** Makes a change. It is on disk when this returns. */
  static void run(Store store, Manifest before, Size size, Consumer<Transaction> change) {
    run(store, before, size, false, change);
  }

  /** The same, and says whether it only copies what is kept elsewhere. */
  static void run(
      Store store, Manifest before, Size size, boolean isCopy, Consumer<Transaction> change) {
    try (Transaction transaction = new Transaction(store, before, size, isCopy)) {
      transaction.commit(
          open -> {
            change.accept(open);
            return true;
          });
    }
  }

  /** Makes a change that has a result. */
  static <T> T call(Store store, Manifest before, Size size, Function<Transaction, T> change) {
    try (Transaction transaction = new Transaction(store, before, size, false)) {
      return transaction.commit(change);
    }
  }

  private <T> T commit(Function<Transaction, T> change) {
    if (before.isCache() && recording != null) {
      cachedRows().copyTo(rows, before.summary(), store.settings().progress());
    }
    T result = change.apply(this);
    derivation.build(rows);
    Manifest after =
        recording == null
            ? Manifest.of(summary.result(), derivation.contents(), 0, true)
            : recording.prepare(summary, derivation.contents());
    after.write(folder.pending());
    committing = true;
    if (recording == null) {
      Seal.remove(folder);
    } else {
      recording.commit();
    }
    Recovery.promote(folder, after);
    return result;
  }

  long revision() {
    return summary.revision();
  }

  Rows rows() {
    return rows;
  }

  /** The tables themselves, for a change that is no copy. */
  Database database() {
    return Objects.requireNonNull(recording).database();
  }

  DerivedBuilder derivation() {
    return derivation;
  }

  SummaryChange summary() {
    return summary;
  }

  ExampleTable examples(Memory memory) {
    return rows.examples(memory);
  }

  TextRows texts() {
    return new TextRows(database());
  }

  /** Drops what was not committed. If the commit itself failed, recovery finds out its fate. */
  @Override
  public void close() {
    try {
      if (recording != null) {
        recording.close();
      }
    } finally {
      if (!committing || (recording != null && recording.isDraftLeft())) {
        folder.deleteAllBut(before.contents().fileNames());
      }
    }
  }
}
