package org.precedent.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.precedent.decoding.Analysis;
import org.precedent.decoding.Decoder;
import org.precedent.decoding.EngineChoice;
import org.precedent.decoding.Toolkit;
import org.precedent.io.Parallel;
import org.precedent.io.Progress;
import org.precedent.snapshot.Snapshot;
import org.precedent.store.Store;
import org.precedent.store.StoreSettings;

/**
 * Times the default engine on all cores. Arguments: a store, sentences to warm Java's compiler up
 * with, and the sentences to measure. Every pass opens the store again, so it finds nothing kept.
 */
public final class TranslationBenchmark {
  private static final int WARM_UP_PASSES = 5;
  private static final int MEASURED_PASSES = 3;
  private static final int LENGTH_STEP = 10;

  private final Toolkit toolkit;

  private record Timing(int tokens, long parsing, long searching) {
    long total() {
      return parsing + searching;
    }
  }

  private record Pass(List<Timing> timings, double perSecond) {}

  private TranslationBenchmark(Snapshot snapshot) {
    toolkit = Toolkit.of(snapshot.source(), snapshot.target(), Progress.SILENT);
    toolkit.prepare(EngineChoice.DEFAULT);
  }

  public static void main(String[] arguments) throws IOException {
    List<String> warmUp = Files.readAllLines(Path.of(arguments[1]));
    List<String> measured = Files.readAllLines(Path.of(arguments[2]));
    long start = System.nanoTime();
    Path store = Path.of(arguments[0]);
    Snapshot first = open(store);
    TranslationBenchmark benchmark = new TranslationBenchmark(first);
    Report.seconds("loading", start);
    Report.line(
        "first pass, while Java compiles",
        "%.0f sentences/s",
        benchmark.pass(first, warmUp).perSecond);
    // Later passes map the same files again, which would count twice.
    Report.peakMemory();
    IntStream.range(1, WARM_UP_PASSES).forEach(pass -> benchmark.pass(open(store), warmUp));
    List<Pass> passes =
        IntStream.range(0, MEASURED_PASSES)
            .mapToObj(pass -> benchmark.pass(open(store), measured))
            .sorted((a, b) -> Double.compare(a.perSecond, b.perSecond))
            .toList();
    report(passes.get(MEASURED_PASSES / 2));
  }

  private static Snapshot open(Path store) {
    return Store.open(store, StoreSettings.defaults()).snapshot();
  }

  private Pass pass(Snapshot snapshot, List<String> sentences) {
    long start = System.nanoTime();
    Decoder decoder = new Decoder(snapshot, EngineChoice.DEFAULT, toolkit);
    List<Timing> timings =
        Parallel.map(sentences, StoreSettings.defaults().threads(), text -> time(decoder, text));
    return new Pass(timings, sentences.size() * 1e9 / (System.nanoTime() - start));
  }

  private static Timing time(Decoder decoder, String text) {
    long start = System.nanoTime();
    Analysis analysis = decoder.analyze(text);
    long parsed = System.nanoTime();
    decoder.decode(analysis, decoder.weights(), 1);
    return new Timing(analysis.sentence().size(), parsed - start, System.nanoTime() - parsed);
  }

  private static void report(Pass pass) {
    List<Timing> timings = pass.timings;
    Report.line("once compiled, the median pass", "%.0f sentences/s", pass.perSecond);
    Report.latencies("a sentence", timings.stream().mapToLong(Timing::total).toArray());
    Report.latencies(
        "tokenising and parsing", timings.stream().mapToLong(Timing::parsing).toArray());
    Report.latencies(
        "matching and search", timings.stream().mapToLong(Timing::searching).toArray());
    Map<Integer, List<Timing>> byLength =
        timings.stream()
            .collect(
                Collectors.groupingBy(
                    timing -> Math.min(7, (timing.tokens - 1) / LENGTH_STEP),
                    TreeMap::new,
                    Collectors.toList()));
    byLength.forEach(
        (step, group) ->
            Report.line(
                "from " + (step * LENGTH_STEP + 1) + " tokens (" + group.size() + " sentences)",
                "%.2f ms a token",
                group.stream().mapToLong(Timing::total).sum()
                    / 1e6
                    / group.stream().mapToInt(Timing::tokens).sum()));
  }
}
