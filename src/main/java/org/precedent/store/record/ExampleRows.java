package org.precedent.store.record;

import static org.precedent.store.schema.Tables.EXAMPLE;
import static org.precedent.store.schema.Tables.GRAMMAR_RULE;
import static org.precedent.store.schema.Tables.IMPORT;
import static org.precedent.store.schema.Tables.OCCURRENCE;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jooq.Condition;
import org.jooq.Cursor;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.precedent.corpus.Example;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.snapshot.Memory;
import org.precedent.snapshot.Origin;
import org.precedent.store.schema.tables.records.ExampleRecord;
import org.precedent.store.schema.tables.records.OccurrenceRecord;
import org.precedent.syntax.PennTrees;
import org.precedent.syntax.Tree;
import org.precedent.text.Alignment;
import org.precedent.text.Sentence;

/** The examples of one memory, with their occurrences and, for the team's, their TSCs. */
public final class ExampleRows implements ExampleTable {
  private static final long OCCURRENCE_IDS_PER_EXAMPLE = 1_000_000_000;

  private final Database database;
  private final DSLContext sql;
  private final boolean hasTscs;
  private final org.precedent.store.schema.tables.Example examples;
  private final org.precedent.store.schema.tables.Occurrence occurrences;
  private final TokenCodec tokens = new TokenCodec();

  public ExampleRows(Database database, Memory memory) {
    this.database = database;
    sql = database.sql();
    hasTscs = memory == Memory.TEAM;
    examples = hasTscs ? EXAMPLE : EXAMPLE.rename(DSL.name("BACKGROUND_EXAMPLE"));
    occurrences = hasTscs ? OCCURRENCE : OCCURRENCE.rename(DSL.name("BACKGROUND_OCCURRENCE"));
  }

  /** The number of rows of examples. With changes pending, H2 would count them one by one. */
  public int count() {
    return sql.fetchCount(examples);
  }

  @Override
  public List<RecordedExample> readAll() {
    return read(DSL.noCondition(), DSL.noCondition());
  }

  @Override
  public Optional<RecordedExample> read(int id) {
    return read(examples.ID.eq(id), occurrencesOf(id)).stream().findAny();
  }

  private Condition occurrencesOf(int id) {
    long first = id * OCCURRENCE_IDS_PER_EXAMPLE;
    return occurrences.ID.between(first, first + OCCURRENCE_IDS_PER_EXAMPLE - 1);
  }

  private List<RecordedExample> read(Condition wanted, Condition theirOccurrences) {
    Map<Integer, List<Origin>> origins = new Int2ObjectOpenHashMap<>();
    try (Cursor<OccurrenceRecord> rows =
        sql.selectFrom(occurrences).where(theirOccurrences).orderBy(occurrences.ID).fetchLazy()) {
      for (OccurrenceRecord row : rows) {
        origins.computeIfAbsent(row.getExampleId(), id -> new ArrayList<>(1)).add(origin(row));
      }
    }
    List<RecordedExample> found = new ArrayList<>();
    try (Cursor<ExampleRecord> rows =
        sql.selectFrom(examples).where(wanted).orderBy(examples.ID).fetchLazy()) {
      for (ExampleRecord row : rows) {
        List<Origin> own = origins.get(row.getId());
        if (own != null) {
          found.add(decode(row, own));
        }
      }
    }
    return found;
  }

  private static Origin origin(OccurrenceRecord row) {
    return new Origin(
        row.getImportId(),
        row.getPlace(),
        row.getTimes(),
        row.getSyntax(),
        row.getContext(),
        row.getPlural(),
        row.getRevisedAt(),
        row.getCorrectedAt());
  }

  private RecordedExample decode(ExampleRecord row, List<Origin> origins) {
    try {
      Sentence source = tokens.decode(row.getSourceText(), row.getSourceTokens());
      Sentence target = tokens.decode(row.getTargetText(), row.getTargetTokens());
      return new RecordedExample(
          new Example(
              row.getId(),
              source,
              target,
              tree(row.getSourceTree(), source),
              links(row.getAlignment(), source, target),
              0,
              0),
          row.getUserParsed(),
          row.getTargetTree() == null ? null : tree(row.getTargetTree(), target),
          row.getUserAligned(),
          origins);
    } catch (IllegalArgumentException | IndexOutOfBoundsException | PrecedentException e) {
      throw new PrecedentException(
          "the row of example " + row.getId() + " is malformed; remove it and import it again", e);
    }
  }

