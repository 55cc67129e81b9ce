package org.precedent.snapshot;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The tree-to-tree grammars that a store can hold side by side. */
public enum Grammar {
  STSG,
  SCFG;

  /** The name of the engine that translates with it. */
  public String engine() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The name of the {@link WeightSet} with its options, which exists once it is trained. */
  public String modelName() {
    return engine() + "/grammar";
  }

  /** The grammar of an engine, if it has one. */
  public static Optional<Grammar> ofEngine(String engine) {
    return Arrays.stream(values()).filter(grammar -> grammar.engine().equals(engine)).findAny();
  }
}
