package org.precedent.decoding;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.precedent.io.PrecedentException;

/**
 * Which engine translates, and how.
 *
 * @param match for {@code tsc}: "all" or "greedy"
 * @param without features, or parts of the engine, that are left out to measure their worth
 * @param beam the most hypotheses tried at a node, or 0 for the engine's own choice
 */
public record EngineChoice(String engine, String match, Set<String> without, int beam) {
  public static final List<String> ENGINES = List.of("tsc", "stsg", "scfg", "hiero", "phrase");
  public static final List<String> MATCHES = List.of("all", "greedy");
  public static final EngineChoice DEFAULT = new EngineChoice("tsc", "all", Set.of(), 0);

  public EngineChoice {
    require("engine", engine, ENGINES);
    require("way to match", match, MATCHES);
    if (beam < 0) {
      throw new PrecedentException("the beam cannot be negative: " + beam);
    }
    without = Collections.unmodifiableSet(new TreeSet<>(without));
  }

  static void require(String what, String value, Collection<String> allowed) {
    if (!allowed.contains(value)) {
      throw new PrecedentException(
          "unknown " + what + " \"" + value + "\"; choose from " + String.join(", ", allowed));
    }
  }

  public EngineChoice withEngine(String name) {
    return new EngineChoice(name, match, without, beam);
  }

  public EngineChoice withMatch(String name) {
    return new EngineChoice(engine, name, without, beam);
  }

  public EngineChoice leavingOut(Collection<String> names) {
    return new EngineChoice(engine, match, Set.copyOf(names), beam);
  }

  public EngineChoice withBeam(int width) {
    return new EngineChoice(engine, match, without, width);
  }

  /** Whether the engine reads the input's tree. If not, it is given a flat one. */
  boolean needsParser() {
    return !engine.equals("phrase");
  }

  public boolean isGreedy() {
    return engine.equals("tsc") && match.equals("greedy");
  }

  /** The name under which its tuned weights are stored, such as "tsc/greedy/without-wordnet". */
  public String modelName() {
    return engine
        + (isGreedy() ? "/greedy" : "")
        + (without.isEmpty() ? "" : "/without-" + String.join(",", without));
  }
}
