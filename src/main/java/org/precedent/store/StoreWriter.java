package org.precedent.store;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.precedent.snapshot.Dictionary;
import org.precedent.snapshot.Glossary;
import org.precedent.snapshot.Grammar;
import org.precedent.snapshot.GrammarRule;
import org.precedent.snapshot.Import;
import org.precedent.snapshot.Memory;
import org.precedent.snapshot.RelationModel;
import org.precedent.snapshot.Snapshot;
import org.precedent.snapshot.Summary;
import org.precedent.snapshot.WeightSet;
import org.precedent.store.derived.DerivedBuilder;
import org.precedent.store.derived.Manifest;
import org.precedent.store.derived.OpenFiles;
import org.precedent.store.derived.Part;
import org.precedent.store.record.GrammarRows;
import org.precedent.store.record.RecordedExample;
import org.precedent.store.record.RelationRows;
import org.precedent.store.record.Rows;
import org.precedent.store.record.StoreFolder;
import org.precedent.store.record.SummaryRows;
import org.precedent.store.record.TextRows;

/**
 * The changes to a store that {@link ExampleWriter} does not make: terms, text and models. Each
 * waits for its turn, is all or nothing, and is on disk when it returns.
 */
public final class StoreWriter {
  private final Store store;

  StoreWriter(Store store) {
    this.store = store;
  }

  /** Creates the store, empty, unless it exists. */
  public void create() {
    store.write(
        before -> {
          if (before.summary().revision() == 0) {
            Transaction.run(store, before, Transaction.Size.LARGE, true, empty -> {});
          }
          return true;
        });
  }

  /** Returns the import's id. A source's translations are given with the best first. */
  public int importDictionary(String name, List<Dictionary.Entry> entries) {
    return importText(
        Import.Kind.DICTIONARY,
        name,
        entries.size(),
        (id, rows) -> rows.addDictionary(id, entries));
  }

  /** Returns the import's id. */
  public int importGlossary(String name, List<Glossary.Term> terms) {
    return importText(
        Import.Kind.GLOSSARY, name, terms.size(), (id, rows) -> rows.addGlossary(id, terms));
  }

  /**
   * Puts a copy of a project's glossary in the place of the former ones.
   *
   * @param isFormer tells the imports that go, which in a cache must be all its glossaries
   * @param terms may be none
   */
  public void mirrorGlossary(Predicate<Import> isFormer, String name, List<Glossary.Term> terms) {
    store.write(
        before -> {
          List<Integer> former =
              before.summary().imports().stream().filter(isFormer).map(Import::id).toList();
          int id = before.summary().lastImportId() + 1;
          Transaction.run(
              store,
              before,
              Transaction.Size.ofRows(terms.size()),
              true,
              transaction -> {
                former.forEach(transaction.summary()::deleteImport);
                if (!terms.isEmpty()) {
                  transaction.summary().putImport(id, Import.Kind.GLOSSARY, name, terms.size());
                }
                transaction.rows().replaceGlossary(former, id, terms);
                transaction.derivation().invalidate(Set.of(Part.GLOSSARY));
              });
          return true;
        });
  }

  /** Returns the import's id. The language model is trained again. */
  public int importMonolingual(String name, List<String> sentences) {
    return importText(
        Import.Kind.MONOLINGUAL,
        name,
        sentences.size(),
        (id, rows) -> rows.addMonolingual(id, sentences));
  }

  private int importText(
      Import.Kind kind, String name, int entries, BiConsumer<Integer, TextRows> insert) {
    return store.write(
        before ->
            commit(
                before,
                Transaction.Size.ofRows(entries),
                transaction -> {
                  int id = before.summary().lastImportId() + 1;
                  transaction.summary().putImport(id, kind, name, entries);
                  insert.accept(id, transaction.texts());
                  transaction.derivation().invalidate(Set.of(Part.of(kind)));
                  return id;
                }));
  }

  /** Aligns the team's examples again and rebuilds its models, which other tables then rest on. */
  public void train() {
    store.exampleWriter().train(false);
  }

  void saveWeights(Map<String, WeightSet> byModel) {
    List<Double> all =
        byModel.values().stream().flatMap(set -> set.values().values().stream()).toList();
    if (!all.stream().allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("a weight of " + byModel.keySet() + " is not finite");
    }
    store.write(
        before ->
            commit(
                before,
                Transaction.Size.ofRows(all.size()),
                transaction -> {
                  byModel.forEach(new SummaryRows(transaction.database())::putWeights);
                  return true;
                }));
  }

  /**
   * Replaces a grammar, and returns the number of its rules.
   *
   * @param options what it was extracted with, and from which revision of the examples
   * @param rules in which those with one source frontier come together
   */
  public int saveGrammar(Grammar grammar, WeightSet options, Iterator<GrammarRule> rules) {
    return store.write(
        before ->
            commit(
                before,
                Transaction.Size.REWRITE,
                transaction -> {
                  new SummaryRows(transaction.database()).putWeights(grammar.modelName(), options);
                  transaction.derivation().invalidate(Set.of(Part.of(grammar)));
                  return new GrammarRows(transaction.database(), grammar).replace(rules);
                }));
  }

  /**
   * Replaces the relation sequences, and estimates the {@link RelationModel} from them.
   *
   * @param trainedAt the {@link Snapshot#examplesRevision} of the targets that were parsed
   */
  public void saveRelations(List<List<String>> sequences, long trainedAt) {
    store.write(
        before ->
            commit(
                before,
                Transaction.Size.LARGE,
                transaction -> {
                  WeightSet mark = new WeightSet(Map.of(), trainedAt);
                  new SummaryRows(transaction.database())
                      .putWeights(RelationModel.MODEL_NAME, mark);
                  RelationRows.replace(transaction.database(), sequences);
                  transaction.derivation().invalidate(Set.of(Part.RELATIONS));
                  return true;
                }));
  }

  /**
   * A memory's examples as the record holds them, with the user's target trees. Writers wait
   * meanwhile.
   */
  public List<RecordedExample> recordedExamples(Memory memory) {
    create();
    return store.write(
        current -> {
          if (memory == Memory.BACKGROUND && current.contents().link() != null) {
            return RecordedExample.allOn(memory, store.files().examples(current.contents()));
          }
          try (Rows rows = store.rows(current)) {
            return rows.examples(memory).readAll();
          }
        });
  }

  Snapshot snapshotWithout(IntSet ids) {
    create();
    StoreFolder folder = store.layout();
    return store.write(
        current -> {
          Summary summary = current.summary();
          DerivedBuilder derivation =
              new DerivedBuilder(
                  folder,
                  store.settings().threads(),
                  store.settings().progress(),
                  store.files(),
                  current,
                  summary.revision());
          try (Rows rows = store.rows(current)) {
            List<RecordedExample> rest =
                rows.examples(Memory.TEAM).readAll().stream()
                    .filter(example -> !ids.contains(example.id()))
                    .toList();
            derivation.build(rows, derivation.realign(rows, rest), List.of());
            return new OpenFiles(folder, 1)
                .snapshot(Manifest.of(summary, derivation.contents(), 0, true));
          } finally {
            folder.deleteAllBut(current.contents().fileNames());
          }
        });
  }

  /** Verifies the whole store and returns what is wrong, which {@code repair} also mends. */
  public List<String> check(boolean repair) {
    return store.locked(() -> new Inspection(store).run(repair));
  }

  private <T> T commit(Manifest before, Transaction.Size size, Function<Transaction, T> change) {
    return Transaction.call(store, before, size, change);
  }
}
