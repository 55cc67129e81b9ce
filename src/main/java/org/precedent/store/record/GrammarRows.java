package org.precedent.store.record;

import static org.precedent.store.schema.Tables.GRAMMAR_RULE;

import java.util.Arrays;
import java.util.Iterator;
import java.util.function.Consumer;
import org.jooq.Cursor;
import org.precedent.snapshot.Grammar;
import org.precedent.snapshot.GrammarRule;
import org.precedent.snapshot.RuleTable;
import org.precedent.store.schema.tables.records.GrammarRuleRecord;

/** The rows of one grammar. They are streamed, since there may be millions. */
public record GrammarRows(Database database, Grammar grammar) {
  /** A row's id is its grammar's ordinal times this, plus its place in the grammar. */
  private static final long IDS_PER_GRAMMAR = 1_000_000_000;

  private static final int DELETED_AT_ONCE = 5000;

  /** Makes {@code rules} the whole grammar, and returns their number. It needs a draft. */
  public int replace(Iterator<GrammarRule> rules) {
    for (long id = firstId(); delete(id, id + DELETED_AT_ONCE - 1) > 0; id += DELETED_AT_ONCE) {
      database.step();
    }
    delete(firstId(), lastId());
    int count = 0;
    String engine = grammar.engine();
    try (BulkInsert rows = new BulkInsert(database, GRAMMAR_RULE, GRAMMAR_RULE.fields())) {
      while (rules.hasNext()) {
        GrammarRule rule = rules.next();
        byte[] spans = new byte[rule.spans().length];
        for (int index = 0; index < spans.length; index++) {
          spans[index] = (byte) rule.spans()[index];
        }
        rows.add(
            firstId() + count++,
            engine,
            rule.source(),
            rule.target(),
            rule.own().frequency(),
            rule.own().sightings(),
            rule.pooled().frequency(),
            rule.pooled().sightings(),
            rule.sourceFrequency(),
            rule.example(),
            spans);
      }
    }
    return count;
  }

  private int delete(long first, long last) {
    return database
        .sql()
        .deleteFrom(GRAMMAR_RULE)
        .where(GRAMMAR_RULE.ID.between(first, last))
        .execute();
  }

  /** The table of all rules, ready to be written. */
  public RuleTable table() {
    RuleTable.Builder table = new RuleTable.Builder();
    forEach(table::add);
    return table.build();
  }

  /** Visits rules in the order of their ids. */
  public void forEach(Consumer<GrammarRule> visitor) {
    try (Cursor<GrammarRuleRecord> rows =
        database
            .sql()
            .selectFrom(GRAMMAR_RULE)
            .where(GRAMMAR_RULE.ID.between(firstId(), lastId()))
            .orderBy(GRAMMAR_RULE.ID)
            .fetchLazy()) {
      rows.forEach(row -> visitor.accept(rule(row)));
    }
  }

  private static GrammarRule rule(GrammarRuleRecord row) {
    byte[] bytes = row.getSpans();
    int[] spans = new int[bytes.length];
    Arrays.setAll(spans, index -> Byte.toUnsignedInt(bytes[index]));
    return new GrammarRule(
        row.getSourceTree(),
        row.getTargetTree(),
        new GrammarRule.Count(row.getFrequency(), row.getSightings()),
        new GrammarRule.Count(row.getPooledFrequency(), row.getPooledSightings()),
        row.getSourceFrequency(),
        row.getExampleId(),
        spans);
  }

  private long firstId() {
    return grammar.ordinal() * IDS_PER_GRAMMAR;
  }

  private long lastId() {
    return firstId() + IDS_PER_GRAMMAR - 1;
  }
}
