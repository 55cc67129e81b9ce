package org.precedent.store.record;

import static org.precedent.store.schema.Tables.IMPORT;
import static org.precedent.store.schema.Tables.STORE_INFO;
import static org.precedent.store.schema.Tables.WEIGHT;
import static org.precedent.store.schema.Tables.WEIGHT_SET;

import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jooq.DSLContext;
import org.precedent.snapshot.Import;
import org.precedent.snapshot.Memory;
import org.precedent.snapshot.Summary;
import org.precedent.snapshot.WeightSet;
import org.precedent.store.schema.tables.records.StoreInfoRecord;
import org.precedent.text.Language;

/** The small tables: the store's counters, its imports and its weights. */
public final class SummaryRows {
  private final Database database;
  private final DSLContext sql;

  public SummaryRows(Database database) {
    this.database = database;
    sql = database.sql();
  }

  /** Reads committed rows. */
  public Summary read() {
    return read(memory -> new ExampleRows(database, memory).count());
  }

  /** Reads the rows, given the number of examples in each memory. */
  public Summary read(ToIntFunction<Memory> examples) {
    StoreInfoRecord info = sql.fetchSingle(STORE_INFO);
    List<Import> imports =
        sql.selectFrom(IMPORT)
            .orderBy(IMPORT.ID)
            .fetch(
                row ->
                    new Import(
                        row.getId(),
                        Import.Kind.valueOf(row.getKind()),
                        row.getName(),
                        row.getImportedAt().toInstant(),
                        row.getEntries()));
    Map<String, WeightSet> weights = new HashMap<>();
    sql.fetch(WEIGHT_SET)
        .forEach(
            set ->
                weights.put(
                    set.getModel(), new WeightSet(values(set.getModel()), set.getTrainedAt())));
    return new Summary(
        new Language(info.getSourceLanguage()),
        new Language(info.getTargetLanguage()),
        info.getRevision(),
        info.getStamp(),
        info.getExamplesRevision(),
        examples.applyAsInt(Memory.TEAM),
        examples.applyAsInt(Memory.BACKGROUND),
        info.getLastExampleId(),
        info.getLastImportId(),
        info.getTokenizerVersion(),
        info.getTrainedExamples(),
        info.getUntrainedChanges(),
        imports,
        weights);
  }

  private Map<String, Double> values(String model) {
    return sql.select(WEIGHT.FEATURE, WEIGHT.AMOUNT)
        .from(WEIGHT)
        .where(WEIGHT.MODEL.eq(model))
        .fetchMap(WEIGHT.FEATURE, WEIGHT.AMOUNT);
  }

  /** Writes the counters, and the imports as far as they differ from those {@code stored}. */
  public void write(Summary summary, List<Import> stored) {
    sql.deleteFrom(STORE_INFO).execute();
    sql.insertInto(STORE_INFO)
        .set(STORE_INFO.SOURCE_LANGUAGE, summary.source().tag())
        .set(STORE_INFO.TARGET_LANGUAGE, summary.target().tag())
        .set(STORE_INFO.REVISION, summary.revision())
        .set(STORE_INFO.STAMP, summary.stamp())
        .set(STORE_INFO.EXAMPLES_REVISION, summary.examplesRevision())
        .set(STORE_INFO.LAST_EXAMPLE_ID, summary.lastExampleId())
        .set(STORE_INFO.LAST_IMPORT_ID, summary.lastImportId())
        .set(STORE_INFO.TOKENIZER_VERSION, summary.tokenizerVersion())
        .set(STORE_INFO.TRAINED_EXAMPLES, summary.trainedExamples())
        .set(STORE_INFO.UNTRAINED_CHANGES, summary.untrainedChanges())
        .execute();
    Set<Import> unchanged = new HashSet<>(stored);
    unchanged.retainAll(new HashSet<>(summary.imports()));
    stored.stream()
        .filter(batch -> !unchanged.contains(batch))
        .forEach(batch -> sql.deleteFrom(IMPORT).where(IMPORT.ID.eq(batch.id())).execute());
    summary.imports().stream().filter(batch -> !unchanged.contains(batch)).forEach(this::insert);
  }

  private void insert(Import batch) {
    sql.insertInto(IMPORT, IMPORT.ID, IMPORT.KIND, IMPORT.NAME, IMPORT.IMPORTED_AT, IMPORT.ENTRIES)
        .values(
            batch.id(),
            batch.kind().name(),
            batch.name(),
            batch.importedAt().atOffset(ZoneOffset.UTC),
            batch.entries())
        .execute();
  }

  public boolean hasWeights(String model) {
    return sql.fetchExists(WEIGHT_SET, WEIGHT_SET.MODEL.eq(model));
  }

  public void putWeights(String model, WeightSet weights) {
    sql.deleteFrom(WEIGHT_SET).where(WEIGHT_SET.MODEL.eq(model)).execute();
    sql.insertInto(WEIGHT_SET, WEIGHT_SET.MODEL, WEIGHT_SET.TRAINED_AT)
        .values(model, weights.trainedAt())
        .execute();
    try (BulkInsert rows =
        new BulkInsert(database, WEIGHT, WEIGHT.MODEL, WEIGHT.FEATURE, WEIGHT.AMOUNT)) {
      weights.values().forEach((feature, value) -> rows.add(model, feature, value));
    }
  }
}
