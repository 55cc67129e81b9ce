package org.precedent.decoding;

import java.util.Optional;
import org.precedent.engine.hiero.PartitionModel;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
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
    if (store.summary().untrainedChanges() > 0) {
      store.writer().train();
    }
    if (choice.engine().equals("hiero")) {
      Snapshot snapshot = store.snapshot();
      PartitionModel model = PartitionModel.train(snapshot.corpus(), store.settings().progress());
      store.saveWeights(PartitionModel.NAME, model.weights(), snapshot.examplesRevision());
    }
  }

  /**
   * The weight set that an engine's training stored under {@code model}. If the examples have
   * changed since, {@code progress} hears of it.
   *
   * @throws PrecedentException if the engine has not been trained
   */
  static WeightSet require(String engine, String model, Snapshot snapshot, Progress progress) {
    String command = "`precedent train --engine " + engine + "`";
    Optional<WeightSet> trained = snapshot.weights(model);
    if (trained.isEmpty()) {
      throw new PrecedentException(
          "the " + engine + " engine has not been trained on this store; run " + command);
    }
    if (trained.get().trainedAt() != snapshot.examplesRevision()) {
      progress.note(
          "warning: the "
              + engine
              + " engine's tables are older than the examples; run "
              + command);
    }
    return trained.get();
  }
}
