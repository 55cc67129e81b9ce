package org.precedent.store.record;

import static org.precedent.store.schema.Tables.IMPORT;
import static org.precedent.store.schema.Tables.STORE_INFO;
import static org.precedent.store.schema.Tables.WEIGHT;
import static org.precedent.store.schema.Tables.WEIGHT_SET;

import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.ToIntFunction;
import org.jooq.DSLContext;
import org.precedent.snapshot.Import;
import org.precedent.snapshot.Shelf;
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

  public void create(Language source, Language target) {
    sql.insertInto(STORE_INFO)
        .set(
            new StoreInfoRecord(
                source.tag(), target.tag(), 0L, 0L, 0L, 0, 0, 0, 0, Summary.CURRENT_TOKENIZER))
        .execute();
  }

  /** Reads committed rows. */
  public Summary read() {
    return read(shelf -> new ExampleRows(database, shelf).count());
  }

  /** Reads the rows, given the number of examples on each shelf. */
  public Summary read(ToIntFunction<Shelf> examples) {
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
        examples.applyAsInt(Shelf.TEAM),
        examples.applyAsInt(Shelf.BACKGROUND),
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

  public void setRevision(long revision) {
    sql.update(STORE_INFO)
        .set(STORE_INFO.REVISION, revision)
        .set(STORE_INFO.STAMP, ThreadLocalRandom.current().nextLong())
        .execute();
  }

  /** Records a change to {@code count} examples that the models have not seen. */
  public void changed(long revision, int count) {
    sql.update(STORE_INFO)
        .set(STORE_INFO.EXAMPLES_REVISION, revision)
        .set(STORE_INFO.UNTRAINED_CHANGES, STORE_INFO.UNTRAINED_CHANGES.plus(count))
        .execute();
  }

  /** Records that the models were trained on all {@code count} examples. */
  public void trained(int count) {
    sql.update(STORE_INFO)
        .set(STORE_INFO.TRAINED_EXAMPLES, count)
        .set(STORE_INFO.UNTRAINED_CHANGES, 0)
        .execute();
  }

  /** Records that every example has been analysed by this version. */
  public void analysedAgain() {
    sql.update(STORE_INFO).set(STORE_INFO.TOKENIZER_VERSION, Summary.CURRENT_TOKENIZER).execute();
  }

  /** Records the highest id that an example was ever given. */
  public void setLastExampleId(int id) {
    sql.update(STORE_INFO).set(STORE_INFO.LAST_EXAMPLE_ID, id).execute();
  }

  /** Records that the ids of imports up to this one are taken. */
  public void reserveImportId(int id) {
    sql.update(STORE_INFO)
        .set(STORE_INFO.LAST_IMPORT_ID, id)
        .where(STORE_INFO.LAST_IMPORT_ID.lt(id))
        .execute();
  }

  /** Records a new import, or the new name, size and time of one that exists. */
  public void putImport(int id, Import.Kind kind, String name, int entries) {
    reserveImportId(id);
    OffsetDateTime now = OffsetDateTime.now(ZoneOffset.UTC).truncatedTo(ChronoUnit.SECONDS);
    int joined =
        sql.update(IMPORT)
            .set(IMPORT.IMPORTED_AT, now)
            .set(IMPORT.NAME, name)
            .set(IMPORT.ENTRIES, entries)
            .where(IMPORT.ID.eq(id))
            .execute();
    if (joined == 0) {
      sql.insertInto(
              IMPORT, IMPORT.ID, IMPORT.KIND, IMPORT.NAME, IMPORT.IMPORTED_AT, IMPORT.ENTRIES)
          .values(id, kind.name(), name, now, entries)
          .execute();
    }
  }

  public void deleteImport(int id) {
    sql.deleteFrom(IMPORT).where(IMPORT.ID.eq(id)).execute();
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
