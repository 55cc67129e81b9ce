package org.precedent.store.derived;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.precedent.align.AlignmentModel;
import org.precedent.context.ContextModels;
import org.precedent.corpus.Corpus;
import org.precedent.corpus.Segment;
import org.precedent.io.DamagedFileException;
import org.precedent.io.FileBuffers;
import org.precedent.io.ModelReader;
import org.precedent.io.Parallel;
import org.precedent.lm.TargetModels;
import org.precedent.snapshot.Dictionary;
import org.precedent.snapshot.ExampleIndex;
import org.precedent.snapshot.ExampleView;
import org.precedent.snapshot.Glossary;
import org.precedent.snapshot.Grammar;
import org.precedent.snapshot.Origins;
import org.precedent.snapshot.RelationModel;
import org.precedent.snapshot.RuleTable;
import org.precedent.snapshot.Snapshot;
import org.precedent.store.record.StoreFolder;
import org.precedent.text.render.Conventions;

/**
 * Opens and verifies derived files, each only once, so that a new revision costs only what is new
 * in it. Its methods throw {@link DamagedFileException} for a file that is missing or damaged.
 */
public final class OpenFiles {
  private final StoreFolder folder;
  private final int threads;
  private final Map<Key, Object> byName = new ConcurrentHashMap<>();
  private final Set<String> mapped = ConcurrentHashMap.newKeySet();
  private final AtomicReference<@Nullable Opened> last = new AtomicReference<>();

  /** A file, with the number that is added to the ids in it. */
  private record Key(String name, int offset) {}

  private record Opened(DerivedFiles contents, ExampleView examples) {}

  public OpenFiles(StoreFolder folder, int threads) {
    this.folder = folder;
    this.threads = threads;
  }

  public Snapshot snapshot(Manifest manifest) {
    DerivedFiles contents = manifest.contents();
    List<Part> parts =
        contents.parts().stream().filter(p -> p != Part.ALIGNER && p != Part.BACKGROUND).toList();
    // After a small change nearly all is open, and starting threads would cost more than it saves.
    int useful = byName.containsKey(new Key(contents.model(Part.LM), 0)) ? 1 : threads;
    Parallel.map(parts, useful, part -> open(contents, part));
    Map<Grammar, RuleTable> ruleTables = new EnumMap<>(Grammar.class);
    for (Grammar grammar : Grammar.values()) {
      if (parts.contains(Part.of(grammar))) {
        ruleTables.put(grammar, (RuleTable) open(contents, Part.of(grammar)));
      }
    }
    return new Snapshot(
        manifest.wholeSummary(),
        examples(contents),
        (TargetModels) open(contents, Part.LM),
        (ContextModels) open(contents, Part.CONTEXT),
        (Conventions) open(contents, Part.CONVENTIONS),
        (Dictionary) open(contents, Part.DICTIONARY),
        (Glossary) open(contents, Part.GLOSSARY),
        Map.copyOf(ruleTables),
        parts.contains(Part.RELATIONS) ? (RelationModel) open(contents, Part.RELATIONS) : null,
        backgroundModels(contents));
  }

  private Snapshot.@Nullable BackgroundModels backgroundModels(DerivedFiles contents) {
    TargetModels targets = ofBackground(contents, Part.LM, TargetModels.class);
    ContextModels contexts = ofBackground(contents, Part.CONTEXT, ContextModels.class);
    return targets == null || contexts == null
        ? null
        : new Snapshot.BackgroundModels(targets, contexts);
  }

  /** One of the background's models, or null if there is no background. */
  <T> @Nullable T ofBackground(DerivedFiles contents, Part part, Class<T> type) {
    String name = contents.models().get(Part.BACKGROUND);
    return name == null ? null : type.cast(model(part, name + part.extension(), DerivedFiles.NONE));
  }

  /** Segments of the team's. */
  List<Segment> segments(List<String> names) {
    return segments(names, 0);
  }

  /** The background's segment, if there is one. */
  List<Segment> backgroundSegments(DerivedFiles contents) {
    BackgroundLink link = contents.link();
    return segments(contents.backgroundSegments(), link == null ? 0 : link.exampleOffset());
  }

  private List<Segment> segments(List<String> names, int offset) {
    return names.stream()
        .map(name -> file(name + DerivedFiles.CORPUS, offset, path -> Segment.open(path, offset)))
        .map(Segment.class::cast)
        .toList();
  }

  /** Whether there is a background, and all its files are sound. */
  boolean opensBackground(DerivedFiles contents) {
    try {
      open(contents, Part.BACKGROUND);
      examples(contents);
      return true;
    } catch (DamagedFileException e) {
      return false;
    }
  }

