package org.precedent.store.derived;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.precedent.align.WordPair;
import org.precedent.corpus.Corpus;
import org.precedent.corpus.Example;
import org.precedent.corpus.Segment;
import org.precedent.io.OwnerOnly;
import org.precedent.io.Parallel;
import org.precedent.io.Progress;
import org.precedent.snapshot.Dictionary;
import org.precedent.snapshot.ExampleView;
import org.precedent.snapshot.Glossary;
import org.precedent.snapshot.Grammar;
import org.precedent.snapshot.Memory;
import org.precedent.snapshot.Origin;
import org.precedent.snapshot.Summary;
import org.precedent.store.record.RecordedExample;
import org.precedent.store.record.Rows;
import org.precedent.store.record.StoreFolder;

/**
 * Writes the derived files of one revision beside those in use, and tells which contents result.
 * Nobody sees them until a manifest names them.
 */
public final class DerivedBuilder {
  /** Among so few recent examples, one that goes is cut out of its segment and not just hidden. */
  private static final int CHEAP_REWRITE = 256;

  /** Past this share of the team's examples, outdated copies would distort the word counts. */
  private static final double OUTDATED_SHARE = 0.1;

  private final OpenFiles files;
  private final StoreFolder folder;
  private final int threads;
  private final Progress progress;
  private final Summary store;
  private final long revision;
  private final boolean isCache;
  private final List<String> segments;
  private final List<Integer> removed;
  private final Map<Part, String> models;
  private final Set<Part> stale = EnumSet.noneOf(Part.class);
  private @Nullable BackgroundLink link;

  public DerivedBuilder(
      StoreFolder folder,
      int threads,
      Progress progress,
      OpenFiles files,
      Manifest start,
      long revision) {
    this.files = files;
    this.folder = folder;
    this.threads = threads;
    this.progress = progress;
    this.revision = revision;
    store = start.summary();
    isCache = start.isCache();
    segments = new ArrayList<>(start.contents().segments());
    removed = new ArrayList<>(start.contents().removed());
    models = new HashMap<>(start.contents().models());
    link = start.contents().link();
    if (models.isEmpty()) {
      stale.addAll(EnumSet.allOf(Part.class));
    }
    try {
      OwnerOnly.createFolder(folder.derived());
    } catch (IOException e) {
      throw folder.cannotWrite(e);
    }
  }

  public DerivedFiles contents() {
    return new DerivedFiles(segments, removed, models, link);
  }

  /** Has the next {@link #build} make these parts anew. */
  public void invalidate(Collection<Part> parts) {
    stale.addAll(parts);
  }

  private MemoryBuilder builder(Memory memory) {
    DerivedFiles below = memory == Memory.TEAM ? contents() : DerivedFiles.NONE;
    return new MemoryBuilder(folder, memory, store.target(), revision, isCache, files, below);
  }

  /**
   * Builds all the background's files. All that comes from the team's examples is then stale.
   *
   * @param examples all that it holds, in order of id
   * @param realign whether to train the aligner, or else to keep the examples' links
   * @param alongside other long work on the aligned examples, which may use the database
   */
  public void buildBackground(
      List<RecordedExample> examples, boolean realign, Consumer<List<RecordedExample>> alongside) {
    dropBackground();
    if (examples.isEmpty()) {
      alongside.accept(examples);
      return;
    }
    String name = DerivedFiles.newName(revision);
    Function<Part, Path> file = part -> folder.derived(name + part.extension());
    MemoryBuilder memory = builder(Memory.BACKGROUND);
    List<RecordedExample> aligned =
        realign
            ? memory.align(file.apply(Part.ALIGNER), examples, List.of(), threads, progress)
            : examples;
    List<Runnable> tasks = new ArrayList<>();
    tasks.add(() -> alongside.accept(aligned));
    tasks.addAll(memory.segmentTasks(name, aligned));
    tasks.add(() -> memory.writeLanguageModel(file.apply(Part.LM), aligned, List.of()));
    tasks.add(() -> memory.writeContextModels(file.apply(Part.CONTEXT), aligned));
    tasks.add(() -> memory.writeConventions(file.apply(Part.CONVENTIONS), aligned));
    if (!realign) {
      tasks.add(() -> memory.writeAligner(file.apply(Part.ALIGNER), aligned, List.of()));
    }
    run("Building the background's index and models", tasks);
    models.put(Part.BACKGROUND, name);
  }

