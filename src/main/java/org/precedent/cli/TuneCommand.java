package org.precedent.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.precedent.ExampleBase;
import org.precedent.io.Progress;
import org.precedent.tuning.DevelopmentSet;
import org.precedent.tuning.EngineTuner;
import org.precedent.tuning.TuningOptions;
import org.precedent.tuning.TuningReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "tune", description = "Fit an engine's weights, and store them.")
final class TuneCommand extends StoreCommand {
  private static final TuningOptions DEFAULTS = TuningOptions.defaults(1);

  @Option(
      names = "--source",
      paramLabel = "FILE",
      description = "Sentences that the store lacks (default: hold out some of its examples).")
  private @Nullable Path sourceFile;

  @Option(
      names = "--ref",
      paramLabel = "FILE",
      description = "Their translation. Repeat it for several.")
  private List<Path> referenceFiles = List.of();

  @Mixin private EngineOptions engine;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "expected (default), mert or powell.")
  private TuningOptions.Method method = DEFAULTS.method();

  @Option(
      names = "--rounds",
      paramLabel = "N",
      converter = PositiveInteger.class,
      description = "The most rounds of fitting and translating (default: ${DEFAULT-VALUE}).")
  private int rounds = DEFAULTS.rounds();

  @Option(
      names = "--nbest",
      paramLabel = "N",
      converter = PositiveInteger.class,
      description = "Translations of a sentence in each round (default: ${DEFAULT-VALUE}).")
  private int nbest = DEFAULTS.nbest();

  @Option(
      names = "--restarts",
      paramLabel = "N",
      description = "Random starting points for mert and powell (default: ${DEFAULT-VALUE}).")
  private int restarts = DEFAULTS.restarts();

  @Option(
      names = "--regularization",
      paramLabel = "X",
      description =
          "How hard expected pulls toward the default weights (default: ${DEFAULT-VALUE}).")
  private double regularization = DEFAULTS.regularization();

  @Option(
      names = "--held-out",
      paramLabel = "N",
      converter = PositiveInteger.class,
      description = "The most sources to hold out without --source (default: ${DEFAULT-VALUE}).")
  private int heldOut = DEFAULTS.heldOut();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Fixes the restarts and the held-out sample (default: ${DEFAULT-VALUE}).")
  private long seed = DEFAULTS.seed();

  @Mixin private TextInput input;

  @Override
  void run(Progress progress) {
    require((sourceFile == null) == referenceFiles.isEmpty(), "--source and --ref go together");
    require(restarts >= 0 && restarts <= 1000, "--restarts is from 0 to 1000");
    require(
        nbest <= TranslateCommand.MAX_NBEST, "--nbest is at most " + TranslateCommand.MAX_NBEST);
    require(
        regularization >= 0 && Double.isFinite(regularization), "--regularization is 0 or more");
    TuningOptions options =
        new TuningOptions(method, rounds, nbest, restarts, regularization, heldOut, seed, threads);
    ExampleBase base = open(progress);
    EngineTuner tuner = engine.translator(base).tuner(options);
    TuningReport report;
    if (sourceFile == null) {
      report = tuner.tuneOnHeldOutExamples();
    } else {
      TextInput.Lines sources = input.read(sourceFile);
      TextInput.Referenced set = input.withReferences(sources, referenceFiles);
      report = tuner.tune(new DevelopmentSet(set.text().lines(), set.references()));
    }
    println(json ? toJson(report) : describe(report));
  }

  private static String describe(TuningReport report) {

    return "Tuned %s on %s: BLEU %s, from %s with the default weights."
        .formatted(
            report.model(),
            Display.count(report.sentences(), report.heldOut() ? "held-out example" : "sentence"),
            Display.decimal(report.bleu(), 2),
            Display.decimal(report.history().get(0), 2));
  }
}
