package org.precedent.store;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.precedent.corpus.Example;
import org.precedent.corpus.StoredExample;
import org.precedent.io.PrecedentException;
import org.precedent.snapshot.ExampleView;
import org.precedent.snapshot.Import;
import org.precedent.snapshot.Memory;
import org.precedent.snapshot.Origin;
import org.precedent.snapshot.Summary;
import org.precedent.store.record.NewExample;
import org.precedent.store.record.RecordedExample;

/**
 * A plan for changing examples, made from the derived files before the record is opened. Every
 * change is one of origins: an example comes with its first origin and goes with its last.
 */
final class ExampleChange {
  /** An import or its removal retrains once the changes pass this share of the trained examples. */
  private static final double RETRAINING_SHARE = 0.2;

  private final ExampleView view;
  private final Summary before;
  private final SortedMap<Integer, Edit> edits = new TreeMap<>();

  /** The ids of the pairs that this change adds, by their two texts. */
  private final Map<List<String>, Integer> added = new HashMap<>();

  /** What becomes of one example. */
  static final class Edit {
    final int id;
    final Memory memory;
    final List<Origin> former;
    final List<Origin> origins;

    /** The tokens and trees to store, or null to keep those stored. */
    @Nullable NewExample analysis;

    private Edit(int id, Memory memory, List<Origin> former) {
      this.id = id;
      this.memory = memory;
      this.former = former;
      origins = new ArrayList<>(former);
    }

    boolean isGone() {
      return origins.isEmpty();
    }

    /** The example as it becomes. {@code stored} gives it as it was, by its id. */
    RecordedExample result(IntFunction<Optional<RecordedExample>> stored) {
      if (analysis != null) {
        return analysis.recorded(id, List.copyOf(origins));
      }
      return stored
          .apply(id)
          .orElseThrow(
              () ->
                  new PrecedentException(
                      "the database lacks example " + id + "; run `precedent check --repair`"))
          .withOrigins(List.copyOf(origins));
    }

    /** Whether the models would differ. They do not if only a place or a date has changed. */
    boolean concernsModels() {
      return analysis != null || Origin.times(origins) != Origin.times(former);
    }
  }

  ExampleChange(ExampleView view, Summary before) {
    this.view = view;
    this.before = before;
  }

  /** Counts a pair in an import, and returns its id. A stored pair keeps its analysis. */
  int put(Memory memory, int importId, NewExample example) {
    String source = example.pair().source().text();
    String target = example.pair().target().text();
    int id =
        view.find(memory, source, target)
            .map(StoredExample::id)
            .orElseGet(() -> newId(List.of(source, target)));
    Edit edit =
        id > before.lastExampleId()
            ? edits.computeIfAbsent(id, key -> new Edit(id, memory, List.of()))
            : edit(id);
    if (edit.former.isEmpty() || example.isAnnotated()) {
      edit.analysis = example;
    }
    example
        .origins()
        .forEach(origin -> edit.origins.add(origin.in(importId, before.revision() + 1)));
    edit.origins.sort(Comparator.comparingInt(Origin::importId));
    return id;
  }

  private int newId(List<String> texts) {
    int next = Math.addExact(lastExampleId(), 1);
    return added.computeIfAbsent(texts, key -> next);
  }

  private Edit edit(int id) {
    return edits.computeIfAbsent(
        id, key -> new Edit(id, Memory.of(view.stored(id).orElseThrow()), view.origins(id)));
  }

  /** Removes an example from all imports, and so also the background's copy of a team's pair. */
  void remove(int id) {
    Example example = view.corpus().byId(id).orElseThrow();
    for (Memory memory : Memory.values()) {
      view.find(memory, example.source().text(), example.target().text())
          .ifPresent(found -> edit(found.id()).origins.clear());
    }
  }

  /** Takes every example out of an import. */
  void empty(Import batch) {
    Predicate<Origin> inBatch = origin -> origin.importId() == batch.id();
    view.on(batch.kind().memory())
        .filter(example -> view.origins(example.id()).stream().anyMatch(inBatch))
        .forEach(example -> edit(example.id()).origins.removeIf(inBatch));
  }

  /** Takes back the newest correction that gave an example, if there is one. */
  void takeBack(int id) {
    List<Origin> origins = view.stored(id).isEmpty() ? new ArrayList<>() : edit(id).origins;
    // The corrections come first, the oldest of them first.
    int newest = (int) origins.stream().filter(Origin::isCorrection).count() - 1;
    if (newest >= 0) {
      Origin correction = origins.remove(newest);
      if (correction.times() > 1) {
        origins.add(newest, correction.withTimes(correction.times() - 1));
      }
    }
  }

  /**
   * Forgets the corrections that an import's files have overtaken: those of a pair that the files
   * held and no longer hold, and those of a message that the files now translate in a new way.
   */
  void dropOvertakenCorrections(int importId) {
    for (Edit edit : edits(Memory.TEAM)) {
      for (Origin lost : onlyIn(edit.former, edit.origins, importId)) {
        dropCorrections(edit.id, lost);
      }
      for (Origin gained : onlyIn(edit.origins, edit.former, importId)) {
        view.corpus().withSource(sourceOf(edit)).stream()
            .filter(rival -> rival.id() != edit.id)
            .forEach(rival -> dropCorrections(rival.id(), gained));
      }
    }
  }

  private static List<Origin> onlyIn(List<Origin> these, List<Origin> those, int importId) {
    return these.stream()
        .filter(one -> one.importId() == importId)
        .filter(
            one -> those.stream().noneMatch(o -> o.importId() == importId && o.isSameMessage(one)))
        .toList();
  }

  private void dropCorrections(int id, Origin message) {
    edit(id).origins.removeIf(origin -> origin.isCorrection() && origin.isSameMessage(message));
  }

  private String sourceOf(Edit edit) {
    NewExample analysis = edit.analysis;
    return analysis == null
        ? view.corpus().byId(edit.id).orElseThrow().source().text()
        : analysis.pair().source().text();
  }

  /** The examples of a memory that would differ, in order of id. */
  List<Edit> edits(Memory memory) {
    return edits.values().stream()
        .filter(edit -> edit.memory == memory)
        .filter(edit -> edit.analysis != null || !edit.origins.equals(edit.former))
        .toList();
  }

  /** How many examples would differ. */
  int size() {
    return edits(Memory.TEAM).size() + edits(Memory.BACKGROUND).size();
  }

  int added() {
    return added.size();
  }

  int gone() {
    return (int) edits.values().stream().filter(Edit::isGone).count();
  }

  int lastExampleId() {
    return before.lastExampleId() + added.size();
  }

  /** How many more corrections the store would hold. */
  int correctionsGained() {
    return edits.values().stream()
        .mapToInt(edit -> corrections(edit.origins) - corrections(edit.former))
        .sum();
  }

  private static int corrections(List<Origin> origins) {
    return Origin.times(origins.stream().filter(Origin::isCorrection).toList());
  }

  /** How many of the team's examples would differ from those that the models know. */
  int untrainedChanges() {
    return (int) edits(Memory.TEAM).stream().filter(Edit::concernsModels).count();
  }

  /** What an import or its removal must train: a changed background, or a much changed team. */
  Retraining retraining() {
    if (!edits(Memory.BACKGROUND).isEmpty()) {
      return Retraining.ALL;
    }
    int changes = untrainedChanges();
    return changes > 0
            && before.untrainedChanges() + changes > RETRAINING_SHARE * before.trainedExamples()
        ? Retraining.TEAM
        : Retraining.NONE;
  }
}
