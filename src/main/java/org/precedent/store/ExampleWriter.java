package org.precedent.store;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.precedent.snapshot.Import;
import org.precedent.snapshot.Memory;
import org.precedent.snapshot.Origin;
import org.precedent.snapshot.Summary;
import org.precedent.store.derived.DerivedFiles;
import org.precedent.store.derived.Manifest;
import org.precedent.store.derived.OpenFiles;
import org.precedent.store.derived.Part;
import org.precedent.store.derived.SharedBackground;
import org.precedent.store.record.ExampleRows;
import org.precedent.store.record.NewExample;
import org.precedent.store.record.RecordedExample;
import org.precedent.store.record.StoreFolder;

/**
 * The changes that can be made to a store's examples. Each waits for its turn, is all or nothing,
 * and is on disk when it returns.
 */
public final class ExampleWriter {
  /** An example with its TSCs and its occurrence is about this many rows. */
  private static final long ROWS_PER_EXAMPLE = 10;

  private final Store store;

  /** Whether the examples that it writes are kept elsewhere, so that a cache may stay one. */
  private final boolean isCopy;

  /**
   * What became of a batch of examples.
   *
   * @param added how many were new to their memory
   * @param retrained whether the team's examples were aligned again and its models rebuilt
   */
  public record Stored(int importId, int added, boolean retrained) {}

  /** The examples of one import, no two of which have the same texts. */
  public record Batch(Import.Kind kind, String name, List<NewExample> examples) {}

  ExampleWriter(Store store) {
    this(store, false);
  }

  private ExampleWriter(Store store, boolean isCopy) {
    this.store = store;
    this.isCopy = isCopy;
  }

  /** Imports examples of the team's, no two of which have the same texts. */
  public Stored importExamples(String name, List<NewExample> examples) {
    return store.write(before -> put(before, Import.Kind.EXAMPLES, name, examples, null));
  }

  /** The same for the background. Nothing changes if an import of that name holds just these. */
  public Stored importBackground(String name, List<NewExample> examples) {
    Import.Kind kind = Import.Kind.BACKGROUND;
    return store.write(
        before ->
            named(before, kind, name)
                .filter(same -> filling(before, kind, same.id(), examples, same).size() == 0)
                .map(same -> new Stored(same.id(), 0, false))
                .orElseGet(() -> put(before, kind, name, examples, null)));
  }

  /** Makes these examples the store's phrasebook, in place of any other version. */
  public Stored importPhrasebook(String version, List<NewExample> examples) {
    return store.write(
        before ->
            put(
                before,
                Import.Kind.PHRASEBOOK,
                version,
                examples,
                before.wholeSummary().phrasebook().orElse(null)));
  }

  /** Makes the team's import of this name hold exactly these examples, and no longer others. */
  public Stored mirror(String name, List<NewExample> examples) {
    Import.Kind kind = Import.Kind.EXAMPLES;
    // A segment cannot say whose tree or links an example has, so those need the database.
    boolean isCopy = examples.stream().noneMatch(NewExample::isAnnotated);
    ExampleWriter writer = new ExampleWriter(store, isCopy);
    return store.write(
        before -> writer.put(before, kind, name, examples, named(before, kind, name).orElse(null)));
  }

  private static Optional<Import> named(Manifest before, Import.Kind kind, String name) {
    return before.wholeSummary().imports().stream()
        .filter(batch -> batch.kind() == kind && batch.name().equals(name))
        .max(Comparator.comparingInt(Import::id));
  }

  private ExampleChange filling(
      Manifest before,
      Import.Kind kind,
      int importId,
      List<NewExample> examples,
      @Nullable Import replaced) {
    ExampleChange change = plan(before);
    if (replaced != null) {
      change.empty(replaced);
    }
    examples.forEach(example -> change.put(kind.memory(), importId, example));
    return change;
  }

