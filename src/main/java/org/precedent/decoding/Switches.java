package org.precedent.decoding;

import java.util.LinkedHashSet;
import java.util.Set;

/** Tells which optional parts are on, and notices a name in "without" that no part asked about. */
final class Switches {
  private final Set<String> off;
  private final Set<String> known = new LinkedHashSet<>();

  Switches(Set<String> off) {
    this.off = off;
  }

  boolean isOn(String name) {
    known.add(name);
    return !off.contains(name);
  }

  /** Call it once every part has asked. */
  void rejectUnknown() {
    off.forEach(name -> EngineChoice.require("feature or part", name, known));
  }
}
