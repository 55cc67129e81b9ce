package org.precedent.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jooq.exception.DataAccessException;
import org.jspecify.annotations.Nullable;
import org.precedent.corpus.Example;
import org.precedent.formats.ExportedPair;
import org.precedent.formats.files.PairWriter;
import org.precedent.io.DamagedFileException;
import org.precedent.snapshot.ExampleView;
import org.precedent.snapshot.Memory;
import org.precedent.snapshot.Summary;
import org.precedent.store.derived.DerivedBuilder;
import org.precedent.store.derived.DerivedFiles;
import org.precedent.store.derived.Manifest;
import org.precedent.store.derived.OpenFiles;
import org.precedent.store.derived.Part;
import org.precedent.store.derived.Seal;
import org.precedent.store.record.DamagedRecordException;
import org.precedent.store.record.Database;
import org.precedent.store.record.ExampleRows;
import org.precedent.store.record.RecordCopy;
import org.precedent.store.record.Rows;
import org.precedent.store.record.Schema;
import org.precedent.store.record.StoreFolder;
import org.precedent.store.record.SummaryRows;

/** Brings the derived files of an existing store in step with its record, under the write lock. */
final class Recovery {
  private final Store store;
  private final StoreFolder folder;
  private final StoreSettings settings;

  Recovery(Store store) {
    this.store = store;
    folder = store.layout();
    settings = store.settings();
  }

  /** The manifest of the record as it is now. If there is none, all is built again. */
  Manifest current() {
    Manifest matching = matching();
    if (matching != null) {
      return matching;
    }
    Summary summary = readRecord();
    settings
        .progress()
        .note("the index and models are out of date or missing; rebuilding them from the database");
    rescueExamples();
    long recordBytes = folder.record().toFile().length();
    Manifest bare = Manifest.of(summary, DerivedFiles.NONE, recordBytes, false);
    if (summary.tokenizerVersion() < Summary.CURRENT_TOKENIZER) {
      store.exampleWriter().analyseAgain(bare);
      return current();
    }
    return rebuild(bare, Set.of());
  }

  /** The same, with every part that does not open built again. */
  Manifest sound(OpenFiles files) {
    Manifest manifest = current();
    Map<Part, String> damage = files.damage(manifest.contents());
    if (manifest.isCache() && !damage.isEmpty()) {
      throw DamagedRecordException.ofCache(folder.root());
    }
    damage.forEach(
        (part, reason) -> settings.progress().note(reason + "; rebuilding the " + part.title()));
    return damage.isEmpty() ? manifest : rebuild(manifest, damage.keySet());
  }

  /** Finishes or drops a change that a crash cut short. Returns null if no manifest fits. */
  @Nullable Manifest matching() {
    RecordCopy.finishOverwrite(folder);
    Manifest manifest = Manifest.read(folder.manifest());
    if (manifest != null && Seal.holds(folder, manifest)) {
      return manifest;
    }
    if (manifest != null && manifest.isCache() && Files.notExists(folder.record())) {
      settle(folder, manifest);
      return manifest;
    }
    Summary summary = readRecord();
    if (manifest != null && manifest.summary().equals(summary)) {
      settle(folder, manifest);
      return manifest;
    }
    Manifest pending = Manifest.read(folder.pending());
    if (pending != null && pending.summary().equals(summary)) {
      promote(folder, pending);
      return pending;
    }
    return null;
  }

  /** Puts the pending manifest in force. This needs no free space. */
  static void promote(StoreFolder folder, Manifest pending) {
    folder.shareLikeRecord(pending.contents().fileNames());
    try {
      folder.replace(folder.pending(), folder.manifest());
    } catch (IOException e) {
      throw folder.cannotWrite(e);
    }
    settle(folder, pending);
  }

  private static void settle(StoreFolder folder, Manifest manifest) {
    folder.deleteAllBut(manifest.contents().fileNames());
    Seal.set(folder, manifest);
  }

  private Summary readRecord() {
    int version;
    try {
      version = Schema.versionOf(folder.record());
    } catch (DataAccessException e) {
      throw new DamagedRecordException(folder.record(), e);
    }
    if (version < Schema.VERSION) {
      settings.progress().note("the store is from an older version; bringing it up to date");
      folder.requireWritable();
      try (RecordCopy draft = RecordCopy.start(folder)) {
        Schema.upgrade(folder.draft());
        draft.install();
      }
    }
    // Opening it for writing lets H2 finish or undo the transaction of a process that was killed.
    try (Database database = Database.inPlace(folder.record())) {
      return new SummaryRows(database).read();
    } catch (DataAccessException notWritable) {
      // A full disk must not stop anyone from reading.
      try (Database database = Database.readOnly(folder.record())) {
        return new SummaryRows(database).read();
      } catch (DataAccessException e) {
        throw new DamagedRecordException(folder.record(), e);
      }
    }
  }

  private Manifest rebuild(Manifest start, Set<Part> parts) {
    DerivedBuilder derivation =
        new DerivedBuilder(
            folder,
            settings.threads(),
            settings.progress(),
            new OpenFiles(folder, 1),
            start,
            start.summary().revision());
    derivation.invalidate(parts);
    try (Rows rows = store.rows(start)) {
      derivation.build(rows);
    }
    Manifest rebuilt =
        Manifest.of(start.summary(), derivation.contents(), start.packedBytes(), false);
    rebuilt.write(folder.pending());
    promote(folder, rebuilt);
    return rebuilt;
  }

  /**
   * A record that was cut short, or replaced by an old backup, leaves the derived files with the
   * only copy of the team's newer examples. They are saved as text before those files go.
   */
  private void rescueExamples() {
    Manifest old = Manifest.read(folder.manifest());
    if (old == null) {
      return;
    }
    Set<ExportedPair> lost = new LinkedHashSet<>();
    try {
      ExampleView examples = new OpenFiles(folder, 1).examples(old.contents());
      examples.inOrder().forEach(example -> lost.add(texts(example)));
    } catch (DamagedFileException e) {
      return;
    }
    try (Database database = Database.readOnly(folder.record())) {
      new ExampleRows(database, Memory.TEAM)
          .readAll()
          .forEach(kept -> lost.remove(texts(kept.example())));
    }
    if (!lost.isEmpty()) {
      Path file =
          folder
              .root()
              .resolve("rescued-" + DerivedFiles.newName(old.summary().revision()) + ".tsv");
      new PairWriter(old.summary().source(), old.summary().target(), settings.progress())
          .write(file, List.copyOf(lost));
      settings
          .progress()
          .note(
              "the database lacks "
                  + lost.size()
                  + " pairs that were in the store; they are saved in "
                  + file);
    }
  }

  private static ExportedPair texts(Example example) {
    return new ExportedPair(example.source().text(), example.target().text());
  }
}