  private Stored put(
      Manifest before,
      Import.Kind kind,
      String name,
      List<NewExample> examples,
      @Nullable Import replaced) {
    int id = replaced == null ? before.summary().lastImportId() + 1 : replaced.id();
    ExampleChange change = filling(before, kind, id, examples, replaced);
    if (replaced != null) {
      change.dropOvertakenCorrections(id);
    }
    Retraining retraining = change.retraining();
    if (replaced == null ? !examples.isEmpty() : change.size() > 0) {
      int entries = entries(examples);
      commit(before, change, retraining, done -> done.summary().putImport(id, kind, name, entries));
    }
    return new Stored(id, change.added(), retraining != Retraining.NONE);
  }

  /**
   * Adds pairs that win over the other translations of their messages, and returns their ids. It
   * trains only in a store that has no models yet.
   */
  public List<Integer> correct(List<NewExample> examples) {
    return store.write(
        before -> {
          ExampleChange change = plan(before);
          List<Integer> ids = new ArrayList<>();
          examples.forEach(pair -> ids.add(change.put(Memory.TEAM, Import.CORRECTIONS_ID, pair)));
          Summary summary = before.wholeSummary();
          boolean untrained = summary.trainedExamples() + summary.backgroundExamples() == 0;
          commit(before, change, untrained ? Retraining.TEAM : Retraining.NONE, done -> {});
          return List.copyOf(ids);
        });
  }

  /** Takes back the newest correction of each example, and returns how many there were. */
  public int takeBack(List<Integer> ids) {
    return store.write(
        before -> {
          ExampleChange change = plan(before);
          ids.forEach(change::takeBack);
          if (change.size() > 0) {
            commit(before, change, Retraining.NONE, done -> {});
          }
          return -change.correctionsGained();
        });
  }

  /**
   * Removes an example, whichever imports brought it. Returns false if there is none.
   *
   * @param purge whether to {@link #purge} in the same change
   */
  public boolean remove(int id, boolean purge) {
    return store.write(
        before -> {
          if (store.files().examples(before.contents()).corpus().stored(id).isEmpty()) {
            return false;
          }
          ExampleChange change = plan(before);
          change.remove(id);
          finish(before, change, Retraining.NONE, purge, done -> {});
          return true;
        });
  }

  /**
   * Takes back an import of any kind. A pair that another import also brought stays.
   *
   * @param purge whether to {@link #purge} in the same change
   * @return how many examples, terms or sentences went, or nothing if there is no such import
   */
  public Optional<Integer> removeImport(int id, boolean purge) {
    return store.write(
        before -> before.wholeSummary().findImport(id).map(found -> remove(before, found, purge)));
  }

  private int remove(Manifest before, Import batch, boolean purge) {
    ExampleChange change = plan(before);
    Part part = Part.of(batch.kind());
    if (part == Part.SEGMENTS) {
      change.empty(batch);
      finish(before, change, change.retraining(), purge, t -> t.summary().deleteImport(batch.id()));
      return change.gone();
    }
    Consumer<Transaction> deleteText =
        transaction -> {
          transaction.summary().deleteImport(batch.id());
          transaction.texts().deleteImport(batch.id());
          transaction.derivation().invalidate(Set.of(part));
        };
    if (purge) {
      purge(before, change, deleteText);
    } else {
      Transaction.run(store, before, Transaction.Size.ofRows(batch.entries()), deleteText);
    }
    return batch.entries();
  }

  private void finish(
      Manifest before,
      ExampleChange change,
      Retraining retraining,
      boolean purge,
      Consumer<Transaction> first) {
    if (purge) {
      purge(before, change, first);
    } else {
      commit(before, change, retraining, first);
    }
  }

  /** Writes anew every file that may hold the text of anything that was ever removed. */
  public void purge() {
    store.write(
        before -> {
          purge(before, plan(before), done -> {});
          return true;
        });
  }

