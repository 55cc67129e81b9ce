package org.precedent.tuning;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.precedent.decoding.Analysis;
import org.precedent.decoding.Decoder;
import org.precedent.decoding.EngineChoice;
import org.precedent.decoding.Result;
import org.precedent.decoding.Toolkit;
import org.precedent.io.Parallel;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.metrics.Bleu;
import org.precedent.rerank.DependencyReranker;
import org.precedent.search.Weights;
import org.precedent.snapshot.Snapshot;
import org.precedent.snapshot.WeightSet;
import org.precedent.store.Store;
import org.precedent.training.Training;

/**
 * Tunes an engine of a store, and saves its weights. It starts from the engine's defaults, so the
 * outcome does not depend on earlier tunings.
 */
public final class EngineTuner {
  /** More weights than this fit the accidents of a development set, so they are pulled harder. */
  private static final double FEW_WEIGHTS = 32;

  private final Store store;
  private final Toolkit toolkit;
  private final EngineChoice choice;
  private final TuningOptions options;
  private final Progress progress;

  public EngineTuner(Store store, Toolkit toolkit, EngineChoice choice, TuningOptions options) {
    this.store = store;
    this.toolkit = toolkit;
    this.choice = choice;
    this.options = options;
    progress = store.settings().progress();
  }

  /**
   * Tunes on the given sentences. Those that the store has are left out with a warning, since they
   * would teach the engine that whole sentences always match.
   */
  public TuningReport tune(DevelopmentSet given) {
    Snapshot snapshot = store.snapshot();
    DevelopmentSet filled = given.filter(source -> !source.isBlank());
    if (filled.size() == 0) {
      throw new PrecedentException("the development set has no text; give it one sentence a line");
    }
    DevelopmentSet unseen =
        filled.filter(source -> snapshot.corpus().exact(source.strip()).isEmpty());
    if (unseen.size() == 0) {
      progress.note(
          "warning: all the development sentences are in the store, so a sample of its examples is held out instead");
      return tuneOnHeldOutExamples();
    }
    if (unseen.size() < filled.size()) {
      progress.note(
          "warning: %s of the %s development sentences are in the store, and are left out"
              .formatted(filled.size() - unseen.size(), filled.size()));
    }
    return tune(snapshot, unseen, false);
  }

  /**
   * Tunes on a sample of the store's examples, which meanwhile neither match nor count in the
   * models.
   */
  public TuningReport tuneOnHeldOutExamples() {
    HeldOutSample sample =
        HeldOutSample.draw(store.examples().inOrder(), options.heldOut(), options.seed());
    progress.note(
        "Holding out %s of the examples, and training on the rest".formatted(sample.ids().size()));
    return tune(Training.without(sample.ids(), store, choice), sample.sentences(), true);
  }

  private TuningReport tune(Snapshot snapshot, DevelopmentSet set, boolean heldOut) {
    Decoder decoder = new Decoder(snapshot, choice, toolkit);
    Weights defaults = decoder.defaults();
    List<Analysis> inputs =
        forEach("Parsing", set.size(), i -> decoder.analyze(set.sources().get(i)));
    double pull = options.regularization() * Math.max(1, defaults.size() / FEW_WEIGHTS);
    Tuner tuner =
        new Tuner(new Bleu(snapshot.target(), set.references()), options.withRegularization(pull));
    Tuner.Result tuned =
        choice.reranks()
            ? RerankTuner.tune(tuner, defaults, nbest(decoder, inputs, defaults), progress)
            : tuner.tune(defaults.toArray(), lists(decoder, inputs), progress);
    Weights weights = defaults.with(tuned.weights());
    Map<String, Double> saved = weights.toMap();
    if (choice.reranks()) {
      // The engine's weights stay under its own name, so the reranker follows a later tuning.
      weights.names().subList(0, weights.size() - 1).forEach(saved::remove);
    }
    long revision = snapshot.examplesRevision();
    store.saveWeights(Map.of(choice.modelName(), new WeightSet(saved, revision)));
    return new TuningReport(
        choice.modelName(), set.size(), heldOut, tuned.bleu(), tuned.history(), weights.toMap());
  }

  /**
   * The lists that weights are fitted to. Each starts with the translation that a user would get,
   * which a longer search may not put first. Greedy matching's own alternatives all have one tiling
   * and so say nothing of how to choose it, so those of all tilings follow.
   */
  private Tuner.Decoder lists(Decoder decoder, List<Analysis> inputs) {
    Decoder rivals =
        choice
            .uncommitted()
            .map(all -> new Decoder(decoder.snapshot(), all, toolkit))
            .orElse(decoder);
    return values -> {
      Weights weights = decoder.defaults().with(values);
      return entries(
          inputs,
          input ->
              Stream.concat(
                  decoder.decode(input, weights, 1).stream(),
                  rivals.decode(input, weights, options.nbest()).stream()));
    };
  }

  private List<List<NbestEntry>> nbest(Decoder decoder, List<Analysis> inputs, Weights weights) {
    int count = choice.reranks() ? DependencyReranker.CANDIDATES : options.nbest();
    return entries(inputs, input -> decoder.decode(input, weights, count).stream());
  }

  private List<List<NbestEntry>> entries(
      List<Analysis> inputs, Function<Analysis, Stream<Result>> translations) {
    return forEach(
        "Translating",
        inputs.size(),
        i ->
            translations
                .apply(inputs.get(i))
                .map(result -> new NbestEntry(result.text(), result.features()))
                .toList());
  }

  private <R> List<R> forEach(String stage, int sentences, IntFunction<R> work) {
    progress.stage(stage, sentences);
    return Parallel.map(
        IntStream.range(0, sentences).boxed().toList(),
        options.threads(),
        sentence -> {
          R result = work.apply(sentence);
          progress.advance(1);
          return result;
        });
  }
}
