package org.precedent.training;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Optional;
import org.precedent.decoding.EngineChoice;
import org.precedent.decoding.EngineTables;
import org.precedent.engine.hiero.PartitionModel;
import org.precedent.engine.stsg.GrammarOptions;
import org.precedent.engine.stsg.GrammarTrainer;
import org.precedent.io.Progress;
import org.precedent.rerank.DependencyReranker;
import org.precedent.snapshot.Grammar;
import org.precedent.snapshot.Snapshot;
import org.precedent.store.Store;

/** Builds the tables that some engines need beside the shared models. */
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
    Grammar grammar = EngineTables.grammarOf(engine);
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
    GrammarOptions options =
        EngineTables.requireGrammar(grammar.get(), store.snapshot(), Progress.SILENT);
    Snapshot rest = store.snapshotWithout(ids);
    return rest.with(grammar.get(), GrammarTrainer.table(store, rest.corpus(), options));
  }
}