  public AlignmentModel aligner(DerivedFiles contents) {
    return (AlignmentModel) open(contents, Part.ALIGNER);
  }

  public List<Glossary.Term> glossary(DerivedFiles contents) {
    return contents.models().containsKey(Part.GLOSSARY)
        ? ((Glossary) open(contents, Part.GLOSSARY)).terms()
        : List.of();
  }

  /** The parts that do not open, each with the reason. */
  public Map<Part, String> damage(DerivedFiles contents) {
    Map<Part, String> damage = new EnumMap<>(Part.class);
    for (Part part : contents.parts()) {
      try {
        open(contents, part);
      } catch (DamagedFileException e) {
        // The team's segments and models are opened together with the background's.
        boolean below =
            contents.backgroundSegments().stream()
                .anyMatch(name -> e.fileName().startsWith(folder.derived(name).toFile().getName()));
        damage.put(below ? Part.BACKGROUND : part, String.valueOf(e.getMessage()));
      }
    }
    return damage;
  }

  private Object open(DerivedFiles contents, Part part) {
    return part == Part.SEGMENTS ? examples(contents) : model(part, contents.model(part), contents);
  }

  /** Opens a model over that of the background in {@code below}, where it builds on one. */
  private Object model(Part part, String name, DerivedFiles below) {
    return switch (part) {
      case BACKGROUND ->
          DerivedFiles.BACKGROUND_MODELS.stream()
              .map(model -> model(model, name + model.extension(), DerivedFiles.NONE))
              .toList();
      case SEGMENTS -> throw new IllegalArgumentException("the segments are no model");
      case ALIGNER ->
          file(
              name,
              path -> AlignmentModel.open(path, ofBackground(below, part, AlignmentModel.class)));
      case LM -> file(name, TargetModels::open);
      case CONTEXT ->
          file(
              name,
              path -> ContextModels.open(path, ofBackground(below, part, ContextModels.class)));
      case CONVENTIONS ->
          file(name, path -> Conventions.open(path, ofBackground(below, part, Conventions.class)));
      case DICTIONARY -> file(name, Dictionary::open);
      case GLOSSARY -> file(name, Glossary::open);
      case STSG, SCFG -> file(name, RuleTable::open);
      case RELATIONS -> file(name, RelationModel::open);
    };
  }

  public ExampleView examples(DerivedFiles contents) {
    Opened previous = last.get();
    if (previous != null && previous.contents().hasSameExamples(contents)) {
      return previous.examples();
    }
    List<Segment> segments = new ArrayList<>(backgroundSegments(contents));
    int below = segments.size();
    segments.addAll(segments(contents.segments()));
    BackgroundLink link = contents.link();
    List<Origins> origins = new ArrayList<>();
    List<Path> folders = new ArrayList<>();
    for (String name : contents.allSegments()) {
      int offset = link != null && origins.isEmpty() ? link.importOffset() : 0;
      origins.add(
          (Origins) file(name + DerivedFiles.ORIGINS, offset, path -> Origins.open(path, offset)));
      folders.add(folder.derived(name + DerivedFiles.INDEX));
    }
    IntSet removed = new IntOpenHashSet(contents.removed());
    IntSet hidden = new IntOpenHashSet(removed);
    origins.forEach(segment -> segment.backgroundCopies(removed).forEach(hidden::add));
    Corpus corpus = new Corpus(segments, below, hidden);
    Corpus background = new Corpus(segments.subList(0, below), below, removed);
    ExampleIndex index =
        ExampleIndex.open(folders, corpus, previous == null ? null : previous.examples().index());
    ExampleView examples = new ExampleView(segments, origins, corpus, background, index);
    last.set(new Opened(contents, examples));
    return examples;
  }

  private Object file(String name, Function<Path, Object> opener) {
    return file(name, 0, opener);
  }

  private Object file(String name, int offset, Function<Path, Object> opener) {
    Key key = new Key(name, offset);
    Object opened = byName.get(key);
    if (opened == null) {
      Path file = folder.derived(name);
      opened = opener.apply(file);
      if (ModelReader.revisionOf(file) != DerivedFiles.revisionOf(name)) {
        throw new DamagedFileException(file, "was built from another revision");
      }
      byName.put(key, opened);
      if (FileBuffers.isMapped(file.toFile().length())) {
        mapped.add(name);
      }
    }
    return opened;
  }

  /** Lets go of all other files, so that the system can free those that were deleted. */
  public void retain(DerivedFiles contents) {
    Set<String> names = contents.fileNames();
    byName.keySet().removeIf(key -> !names.contains(key.name()));
    if (mapped.retainAll(names)) {
      FileBuffers.releaseSoon();
    }
  }
}
