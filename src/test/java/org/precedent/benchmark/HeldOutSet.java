package org.precedent.benchmark;

import java.nio.file.Path;
import java.util.List;
import org.precedent.decoding.Decoder;
import org.precedent.decoding.EngineChoice;
import org.precedent.decoding.Toolkit;
import org.precedent.io.Progress;
import org.precedent.snapshot.Snapshot;
import org.precedent.store.Store;
import org.precedent.store.StoreSettings;

/**
 * A store, with sentences that it lacks and their translations.
 *
 * @param name as in {@code joplin-de.dev.phrasebook}
 */
record HeldOutSet(String name, Path store, List<String> sources, List<String> references) {
  Decoder decoder() {
    Snapshot snapshot = Store.open(store, StoreSettings.defaults()).snapshot();
    return new Decoder(
        snapshot,
        EngineChoice.DEFAULT,
        Toolkit.of(snapshot.source(), snapshot.target(), Progress.SILENT));
  }

  /** The references as the metrics take them. */
  List<List<String>> referenceLists() {
    return references.stream().map(List::of).toList();
  }
}