  private void purge(Manifest before, ExampleChange change, Consumer<Transaction> first) {
    Transaction.run(
        store,
        before,
        Transaction.Size.REWRITE,
        transaction -> {
          boolean background =
              !change.edits(Memory.BACKGROUND).isEmpty()
                  || !transaction.derivation().removedFromBackground().isEmpty();
          Retraining retraining = background ? Retraining.ALL : Retraining.TEAM;
          ExampleEditor editor = editor(before, transaction);
          editor.prepareFor(retraining);
          first.accept(transaction);
          editor.apply(change, retraining, all -> all);
          new ExampleRows(transaction.database(), Memory.TEAM).deleteOrphanedRules();
          transaction.derivation().invalidate(Set.of(Part.STSG, Part.SCFG));
        });
  }

  /**
   * Aligns examples again, but for those with the user's links, and rebuilds their models.
   *
   * @param background whether the store's own background is trained too, or only the team's
   *     examples
   */
  public void train(boolean background) {
    store.write(
        before -> {
          boolean all = background && before.summary().backgroundExamples() > 0;
          commit(before, plan(before), all ? Retraining.ALL : Retraining.TEAM, done -> {});
          return true;
        });
  }

  /** Tokenises, parses and aligns again the examples that an older version analysed. */
  void analyseAgain(Manifest before) {
    Reanalysis analysis = new Reanalysis(before.summary(), store.settings());
    Transaction.run(
        store,
        before,
        Transaction.Size.REWRITE,
        transaction -> {
          transaction.summary().analysedAgain();
          editor(before, transaction).apply(plan(before), Retraining.ALL, analysis::renew);
        });
  }

  /**
   * Replaces the background, be it the store's own or shared, and trains the team's examples again.
   *
   * @param background the one to link to, or null for none
   */
  public void linkBackground(@Nullable SharedBackground background) {
    store.write(
        before -> {
          Transaction.run(
              store,
              before,
              Transaction.Size.LARGE,
              true,
              transaction -> editor(before, transaction).replaceBackground(background));
          return true;
        });
  }

  /** Writes a background for stores to share. The caller holds the folder's write lock. */
  public static SharedBackground share(
      StoreFolder folder, Summary empty, List<Batch> batches, StoreSettings settings) {
    ExampleChange change =
        new ExampleChange(new OpenFiles(folder, 1).examples(DerivedFiles.NONE), empty);
    List<Import> imports = new ArrayList<>();
    for (Batch batch : batches) {
      int id = imports.size() + 1;
      batch.examples().forEach(example -> change.put(Memory.BACKGROUND, id, example));
      imports.add(
          new Import(id, batch.kind(), batch.name(), Instant.now(), entries(batch.examples())));
    }
    List<RecordedExample> examples =
        change.edits(Memory.BACKGROUND).stream()
            .map(edit -> edit.result(id -> Optional.empty()))
            .toList();
    return SharedBackground.write(
        folder,
        empty.withBackground(examples.size(), imports),
        examples,
        settings.threads(),
        settings.progress());
  }

  private static int entries(List<NewExample> examples) {
    return examples.stream().mapToInt(example -> Origin.times(example.origins())).sum();
  }

  private ExampleChange plan(Manifest before) {
    return new ExampleChange(store.files().examples(before.contents()), before.summary());
  }

  private void commit(
      Manifest before, ExampleChange change, Retraining retraining, Consumer<Transaction> first) {
    Transaction.run(
        store,
        before,
        sizeOf(before.summary(), change.size(), retraining),
        isCopy,
        transaction -> {
          ExampleEditor editor = editor(before, transaction);
          editor.prepareFor(retraining);
          first.accept(transaction);
          editor.apply(change, retraining, all -> all);
        });
  }

  private static Transaction.Size sizeOf(Summary before, int examples, Retraining retraining) {
    return switch (retraining) {
      case NONE -> Transaction.Size.ofRows(examples * ROWS_PER_EXAMPLE);
      // Compacting would rewrite the background's rows, which may be far more than the team's.
      case TEAM ->
          before.backgroundExamples() > 0 ? Transaction.Size.LARGE : Transaction.Size.REWRITE;
      case ALL -> Transaction.Size.REWRITE;
    };
  }

  private ExampleEditor editor(Manifest before, Transaction transaction) {
    return new ExampleEditor(transaction, store.files(), before, store.settings());
  }
}
