package org.precedent.store;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.precedent.align.AlignmentModel;
import org.precedent.io.Parallel;
import org.precedent.snapshot.Import;
import org.precedent.snapshot.Memory;
import org.precedent.store.derived.BackgroundLink;
import org.precedent.store.derived.Manifest;
import org.precedent.store.derived.OpenFiles;
import org.precedent.store.derived.SharedBackground;
import org.precedent.store.record.ExampleTable;
import org.precedent.store.record.RecordedExample;

/**
 * Carries out an {@link ExampleChange} within a transaction, in the rows and in the segments alike.
 * A memory that is retrained is rewritten; in any other, only the changed examples are touched.
 */
final class ExampleEditor {
  private final Transaction transaction;
  private final OpenFiles files;
  private final Manifest before;
  private final StoreSettings settings;

  ExampleEditor(Transaction transaction, OpenFiles files, Manifest before, StoreSettings settings) {
    this.transaction = transaction;
    this.files = files;
    this.before = before;
    this.settings = settings;
  }

  /**
   * Makes the change.
   *
   * @param renew is applied to all the examples of a memory before it is retrained
   */
  void apply(
      ExampleChange change, Retraining retraining, UnaryOperator<List<RecordedExample>> renew) {
    transaction.summary().setLastExampleId(change.lastExampleId());
    countCorrections(change.correctionsGained());
    Set<Integer> gone = new TreeSet<>();
    if (retraining == Retraining.ALL) {
      rewriteBackground(renew.apply(all(Memory.BACKGROUND, change)), true);
    } else {
      delete(Memory.BACKGROUND, change, gone);
    }
    if (retraining == Retraining.NONE) {
      delete(Memory.TEAM, change, gone);
      List<RecordedExample> changed = alignNew(change.edits(Memory.TEAM));
      ExampleTable rows = transaction.examples(Memory.TEAM);
      changed.stream()
          .filter(example -> example.id() <= before.summary().lastExampleId())
          .forEach(example -> rows.delete(example.id()));
      rows.insert(changed, settings.progress());
      transaction.summary().count(Memory.TEAM, count -> count + change.added());
      transaction.derivation().update(files.examples(before.contents()), changed, gone);
      transaction.summary().changed(change.untrainedChanges());
    } else {
      transaction.derivation().hide(gone);
      retrainTeam(renew.apply(all(Memory.TEAM, change)));
    }
  }

  private void retrainTeam(List<RecordedExample> team) {
    rewriteTeam(transaction.derivation().realign(transaction.rows(), team));
    transaction.summary().trained(team.size());
  }

  /** Copies a shared background into the record if the change is to it, since others use it too. */
  void prepareFor(Retraining retraining) {
    BackgroundLink link = before.contents().link();
    if (link != null && retraining == Retraining.ALL) {
      for (Import batch : link.imports()) {
        transaction.summary().putImport(batch.id(), batch.kind(), batch.name(), batch.entries());
      }
      transaction
          .examples(Memory.BACKGROUND)
          .insert(
              RecordedExample.allOn(Memory.BACKGROUND, files.examples(before.contents())),
              settings.progress());
    }
  }

  /** Drops the background, links to a shared one unless that is null, and retrains the team. */
  void replaceBackground(@Nullable SharedBackground background) {
    before.summary().imports().stream()
        .filter(batch -> batch.kind().memory() == Memory.BACKGROUND)
        .forEach(batch -> transaction.summary().deleteImport(batch.id()));
    rewriteBackground(List.of(), false);
    if (background != null) {
      BackgroundLink link = transaction.derivation().linkBackground(background);
      transaction.summary().setLastExampleId(link.exampleOffset() + link.examples());
      transaction.summary().reserveImportId(link.importOffset() + link.imports().size());
    }
    retrainTeam(transaction.examples(Memory.TEAM).readAll());
  }

  private void countCorrections(int gained) {
    int id = Import.CORRECTIONS_ID;
    int entries = before.summary().findImport(id).map(Import::entries).orElse(0) + gained;
    if (entries <= 0) {
      transaction.summary().deleteImport(id);
    } else if (gained != 0) {
      transaction.summary().putImport(id, Import.Kind.CORRECTIONS, "corrections", entries);
    }
  }

  private void delete(Memory memory, ExampleChange change, Set<Integer> gone) {
    for (ExampleChange.Edit edit : change.edits(memory)) {
      if (edit.isGone()) {
        gone.add(edit.id);
        // A shared background has no rows, so its example is only hidden.
        if (memory == Memory.TEAM || before.contents().link() == null) {
          transaction.examples(memory).delete(edit.id);
          transaction.summary().count(memory, count -> count - 1);
        }
      }
    }
  }

  /** All that a memory holds after the change, in order of id. */
  private List<RecordedExample> all(Memory memory, ExampleChange change) {
    SortedMap<Integer, RecordedExample> all = new TreeMap<>();
    transaction.examples(memory).readAll().forEach(example -> all.put(example.id(), example));
    for (ExampleChange.Edit edit : change.edits(memory)) {
      if (edit.isGone()) {
        all.remove(edit.id);
      } else {
        all.put(edit.id, edit.result(id -> Optional.ofNullable(all.get(id))));
      }
    }
    return List.copyOf(all.values());
  }

  /** The team's changed examples. Those with new tokens are aligned with the saved model. */
  private List<RecordedExample> alignNew(List<ExampleChange.Edit> edits) {
    List<ExampleChange.Edit> staying = edits.stream().filter(edit -> !edit.isGone()).toList();
    ExampleTable rows = transaction.examples(Memory.TEAM);
    RecordedExample[] examples =
        staying.stream().map(edit -> edit.result(rows::read)).toArray(RecordedExample[]::new);
    AlignmentModel model = files.aligner(before.contents());
    Parallel.forEach(
        examples.length,
        settings.threads(),
        index -> {
          if (staying.get(index).analysis != null) {
            examples[index] = examples[index].alignedBy(model.align(examples[index].pair()));
          }
        });
    return List.of(examples);
  }

  /** Makes {@code examples} all that the background holds. The team's must be rewritten next. */
  void rewriteBackground(List<RecordedExample> examples, boolean realign) {
    ExampleTable rows = transaction.examples(Memory.BACKGROUND);
    transaction
        .derivation()
        .buildBackground(examples, realign, all -> rows.replaceAll(all, settings.progress()));
    transaction.summary().count(Memory.BACKGROUND, count -> examples.size());
  }

  /** Makes {@code examples} all that the team has, as they are. It needs a draft. */
  void rewriteTeam(List<RecordedExample> examples) {
    Runnable writeRows =
        () -> transaction.examples(Memory.TEAM).replaceAll(examples, settings.progress());
    transaction.derivation().build(transaction.rows(), examples, List.of(writeRows));
    transaction.summary().count(Memory.TEAM, count -> examples.size());
    transaction.summary().changed(0);
  }
}
