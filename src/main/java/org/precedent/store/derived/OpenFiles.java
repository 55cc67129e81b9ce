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
  private final Map<String, Object> byName = new ConcurrentHashMap<>();
  private final Set<String> mapped = ConcurrentHashMap.newKeySet();
  private final AtomicReference<@Nullable Opened> last = new AtomicReference<>();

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
    int useful = byName.containsKey(contents.model(Part.LM)) ? 1 : threads;
    Parallel.map(parts, useful, part -> open(contents, part));
    Map<Grammar, RuleTable> ruleTables = new EnumMap<>(Grammar.class);
    for (Grammar grammar : Grammar.values()) {
      if (parts.contains(Part.of(grammar))) {
        ruleTables.put(grammar, (RuleTable) open(contents, Part.of(grammar)));
      }
    }
    return new Snapshot(
        manifest.summary(),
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
    return name == null ? null : type.cast(model(part, name + part.extension()));
  }

  List<Segment> segments(List<String> names) {
    return names.stream()
        .map(name -> (Segment) file(name + DerivedFiles.CORPUS, Segment::open))
        .toList();
  }

  public AlignmentModel aligner(DerivedFiles contents) {
    return (AlignmentModel) open(contents, Part.ALIGNER);
  }

  /** The parts that do not open, each with the reason. */
  public Map<Part, String> damage(DerivedFiles contents) {
    Map<Part, String> damage = new EnumMap<>(Part.class);
    for (Part part : contents.parts()) {
      try {
        open(contents, part);
      } catch (DamagedFileException e) {
        // The team's segments are opened together with the background's.
        boolean below = contents.backgroundSegments().stream().anyMatch(e.fileName()::startsWith);
        damage.put(below ? Part.BACKGROUND : part, String.valueOf(e.getMessage()));
      }
    }
    return damage;
  }

  private Object open(DerivedFiles contents, Part part) {
    return part == Part.SEGMENTS ? examples(contents) : model(part, contents.model(part));
  }

  private Object model(Part part, String name) {
    return switch (part) {
      case BACKGROUND ->
          DerivedFiles.BACKGROUND_MODELS.stream()
              .map(model -> model(model, name + model.extension()))
              .toList();
      case SEGMENTS -> throw new IllegalArgumentException("the segments are no model");
      case ALIGNER -> file(name, AlignmentModel::open);
      case LM -> file(name, TargetModels::open);
      case CONTEXT -> file(name, ContextModels::open);
      case CONVENTIONS -> file(name, Conventions::open);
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
    List<Segment> segments = segments(contents.allSegments());
    List<Origins> origins = new ArrayList<>();
    List<Path> folders = new ArrayList<>();
    for (String name : contents.allSegments()) {
      origins.add((Origins) file(name + DerivedFiles.ORIGINS, Origins::open));
      folders.add(folder.derived(name + DerivedFiles.INDEX));
    }
    IntSet removed = new IntOpenHashSet(contents.removed());
    IntSet hidden = new IntOpenHashSet(removed);
    origins.forEach(segment -> segment.backgroundCopies(removed).forEach(hidden::add));
    int below = contents.backgroundSegments().size();
    Corpus corpus = new Corpus(segments, below, hidden);
    Corpus background = new Corpus(segments.subList(0, below), below, removed);
    ExampleIndex index =
        ExampleIndex.open(folders, corpus, previous == null ? null : previous.examples().index());
    ExampleView examples = new ExampleView(segments, origins, corpus, background, index);
    last.set(new Opened(contents, examples));
    return examples;
  }

  private Object file(String name, Function<Path, Object> opener) {
    Object opened = byName.get(name);
    if (opened == null) {
      Path file = folder.derived(name);
      opened = opener.apply(file);
      if (ModelReader.revisionOf(file) != DerivedFiles.revisionOf(name)) {
        throw new DamagedFileException(file, "was built from another revision");
      }
      byName.put(name, opened);
      if (FileBuffers.isMapped(file.toFile().length())) {
        mapped.add(name);
      }
    }
    return opened;
  }

  /** Lets go of all other files, so that the system can free those that were deleted. */
  public void retain(DerivedFiles contents) {
    Set<String> names = contents.fileNames();
    byName.keySet().retainAll(names);
    if (mapped.retainAll(names)) {
      FileBuffers.releaseSoon();
    }
  }
}
