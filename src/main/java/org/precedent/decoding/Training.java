package org.precedent.decoding;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Objects;
import java.util.Optional;
import org.precedent.engine.hiero.PartitionModel;
import org.precedent.engine.stsg.GrammarOptions;
import org.precedent.engine.stsg.GrammarTrainer;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.rerank.DependencyReranker;
import org.precedent.store.Grammar;
import org.precedent.store.RelationModel;
import org.precedent.store.Snapshot;
import org.precedent.store.Store;
import org.precedent.store.WeightSet;

/** Builds the tables that some engines need beside the shared models, and checks their age. */
public final class Training {
  private Training() {}

  /**
   * Builds an engine's tables, if it has any. The shared models are estimated again first only if
   * the examples have changed: that aligns them anew, which outdates every other engine's tables.
   */
  public static void train(Store store, EngineChoice choice) {
    trainSharedModels(store);
    Grammar.ofEngine(choice.engine())
        .ifPresent(
            grammar -> GrammarTrainer.train(store, grammar, GrammarOptions.defaults(grammar)));
    if (choice.engine().equals("hiero")) {
      Snapshot snapshot = store.snapshot();
      PartitionModel model = PartitionModel.train(snapshot.corpus(), store.settings().progress());
      store.saveWeights(PartitionModel.NAME, model.weights(), snapshot.examplesRevision());
    }
  }

  /** The same for a tree-to-tree engine, with other options than its defaults. */
  public static GrammarTrainer.Report train(Store store, String engine, GrammarOptions options) {
    Grammar grammar = grammarOf(engine);
    options.requireFitFor(grammar);
    trainSharedModels(store);
    return GrammarTrainer.train(store, grammar, options);
  }

  /** The same for the choice's reranker, if it has one. */
  public static void trainReranker(Store store, EngineChoice choice) {
    trainSharedModels(store);
    if (choice.reranks()) {
      DependencyReranker.train(store);
    }
  }

  private static void trainSharedModels(Store store) {
    if (store.summary().untrainedChanges() > 0) {
      store.writer().train();
    }
  }

  /**
   * A snapshot as if some examples had never been imported, down to the chosen engine's rules. See
   * {@link Store#snapshotWithout}.
   */
  public static Snapshot without(IntSet ids, Store store, EngineChoice choice) {
    Optional<Grammar> grammar = Grammar.ofEngine(choice.engine());
    if (grammar.isEmpty()) {
      return store.snapshotWithout(ids);
    }
    GrammarOptions options = requireGrammar(grammar.get(), store.snapshot(), Progress.SILENT);
    Snapshot rest = store.snapshotWithout(ids);
    return rest.with(grammar.get(), GrammarTrainer.table(store, rest.corpus(), options));
  }

  /** The grammar of an engine, which must have one. */
  public static Grammar grammarOf(String engine) {
    return Grammar.ofEngine(engine)
        .orElseThrow(() -> new PrecedentException("only stsg and scfg have rules, not " + engine));
  }

  /** The options of a grammar that has been trained; it fails and warns as for any engine. */
  public static GrammarOptions requireGrammar(
      Grammar grammar, Snapshot snapshot, Progress progress) {
    return GrammarOptions.of(require(grammar.engine(), grammar.modelName(), snapshot, progress));
  }

  static RelationModel requireRelations(Snapshot snapshot, Progress progress) {
    String name = DependencyReranker.NAME;
    require(name + " reranker", "--rerank " + name, RelationModel.MODEL_NAME, snapshot, progress);
    return Objects.requireNonNull(snapshot.relationModel());
  }

  /**
   * The weight set that an engine's training stored under {@code model}. If the examples have
   * changed since, {@code progress} hears of it.
   *
   * @throws PrecedentException if the engine has not been trained
   */
  static WeightSet require(String engine, String model, Snapshot snapshot, Progress progress) {
    return require(engine + " engine", "--engine " + engine, model, snapshot, progress);
  }

  private static WeightSet require(
      String what, String option, String model, Snapshot snapshot, Progress progress) {
    String command = "`precedent train " + option + "`";
    Optional<WeightSet> trained = snapshot.weights(model);
    if (trained.isEmpty()) {
      throw new PrecedentException(
          "the " + what + " has not been trained on this store; run " + command);
    }
    if (trained.get().trainedAt() != snapshot.examplesRevision()) {
      progress.note(
          "warning: the " + what + "'s tables are older than the examples; run " + command);
    }
    return trained.get();
  }
}
