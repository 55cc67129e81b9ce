package org.precedent.store;

import java.nio.file.Files;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.precedent.snapshot.Shelf;
import org.precedent.snapshot.Summary;
import org.precedent.store.derived.DerivedBuilder;
import org.precedent.store.derived.Manifest;
import org.precedent.store.derived.Seal;
import org.precedent.store.record.Database;
import org.precedent.store.record.ExampleRows;
import org.precedent.store.record.RecordCopy;
import org.precedent.store.record.StoreFolder;
import org.precedent.store.record.SummaryRows;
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

  /** Less dead space than this is not worth the time that compacting takes. */
  private static final long MIN_DEAD_BYTES = 1 << 20;

  private final Map<Shelf, Integer> counts = new EnumMap<>(Shelf.class);
  private final StoreFolder folder;
  private final Manifest before;
  private final boolean compact;
  private final DerivedBuilder derivation;
  private final @Nullable RecordCopy draft;
  private final Database database;
  private boolean committing;

  /**
   * Starts a change.
   *
   * @param before the manifest in force, or one of revision 0 to create the store
   */
  Transaction(Store store, Manifest before, Size size) {
    this.before = before;
    folder = store.layout();
    folder.requireWritable();
    counts.put(Shelf.TEAM, before.summary().examples());
    counts.put(Shelf.BACKGROUND, before.summary().backgroundExamples());
    compact = size == Size.REWRITE || isBloated();
    derivation =
        new DerivedBuilder(
            folder,
            store.settings().threads(),
            store.settings().progress(),
            store.files(),
            before,
            revision());
    if (size == Size.SMALL && !compact && before.summary().revision() > 0) {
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

  /** Makes a change that has no result. */
  static void run(Store store, Manifest before, Size size, Consumer<Transaction> change) {
    try (Transaction transaction = new Transaction(store, before, size)) {
      transaction.commit(
          open -> {
            change.accept(open);
            return true;
          });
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

  /** Runs {@code change} and commits it. The change is on disk when this returns. */
  <T> T commit(Function<Transaction, T> change) {
    if (before.summary().revision() == 0) {
      summary().create(before.summary().source(), before.summary().target());
    }
    T result = change.apply(this);
    derivation.build(database);
    summary().setRevision(revision());
    Summary summary = summary().read(shelf -> counts.getOrDefault(shelf, 0));
    if (draft != null) {
      finishDraft(summary);
    }
    long packedBytes = compact ? folder.draft().toFile().length() : before.packedBytes();
    Manifest after = Manifest.of(summary, derivation.contents(), packedBytes);
    after.write(folder.pending());
    committing = true;
    if (draft != null) {
      Seal.remove(folder);
      draft.install();
    } else {
      database.commit();
      database.close();
    }
    Recovery.promote(folder, after);
    return result;
  }

  private void finishDraft(Summary expected) {
    database.commit();
    if (compact) {
      database.compact();
    }
    database.close();
    Database.requireWritten(
        folder.draft(), written -> new SummaryRows(written).read().equals(expected));
  }

  long revision() {
    return before.summary().revision() + 1;
  }

  /** Records a change in the number of a shelf's examples. */
  void count(Shelf shelf, IntUnaryOperator change) {
    counts.put(shelf, change.applyAsInt(counts.getOrDefault(shelf, 0)));
  }

  Database database() {
    return database;
  }

  DerivedBuilder derivation() {
    return derivation;
  }

  SummaryRows summary() {
    return new SummaryRows(database);
  }

  ExampleRows examples(Shelf shelf) {
    return new ExampleRows(database, shelf);
  }

  TextRows texts() {
    return new TextRows(database);
  }

  /** Drops what was not committed. If the commit itself failed, recovery finds out its fate. */
  @Override
  public void close() {
    try (draft) {
      database.close();
    } finally {
      if (!committing || (draft != null && Files.exists(folder.draft()))) {
        folder.deleteAllBut(before.contents().fileNames());
      }
    }
  }
}
