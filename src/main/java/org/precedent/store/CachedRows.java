package org.precedent.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.precedent.io.Progress;
import org.precedent.snapshot.Dictionary;
import org.precedent.snapshot.ExampleView;
import org.precedent.snapshot.Glossary;
import org.precedent.snapshot.Grammar;
import org.precedent.snapshot.Import;
import org.precedent.snapshot.Memory;
import org.precedent.snapshot.RuleTable;
import org.precedent.snapshot.Summary;
import org.precedent.store.derived.DerivedFiles;
import org.precedent.store.derived.OpenFiles;
import org.precedent.store.record.ExampleTable;
import org.precedent.store.record.RecordedExample;
import org.precedent.store.record.Rows;

/**
 * The rows of a cache, which is a store without a database. All that it holds is a copy of a
 * project's files, so its examples and terms are read back from the derived files.
 */
final class CachedRows implements Rows {
  private final OpenFiles files;
  private final DerivedFiles contents;
  private @Nullable List<Glossary.Term> newGlossary;

  CachedRows(OpenFiles files, DerivedFiles contents) {
    this.files = files;
    this.contents = contents;
  }

  @Override
  public ExampleTable examples(Memory memory) {
    // A cache's background is a shared one, of which no store has rows.
    return new SegmentTable(files.examples(memory == Memory.TEAM ? contents : DerivedFiles.NONE));
  }

  @Override
  public List<Dictionary.Entry> dictionary() {
    return List.of();
  }

  @Override
  public List<Glossary.Term> glossary() {
    return newGlossary == null ? files.glossary(contents) : newGlossary;
  }

  @Override
  public void replaceGlossary(List<Integer> former, int importId, List<Glossary.Term> terms) {
    List<Glossary.Term> newestFirst = new ArrayList<>(terms);
    Collections.reverse(newestFirst);
    newGlossary = newestFirst;
  }

  @Override
  public List<String> monolingual() {
    return List.of();
  }

  @Override
  public Optional<RuleTable> rules(Grammar grammar) {
    return Optional.empty();
  }

  @Override
  public Optional<Consumer<Path>> relations(long revision) {
    return Optional.empty();
  }

  @Override
  public void close() {}

  /** Copies all that the cache holds into the empty tables of a new database. */
  void copyTo(Rows database, Summary summary, Progress progress) {
    database.examples(Memory.TEAM).insert(examples(Memory.TEAM).readAll(), progress);
    List<Glossary.Term> terms = new ArrayList<>(glossary());
    Collections.reverse(terms);
    summary.imports().stream()
        .filter(batch -> batch.kind() == Import.Kind.GLOSSARY)
        .findAny()
        .ifPresent(batch -> database.replaceGlossary(List.of(), batch.id(), terms));
  }

  /** It writes nothing, since every change to examples also writes them to a segment. */
  private record SegmentTable(ExampleView view) implements ExampleTable {
    @Override
    public List<RecordedExample> readAll() {
      return RecordedExample.allOn(Memory.TEAM, view);
    }

    @Override
    public Optional<RecordedExample> read(int id) {
      return view.stored(id).map(example -> RecordedExample.of(example, view));
    }

    @Override
    public void insert(List<RecordedExample> added, Progress progress) {}

    @Override
    public void delete(int id) {}

    @Override
    public void replaceAll(List<RecordedExample> all, Progress progress) {}
  }
}
