package org.precedent.store;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.IntUnaryOperator;
import org.precedent.snapshot.Import;
import org.precedent.snapshot.Memory;
import org.precedent.snapshot.Summary;

/** A store's counters and imports while a transaction changes them. */
final class SummaryChange {
  private final Summary before;
  private final long stamp = ThreadLocalRandom.current().nextLong();
  private final Map<Memory, Integer> counts = new EnumMap<>(Memory.class);
  private final SortedMap<Integer, Import> imports = new TreeMap<>();
  private long examplesRevision;
  private int lastExampleId;
  private int lastImportId;
  private int tokenizerVersion;
  private int trainedExamples;
  private int untrainedChanges;

  SummaryChange(Summary before) {
    this.before = before;
    counts.put(Memory.TEAM, before.examples());
    counts.put(Memory.BACKGROUND, before.backgroundExamples());
    before.imports().forEach(batch -> imports.put(batch.id(), batch));
    examplesRevision = before.examplesRevision();
    lastExampleId = before.lastExampleId();
    lastImportId = before.lastImportId();
    tokenizerVersion = before.tokenizerVersion();
    trainedExamples = before.trainedExamples();
    untrainedChanges = before.untrainedChanges();
  }

  long revision() {
    return before.revision() + 1;
  }

  /** The number of a memory's examples. */
  int count(Memory memory) {
    return counts.getOrDefault(memory, 0);
  }

  void count(Memory memory, IntUnaryOperator change) {
    counts.put(memory, change.applyAsInt(count(memory)));
  }

  /** Records a change to examples, of which the models have not seen {@code untrained}. */
  void changed(int untrained) {
    examplesRevision = revision();
    untrainedChanges += untrained;
  }

  /** Records that the models were trained on all {@code count} examples. */
  void trained(int count) {
    trainedExamples = count;
    untrainedChanges = 0;
  }

  /** Records that every example has been analysed by this version. */
  void analysedAgain() {
    tokenizerVersion = Summary.CURRENT_TOKENIZER;
  }

  /** Records the highest id that an example was ever given. */
  void setLastExampleId(int id) {
    lastExampleId = id;
  }

  /** Records that the ids of imports up to this one are taken. */
  void reserveImportId(int id) {
    lastImportId = Math.max(lastImportId, id);
  }

  /** Records a new import, or the new name, size and time of one that exists. */
  void putImport(int id, Import.Kind kind, String name, int entries) {
    reserveImportId(id);
    imports.put(
        id, new Import(id, kind, name, Instant.now().truncatedTo(ChronoUnit.SECONDS), entries));
  }

  void deleteImport(int id) {
    imports.remove(id);
  }

  /** The summary after the change, but for any weights that it has saved. */
  Summary result() {
    return new Summary(
        before.source(),
        before.target(),
        revision(),
        stamp,
        examplesRevision,
        count(Memory.TEAM),
        count(Memory.BACKGROUND),
        lastExampleId,
        lastImportId,
        tokenizerVersion,
        trainedExamples,
        untrainedChanges,
        List.copyOf(imports.values()),
        before.weights());
  }
}