  private static Tree tree(String stored, Sentence sentence) {
    Tree tree = PennTrees.decode(stored);
    if (tree.end() != sentence.size()) {
      throw new IllegalArgumentException("the tree and the tokens differ in length");
    }
    return tree;
  }

  private static Alignment links(String stored, Sentence source, Sentence target) {
    IntArrayList links = new IntArrayList();
    for (String link : stored.isEmpty() ? new String[0] : stored.split(" ", -1)) {
      int dash = link.indexOf('-');
      int from = Objects.checkIndex(Integer.parseInt(link, 0, dash, 10), source.size());
      int to = Integer.parseInt(link, dash + 1, link.length(), 10);
      links.add(Alignment.link(from, Objects.checkIndex(to, target.size())));
    }
    return Alignment.of(links.toIntArray());
  }

  @Override
  public void insert(List<RecordedExample> added, Progress progress) {
    try (BulkInsert rows = new BulkInsert(database, examples, examples.fields());
        BulkInsert origins = new BulkInsert(database, occurrences, occurrences.fields())) {
      for (RecordedExample recorded : added) {
        Example example = recorded.example();
        Tree targetTree = recorded.targetTree();
        rows.add(
            example.id(),
            example.source().text(),
            example.target().text(),
            TokenCodec.encode(example.source()),
            TokenCodec.encode(example.target()),
            PennTrees.encode(example.tree()),
            targetTree == null ? null : PennTrees.encode(targetTree),
            example.alignment().toString(),
            recorded.userAligned(),
            example.correctedAt(),
            recorded.userParsed());
        insertOccurrences(recorded, origins);
        progress.advance(0);
      }
    }
    if (hasTscs) {
      new TscRows(database).insert(added, () -> progress.advance(0));
    }
  }

  private static void insertOccurrences(RecordedExample recorded, BulkInsert rows) {
    long id = recorded.id() * OCCURRENCE_IDS_PER_EXAMPLE;
    for (Origin origin : recorded.origins()) {
      rows.add(
          id++,
          recorded.id(),
          origin.importId(),
          origin.times(),
          origin.place(),
          origin.syntax(),
          origin.context(),
          origin.plural(),
          origin.revisedAt(),
          origin.correctedAt());
    }
  }

  /** How many TSC rows are missing, surplus or unlike those that {@code all} examples give. */
  public long countWrongTscs(List<RecordedExample> all) {
    return new TscRows(database).countWrong(all);
  }

  @Override
  public void delete(int id) {
    new TscRows(database).delete(id);
    sql.deleteFrom(occurrences).where(occurrencesOf(id)).execute();
    sql.deleteFrom(examples).where(examples.ID.eq(id)).execute();
    database.step();
  }

  @Override
  public void replaceAll(List<RecordedExample> all, Progress progress) {
    if (hasTscs) {
      new TscRows(database).deleteAll();
    }
    sql.truncate(occurrences).execute();
    sql.truncate(examples).execute();
    insert(all, progress);
  }

  /** How many occurrences name an example or an import that does not exist. */
  public int countDangling() {
    return sql.fetchCount(occurrences, dangling());
  }

  public void deleteDangling() {
    sql.deleteFrom(occurrences).where(dangling()).execute();
  }

  private Condition dangling() {
    return DSL.notExists(
            DSL.selectOne().from(examples).where(examples.ID.eq(occurrences.EXAMPLE_ID)))
        .orNotExists(DSL.selectOne().from(IMPORT).where(IMPORT.ID.eq(occurrences.IMPORT_ID)));
  }

  /**
   * Deletes the grammar rules that cite an example which is gone. Each rule that stays was seen in
   * an example that stays, so it holds no other text.
   */
  public void deleteOrphanedRules() {
    sql.deleteFrom(GRAMMAR_RULE)
        .whereNotExists(
            DSL.selectOne().from(examples).where(examples.ID.eq(GRAMMAR_RULE.EXAMPLE_ID)))
        .execute();
  }
}
