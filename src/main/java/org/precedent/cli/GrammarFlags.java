package org.precedent.cli;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.precedent.engine.stsg.GrammarOptions;
import org.precedent.engine.stsg.Spans;
import org.precedent.snapshot.Grammar;
import picocli.CommandLine.Option;

/** The options of {@code train} that shape a tree-to-tree grammar. */
final class GrammarFlags {
  @Option(
      names = "--published",
      description = "Start from the paper's model: nodes only, and strict labels.")
  private boolean published;

  @Option(
      names = {"-c", "--slots"},
      paramLabel = "N",
      description = "The most slots of a rule, c (default: 5).")
  private @Nullable Integer slots;

  @Option(
      names = "--height",
      paramLabel = "N",
      description = "The most levels of a rule's trees, h (default: 5; scfg has 2).")
  private @Nullable Integer height;

  @Option(
      names = "--omega",
      paramLabel = "N",
      description = "The most generalised rules from a pair of nodes (default: 50).")
  private @Nullable Integer omega;

  @Option(
      names = "--source-spans",
      paramLabel = "KIND",
      description =
          "What may be a root or slot: nodes, binarized, siblings, sequences (default), any.")
  private @Nullable Spans source;

  @Option(
      names = "--target-spans",
      paramLabel = "KIND",
      description = "The same in the target (default: any).")
  private @Nullable Spans target;

  @Option(
      names = "--labels",
      paramLabel = "HOW",
      description = "How trees and labels are matched: soft (default) or strict.")
  private @Nullable Labels labels;

  private enum Labels {
    SOFT,
    STRICT
  }

  boolean isAnyGiven() {
    return published
        || Stream.of(slots, height, omega, source, target, labels).anyMatch(Objects::nonNull);
  }

  GrammarOptions optionsFor(Grammar grammar) {
    GrammarOptions base =
        published ? GrammarOptions.published(grammar) : GrammarOptions.defaults(grammar);
    return new GrammarOptions(
        Objects.requireNonNullElse(slots, base.slots()),
        Objects.requireNonNullElse(height, base.height()),
        Objects.requireNonNullElse(omega, base.generalized()),
        Objects.requireNonNullElse(source, base.source()),
        Objects.requireNonNullElse(target, base.target()),
        labels == null ? base.strict() : labels == Labels.STRICT);
  }
}
