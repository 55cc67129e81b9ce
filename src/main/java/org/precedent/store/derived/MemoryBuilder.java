package org.precedent.store.derived;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.precedent.align.Aligner;
import org.precedent.align.AlignmentModel;
import org.precedent.align.WordPair;
import org.precedent.context.ContextModels;
import org.precedent.corpus.Corpus;
import org.precedent.corpus.Example;
import org.precedent.corpus.Segment;
import org.precedent.io.Progress;
import org.precedent.lm.TargetModels;
import org.precedent.snapshot.ExampleIndex;
import org.precedent.snapshot.Memory;
import org.precedent.snapshot.Origin;
import org.precedent.snapshot.Origins;
import org.precedent.store.record.RecordedExample;
import org.precedent.store.record.StoreFolder;
import org.precedent.text.Alignment;
import org.precedent.text.Language;
import org.precedent.text.Sentence;
import org.precedent.text.SentencePair;
import org.precedent.text.render.Conventions;
import org.precedent.text.tokenize.Tokenizer;

/** Makes the files that both memories have: segments, and the models that come from examples. */
final class MemoryBuilder {
  private final StoreFolder folder;
  private final Memory memory;
  private final Language target;
  private final long revision;
  private final boolean isCache;
  private final OpenFiles files;

  /** Names the background to build on. For the background itself it names nothing. */
  private final DerivedFiles below;

  MemoryBuilder(
      StoreFolder folder,
      Memory memory,
      Language target,
      long revision,
      boolean isCache,
      OpenFiles files,
      DerivedFiles below) {
    this.folder = folder;
    this.memory = memory;
    this.target = target;
    this.revision = revision;
    this.isCache = isCache;
    this.files = files;
    this.below = below;
  }

  /** Trains an aligner into {@code file}, and returns the examples with its links. */
  List<RecordedExample> align(
      Path file,
      List<RecordedExample> examples,
      List<WordPair> priors,
      int threads,
      Progress progress) {
    Aligner.Result result =
        memory == Memory.BACKGROUND
            ? Aligner.trainBackground(pairs(examples), threads, progress)
            : Aligner.train(pairs(examples), priors, baseAligner(), threads, progress);
    result.model().write(file, revision);
    return IntStream.range(0, examples.size())
        .mapToObj(index -> examples.get(index).alignedBy(result.alignments().get(index)))
        .toList();
  }

  /** Writes the aligner that the examples' links give, which stay as they are. */
  void writeAligner(Path file, List<RecordedExample> examples, List<WordPair> priors) {
    List<Alignment> links = plain(examples).stream().map(Example::alignment).toList();
    AlignmentModel.estimate(pairs(examples), links, priors, baseAligner()).write(file, revision);
  }

  private @Nullable AlignmentModel baseAligner() {
    return files.ofBackground(below, Part.ALIGNER, AlignmentModel.class);
  }

  void writeLanguageModel(Path file, List<RecordedExample> examples, List<String> monolingual) {
    List<Sentence> targets = new ArrayList<>();
    examples.forEach(recorded -> targets.add(recorded.example().target()));
    monolingual.stream().map(Tokenizer.of(target)::tokenize).forEach(targets::add);
    TargetModels.train(file, revision, target, targets);
  }

  void writeContextModels(Path file, List<RecordedExample> examples) {
    if (memory == Memory.BACKGROUND) {
      ContextModels.trainBackground(file, revision, plain(examples));
    } else {
      ContextModels base = files.ofBackground(below, Part.CONTEXT, ContextModels.class);
      ContextModels.train(file, revision, plain(examples), base);
    }
  }

  void writeConventions(Path file, List<RecordedExample> examples) {
    Conventions base = files.ofBackground(below, Part.CONVENTIONS, Conventions.class);
    Conventions.learn(target, pairs(examples), base).write(file, revision);
  }

  /**
   * The tasks that write a segment, which may run at once.
   *
   * @param examples in order of id
   * @param earlier the names of the team's segments before it
   */
  List<Runnable> segmentTasks(
      String name, List<Example> examples, List<List<Origin>> origins, List<String> earlier) {
    List<Segment> background = files.backgroundSegments(below);
    List<Segment> before = new ArrayList<>(background);
    before.addAll(files.segments(earlier));
    Path index = folder.derived(name + DerivedFiles.INDEX);
    return List.of(
        isCache
            ? () -> ExampleIndex.writeSparingly(index, revision, examples)
            : () -> ExampleIndex.write(index, revision, examples),
        () -> {
          Segment.write(folder.derived(name + DerivedFiles.CORPUS), revision, examples, before);
          SortedMap<Integer, Integer> copies = copiesIn(background, examples);
          Origins.write(folder.derived(name + DerivedFiles.ORIGINS), revision, origins, copies);
        });
  }

  /** The same for a memory's only segment. */
  List<Runnable> segmentTasks(String name, List<RecordedExample> examples) {
    List<List<Origin>> origins = examples.stream().map(RecordedExample::origins).toList();
    return segmentTasks(name, plain(examples), origins, List.of());
  }

  private static SortedMap<Integer, Integer> copiesIn(
      List<Segment> background, List<Example> examples) {
    Corpus corpus = new Corpus(background, background.size(), IntSet.of());
    SortedMap<Integer, Integer> copies = new TreeMap<>();
    for (Example example : examples) {
      corpus
          .idOf(example.source().text(), example.target().text())
          .ifPresent(copy -> copies.put(example.id(), copy));
    }
    return copies;
  }

  private static List<Example> plain(List<RecordedExample> examples) {
    return examples.stream().map(RecordedExample::example).toList();
  }

  private static List<SentencePair> pairs(List<RecordedExample> examples) {
    return examples.stream().map(RecordedExample::pair).toList();
  }
}