  /** Takes a shared background in place of any other. The team's parts are then stale. */
  public BackgroundLink linkBackground(SharedBackground background) {
    dropBackground();
    models.put(Part.BACKGROUND, background.stem());
    link = background.linkFrom(store);
    return link;
  }

  private void dropBackground() {
    link = null;
    models.remove(Part.BACKGROUND);
    removed.clear();
    stale.remove(Part.BACKGROUND);
    invalidateTeam();
  }

  private void invalidateTeam() {
    Arrays.stream(Part.values()).filter(Part::comesFromExamples).forEach(stale::add);
  }

  /**
   * Trains the team's aligner, and returns its examples with the new links. All else that comes
   * from them is then stale.
   */
  public List<RecordedExample> realign(Rows rows, List<RecordedExample> examples) {
    invalidateTeam();
    stale.remove(Part.ALIGNER);
    List<WordPair> priors = priors(rows);
    return builder(Memory.TEAM).align(newFile(Part.ALIGNER), examples, priors, threads, progress);
  }

  /** Builds the stale parts from the record. */
  public void build(Rows rows) {
    if (stale.contains(Part.BACKGROUND)) {
      buildBackground(rows.examples(Memory.BACKGROUND).readAll(), false, all -> {});
    }
    boolean needed = stale.stream().anyMatch(Part::comesFromExamples);
    build(rows, needed ? rows.examples(Memory.TEAM).readAll() : List.of(), List.of());
  }

  /**
   * Builds the stale parts on all threads. The background must be built already.
   *
   * @param examples all the team's examples, in order of id
   * @param alongside other long work, which may use the database
   */
  public void build(Rows rows, List<RecordedExample> examples, List<Runnable> alongside) {
    List<Runnable> tasks = new ArrayList<>(alongside);
    for (Part part : stale) {
      tasks.addAll(tasks(part, examples, rows));
    }
    stale.clear();
    run("Building the index and models", tasks);
  }

  private void run(String stage, List<Runnable> tasks) {
    if (!tasks.isEmpty()) {
      progress.stage(stage, tasks.size());
      Parallel.forEach(
          tasks.size(),
          threads,
          index -> {
            tasks.get(index).run();
            progress.advance(1);
          });
    }
  }

  /** Reads at once what a part needs from the record, so that its tasks use no SQL. */
  private List<Runnable> tasks(Part part, List<RecordedExample> examples, Rows rows) {

    MemoryBuilder memory = builder(Memory.TEAM);
    return switch (part) {
      case BACKGROUND -> List.of(); // Only a new store, which has none, gets here.
      case SEGMENTS -> {
        segments.clear();
        removed.retainAll(new HashSet<>(removedFromBackground()));
        yield examples.isEmpty() ? List.of() : memory.segmentTasks(newSegment(), examples);
      }
      case ALIGNER -> {
        List<WordPair> priors = priors(rows);
        yield task(part, file -> memory.writeAligner(file, examples, priors));
      }
      case LM -> {
        List<String> monolingual = rows.monolingual();
        yield task(part, file -> memory.writeLanguageModel(file, examples, monolingual));
      }
      case CONTEXT -> task(part, file -> memory.writeContextModels(file, examples));
      case CONVENTIONS -> task(part, file -> memory.writeConventions(file, examples));
      case DICTIONARY -> {
        List<Dictionary.Entry> entries = rows.dictionary();
        yield task(part, file -> Dictionary.write(file, revision, store.source(), entries));
      }
      case GLOSSARY -> {
        List<Glossary.Term> terms = rows.glossary();
        yield task(part, file -> Glossary.write(file, revision, store.source(), terms));
      }
      case STSG -> ruleTableTasks(Grammar.STSG, rows);
      case SCFG -> ruleTableTasks(Grammar.SCFG, rows);
      case RELATIONS ->
          rows.relations(revision).map(writer -> task(part, writer)).orElse(List.of());
    };
  }

  private List<Runnable> ruleTableTasks(Grammar grammar, Rows rows) {
    return rows.rules(grammar)
        .map(table -> task(Part.of(grammar), file -> table.write(file, revision)))
        .orElse(List.of());
  }

