package org.precedent.store.record;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.precedent.snapshot.Dictionary;
import org.precedent.snapshot.Glossary;
import org.precedent.snapshot.Grammar;
import org.precedent.snapshot.Memory;
import org.precedent.snapshot.RuleTable;

/** What a store's derived files are built from. Usually that is its database. */
public interface Rows extends AutoCloseable {
  ExampleTable examples(Memory memory);

  /** The best translations first. */
  List<Dictionary.Entry> dictionary();

  /** The newest terms first. */
  List<Glossary.Term> glossary();

  /** Deletes the terms of the {@code former} imports, and adds those of a new one. */
  void replaceGlossary(List<Integer> former, int importId, List<Glossary.Term> terms);

  List<String> monolingual();

  /** The rules of a grammar, if it has been trained. */
  Optional<RuleTable> rules(Grammar grammar);

  /** What writes the dependency language model to a file, if it has been trained. */
  Optional<Consumer<Path>> relations(long revision);

  @Override
  void close();
}
