package org.precedent.store.record;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.precedent.snapshot.Dictionary;
import org.precedent.snapshot.Glossary;
import org.precedent.snapshot.Grammar;
import org.precedent.snapshot.Memory;
import org.precedent.snapshot.RelationModel;
import org.precedent.snapshot.RuleTable;

/** The rows of a store that has a database. Closing them closes the connection. */
public record DatabaseRows(Database database) implements Rows {
  @Override
  public ExampleTable examples(Memory memory) {
    return new ExampleRows(database, memory);
  }

  @Override
  public List<Dictionary.Entry> dictionary() {
    return new TextRows(database).dictionary();
  }

  @Override
  public List<Glossary.Term> glossary() {
    return new TextRows(database).glossary();
  }

  @Override
  public void replaceGlossary(List<Integer> former, int importId, List<Glossary.Term> terms) {
    TextRows texts = new TextRows(database);
    former.forEach(texts::deleteImport);
    texts.addGlossary(importId, terms);
  }

  @Override
  public List<String> monolingual() {
    return new TextRows(database).monolingual();
  }

  @Override
  public Optional<RuleTable> rules(Grammar grammar) {
    return new SummaryRows(database).hasWeights(grammar.modelName())
        ? Optional.of(new GrammarRows(database, grammar).table())
        : Optional.empty();
  }

  @Override
  public Optional<Consumer<Path>> relations(long revision) {
    return new SummaryRows(database).hasWeights(RelationModel.MODEL_NAME)
        ? Optional.of(RelationRows.estimate(database, revision))
        : Optional.empty();
  }

  @Override
  public void close() {
    database.close();
  }
}