  private List<Runnable> task(Part part, Consumer<Path> writer) {
    Path file = newFile(part);
    return List.of(() -> writer.accept(file));
  }

  private Path newFile(Part part) {
    String name = DerivedFiles.newName(revision) + part.extension();
    models.put(part, name);
    return folder.derived(name);
  }

  /** The dictionary's pairs of single words, which the aligner links more readily. */
  private static List<WordPair> priors(Rows rows) {
    return rows.dictionary().stream()
        .filter(entry -> !entry.source().contains(" ") && !entry.target().contains(" "))
        .map(
            entry ->
                new WordPair(
                    entry.source().toLowerCase(Locale.ROOT),
                    entry.target().toLowerCase(Locale.ROOT)))
        .toList();
  }

  private String newSegment() {
    String name = DerivedFiles.newName(revision);
    segments.add(name);
    return name;
  }

  /** The removed examples that the background's files still hold. */
  public List<Integer> removedFromBackground() {
    List<Segment> background = files.backgroundSegments(contents());
    return removed.stream()
        .filter(id -> background.stream().anyMatch(segment -> segment.ordinalOf(id) >= 0))
        .toList();
  }

  /** Hides examples that the segments still hold. */
  public void hide(Collection<Integer> ids) {
    removed.addAll(ids);
  }

  /**
   * Hides the examples that are gone, and appends the team's new and changed ones as one segment.
   *
   * @param current the examples before the change
   */
  public void update(ExampleView current, List<RecordedExample> changed, Set<Integer> gone) {
    hide(gone);
    int below = contents().backgroundSegments().size();
    int kept = segmentsToKeep(current, changed, gone);
    SortedMap<Integer, Example> examples = new TreeMap<>();
    Corpus corpus = current.corpus();
    IntStream.range(corpus.firstIndex(below + kept), corpus.firstIndex(below + segments.size()))
        .filter(corpus::isLive)
        .mapToObj(index -> corpus.at(index).decode(corpus.vocabulary()))
        .filter(example -> !gone.contains(example.id()))
        .forEach(example -> examples.put(example.id(), example));
    Map<Integer, List<Origin>> newOrigins = new HashMap<>();
    for (RecordedExample recorded : changed) {
      examples.put(recorded.id(), recorded.example());
      newOrigins.put(recorded.id(), recorded.origins());
    }
    List<List<Origin>> origins =
        examples.keySet().stream()
            .map(id -> newOrigins.computeIfAbsent(id, current::origins))
            .toList();
    segments.subList(kept, segments.size()).clear();
    List<Segment> staying = current.segments().subList(0, below + kept);
    removed.removeIf(id -> staying.stream().noneMatch(segment -> segment.ordinalOf(id) >= 0));
    if (!examples.isEmpty()) {
      List<String> earlier = List.copyOf(segments);
      List<Runnable> tasks =
          builder(Memory.TEAM)
              .segmentTasks(newSegment(), List.copyOf(examples.values()), origins, earlier);
      Parallel.forEach(tasks.size(), threads, index -> tasks.get(index).run());
    }
  }

  /**
   * How many of the team's segments stay as they are. The new one absorbs the last ones while they
   * are less than twice its size, so that n examples lie in at most log n segments.
   */
  private int segmentsToKeep(
      ExampleView current, List<RecordedExample> changed, Set<Integer> gone) {
    long outdated =
        gone.size() + changed.stream().filter(e -> current.stored(e.id()).isPresent()).count();
    if (outdated > Math.max(CHEAP_REWRITE, OUTDATED_SHARE * store.examples())) {
      return 0;
    }
    List<Segment> own = files.segments(segments);
    int wanted = own.size();
    int tail = 0;
    for (int number = own.size() - 1; number >= 0; number--) {
      Segment segment = own.get(number);
      tail += segment.size();
      if (tail <= CHEAP_REWRITE && gone.stream().anyMatch(id -> segment.ordinalOf(id) >= 0)) {
        wanted = number;
      }
    }
    int kept = own.size();
    int size = changed.size();
    while (kept > wanted || (kept > 0 && own.get(kept - 1).size() < 2L * size)) {
      size += own.get(--kept).size();
    }
    return kept;
  }
}
