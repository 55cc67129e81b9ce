package org.precedent.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.precedent.corpus.FragmentFinder;
import org.precedent.corpus.Neighbour;
import org.precedent.corpus.Placement;
import org.precedent.io.Progress;
import org.precedent.snapshot.Snapshot;
import org.precedent.store.Store;
import org.precedent.store.StoreSettings;
import org.precedent.syntax.Parser;
import org.precedent.syntax.Tree;
import org.precedent.syntax.corenlp.Parsers;
import org.precedent.text.Sentence;
import org.precedent.text.tokenize.Tokenizer;

/** JMH benchmarks of the loops that translation spends its time in, each for one sentence. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class InnerLoops {
  private static final FragmentFinder.Limits PHRASES =
      new FragmentFinder.Limits(10, 0, 1, 1, 1, 50, 10);

  @Param("precedent-store")
  public String store;

  /** The test set, without the extension that names its language. */
  @Param("test")
  public String sentences;

  private Snapshot snapshot;
  private Parser parser;
  private List<Sentence> sources;
  private List<Sentence> targets;
  private int line;

  @Setup
  public void open() throws IOException {
    snapshot = Store.open(Path.of(store), StoreSettings.defaults()).snapshot();
    parser = Parsers.forLanguage(snapshot.source(), Progress.SILENT);
    sources = read(snapshot.source().code(), Tokenizer.of(snapshot.source()));
    targets = read(snapshot.target().code(), Tokenizer.of(snapshot.target()));
  }

  private List<Sentence> read(String extension, Tokenizer tokenizer) throws IOException {
    return Files.readAllLines(Path.of(sentences + "." + extension)).stream()
        .map(tokenizer::tokenize)
        .toList();
  }

  private Sentence next(List<Sentence> side) {
    line = (line + 1) % side.size();
    return side.get(line);
  }

  @Benchmark
  public Tree parse() {
    return parser.parse(next(sources));
  }

  @Benchmark
  public List<Neighbour> nearestExamples() {
    return snapshot.corpus().nearest(next(sources), 20);
  }

  /** As in a process that has run for long: the frequent patterns are kept. */
  @Benchmark
  public List<Placement> findPhrases() {
    return new FragmentFinder(snapshot.corpus(), PHRASES)
        .placements(snapshot.corpus().vocabulary().ids(next(sources).words()));
  }

  @Benchmark
  public double languageModel() {
    return snapshot.targetModels().words().sentence(next(targets).words());
  }
}
