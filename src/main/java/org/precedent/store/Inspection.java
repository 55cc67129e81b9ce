package org.precedent.store;

import static org.precedent.store.schema.Tables.DICTIONARY_ENTRY;
import static org.precedent.store.schema.Tables.GLOSSARY_TERM;
import static org.precedent.store.schema.Tables.MONOLINGUAL_SENTENCE;
import static org.precedent.store.schema.Tables.RELATION_SEQUENCE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jooq.DSLContext;
import org.jooq.exception.DataAccessException;
import org.precedent.corpus.Example;
import org.precedent.snapshot.ExampleView;
import org.precedent.snapshot.Grammar;
import org.precedent.snapshot.Memory;
import org.precedent.snapshot.RelationModel;
import org.precedent.store.derived.DerivedFiles;
import org.precedent.store.derived.Manifest;
import org.precedent.store.derived.OpenFiles;
import org.precedent.store.derived.Part;
import org.precedent.store.record.DamagedRecordException;
import org.precedent.store.record.Database;
import org.precedent.store.record.ExampleRows;
import org.precedent.store.record.GrammarRows;
import org.precedent.store.record.RecordedExample;
import org.precedent.store.record.StoreFolder;
import org.precedent.store.record.SummaryRows;
import org.precedent.syntax.Binarizer;

/** The thorough check: every checksum, every row, and the rows against the derived files. */
final class Inspection {
  private final Store store;
  private final StoreFolder folder;
  private final List<String> problems = new ArrayList<>();

  Inspection(Store store) {
    this.store = store;
    folder = store.layout();
  }

  /** Returns the problems found. The caller holds the write lock. */
  List<String> run(boolean repair) {
    if (!folder.exists()) {
      return List.of();
    }
    Manifest manifest = store.recovery().matching();
    if (manifest != null && manifest.isCache()) {
      if (!new OpenFiles(folder, 1).damage(manifest.contents()).isEmpty()) {
        throw DamagedRecordException.ofCache(folder.root());
      }
      return List.of();
    }
    Map<Memory, List<RecordedExample>> examples = inspectRecord();
    if (manifest == null) {
      problems.add(folder.manifest() + " is missing, damaged or does not match the database");
    } else {
      inspectDerived(manifest.contents(), examples);
    }
    if (repair && !problems.isEmpty()) {
      repair(manifest == null ? store.recovery().current() : manifest);
    }
    return List.copyOf(problems);
  }

  private Map<Memory, List<RecordedExample>> inspectRecord() {
    try (Database database = Database.readOnly(folder.record())) {
      DSLContext sql = database.sql();
      Map<Memory, List<RecordedExample>> examples = new EnumMap<>(Memory.class);
      for (Memory memory : Memory.values()) {
        ExampleRows rows = new ExampleRows(database, memory);
        List<RecordedExample> all = rows.readAll();
        examples.put(memory, all);
        report(rows.count() - all.size(), "examples that belong to no import");
        report(rows.countDangling(), "occurrences without an example or import");
        if (memory == Memory.TEAM) {
          report(rows.countWrongTscs(all), "TSC rows that are missing or wrong");
        }
      }
      // Reading the other tables in full is what finds a damaged page in them.
      Stream.of(DICTIONARY_ENTRY, GLOSSARY_TERM, MONOLINGUAL_SENTENCE).forEach(sql::fetch);
      SummaryRows summary = new SummaryRows(database);
      for (Grammar grammar : Grammar.values()) {
        if (summary.hasWeights(grammar.modelName())) {
          new GrammarRows(database, grammar).forEach(rule -> {});
        }
      }
      if (summary.hasWeights(RelationModel.MODEL_NAME)) {
        sql.fetch(RELATION_SEQUENCE);
      }
      return examples;
    } catch (DataAccessException e) {
      throw new DamagedRecordException(folder.record(), e);
    }
  }

  private void inspectDerived(DerivedFiles contents, Map<Memory, List<RecordedExample>> examples) {
    // The handle's own files were verified when it opened them, which may be long ago.
    OpenFiles files = new OpenFiles(folder, 1);
    Map<Part, String> damage = files.damage(contents);
    problems.addAll(damage.values());
    if (!damage.containsKey(Part.SEGMENTS) && !damage.containsKey(Part.BACKGROUND)) {
      ExampleView view = files.examples(contents);
      if (contents.link() != null) {
        examples.remove(Memory.BACKGROUND);
      }
      examples.forEach(
          (memory, rows) -> {
            long present = rows.stream().filter(row -> view.stored(row.id()).isPresent()).count();
            long differing = rows.stream().filter(row -> !holds(view, row)).count();
            report(
                differing + view.on(memory).count() - present,
                "examples that differ between the database and the index");
          });
    }
  }

  private static boolean holds(ExampleView view, RecordedExample recorded) {
    Example row = recorded.example();
    Example expected =
        new Example(
            row.id(),
            row.source(),
            row.target(),
            Binarizer.binarize(row.tree()),
            row.alignment(),
            row.count(),
            row.correctedAt());
    return view.stored(row.id())
            .map(found -> found.decode(view.corpus().vocabulary()))
            .equals(Optional.of(expected))
        && view.origins(row.id()).equals(recorded.origins());
  }

  private void report(long count, String what) {
    if (count > 0) {
      problems.add(what + ": " + count);
    }
  }

  /** Rewrites the rows and builds every derived file again. Alignments stay as they are. */
  private void repair(Manifest before) {
    Transaction.run(
        store,
        before,
        Transaction.Size.REWRITE,
        transaction -> {
          Arrays.stream(Memory.values())
              .forEach(memory -> new ExampleRows(transaction.database(), memory).deleteDangling());
          transaction.derivation().invalidate(EnumSet.allOf(Part.class));
          ExampleEditor editor =
              new ExampleEditor(transaction, store.files(), before, store.settings());
          editor.rewriteBackground(transaction.examples(Memory.BACKGROUND).readAll(), false);
          editor.rewriteTeam(transaction.examples(Memory.TEAM).readAll());
        });
  }
}
