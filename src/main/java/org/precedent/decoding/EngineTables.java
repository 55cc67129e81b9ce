package org.precedent.decoding;

import java.util.Objects;
import java.util.Optional;
import org.precedent.engine.stsg.GrammarOptions;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.rerank.DependencyReranker;
import org.precedent.snapshot.Grammar;
import org.precedent.snapshot.RelationModel;
import org.precedent.snapshot.Snapshot;
import org.precedent.snapshot.WeightSet;

/** Finds the tables that some engines need beside the shared models, and checks their age. */
public final class EngineTables {
  private EngineTables() {}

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
      throw new UntrainedException(what, option);
    }
    if (trained.get().trainedAt() != snapshot.examplesRevision()) {
      progress.note(
          "warning: the " + what + "'s tables are older than the examples; run " + command);
    }
    return trained.get();
  }
}
