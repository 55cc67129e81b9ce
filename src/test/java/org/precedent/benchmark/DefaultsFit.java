package org.precedent.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.precedent.decoding.Analysis;
import org.precedent.decoding.Decoder;
import org.precedent.io.Parallel;
import org.precedent.io.Progress;
import org.precedent.metrics.Bleu;
import org.precedent.metrics.Chrf;
import org.precedent.search.Weights;
import org.precedent.store.StoreSettings;
import org.precedent.tuning.NbestEntry;
import org.precedent.tuning.Objective;
import org.precedent.tuning.Tuner;
import org.precedent.tuning.TuningOptions;

/**
 * Fits one set of the default engine's weights to several stores at once, and prints it as a column
 * of {@code weights.tsv}. For the arguments, see {@link HeldOutSets}.
 */
public final class DefaultsFit {
  private static final int ROUNDS = 2;
  private static final int NBEST = 50;
  private static final double REGULARIZATION = 4;

  /** A score may rise with these faults, but a reviewer minds them, so they earn nothing. */
  private static final Set<String> FAULTS =
      Set.of(
          "dropped-content",
          "dropped-symbol",
          "dropped-links",
          "untranslated",
          "stutter",
          "stranded",
          "excess");

  /** These are too rare in the held-out strings to be fitted, so they keep their weights. */
  private static final Set<String> RARE = Set.of("dropped-code", "dropped-negation", "correction");

  private record Task(Decoder decoder, Analysis input, String reference) {
    List<NbestEntry> nbest(Weights weights) {
      return decoder.decode(input, weights, NBEST).stream()
          .map(result -> new NbestEntry(result.text(), result.features()))
          .toList();
    }
  }

  private DefaultsFit() {}

  public static void main(String[] arguments) throws IOException {
    List<Task> tasks = new ArrayList<>();
    for (HeldOutSet set : HeldOutSets.of(arguments)) {
      Decoder decoder = set.decoder();
      for (int line = 0; line < set.sources().size(); line++) {
        String source = set.sources().get(line);
        if (decoder.snapshot().corpus().exact(source).isEmpty()) {
          tasks.add(new Task(decoder, decoder.analyze(source), set.references().get(line)));
        }
      }
    }
    Decoder first = tasks.get(0).decoder;
    List<List<String>> references = tasks.stream().map(task -> List.of(task.reference)).toList();
    int threads = StoreSettings.defaults().threads();
    Tuner tuner =
        new Tuner(
            new Objective(new Bleu(first.snapshot().target(), references), new Chrf(references)),
            TuningOptions.defaults(threads).withRounds(ROUNDS).withRegularization(REGULARIZATION));
    Weights start = first.defaults();
    Tuner.Result tuned =
        tuner.tune(
            start.toArray(),
            values -> Parallel.map(tasks, threads, task -> task.nbest(start.with(values))),
            Progress.SILENT);
    System.err.println("The objective in each round: " + tuned.history());
    Map<String, Double> fitted = start.with(tuned.weights()).toMap();
    RARE.forEach(name -> fitted.put(name, start.toMap().get(name)));
    FAULTS.forEach(name -> fitted.merge(name, 0.0, Math::min));
    fitted.forEach((name, weight) -> Report.line(name, "%.2f", weight));
  }
}
