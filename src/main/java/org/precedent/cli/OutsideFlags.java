package org.precedent.cli;

import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.precedent.draft.DraftOptions;
import picocli.CommandLine.Option;

/** The options that name an outside translator, for every command that drafts. */
final class OutsideFlags {
  /** What {@code --ask} asks about if no threshold is given. */
  private static final double ASK_BELOW = 0.5;

  @Option(
      names = "--min-confidence",
      paramLabel = "C",
      description = "Leave empty what has less confidence than this, from 0 to 1; or --ask for it.")
  private @Nullable Double minConfidence;

  @Option(
      names = "--ask",
      paramLabel = "COMMAND",
      description = "Send drafts below --min-confidence (then 0.5 by default) to this command.")
  private @Nullable String ask;

  @Option(
      names = "--ask-timeout",
      paramLabel = "SECONDS",
      converter = PositiveInteger.class,
      description = "How long to wait for each of its answers (default: 60).")
  private int patience = (int) DraftOptions.DEFAULT.patience().toSeconds();

  DraftOptions options(Subcommand command) {
    double threshold = Objects.requireNonNullElse(minConfidence, ask == null ? 0 : ASK_BELOW);
    command.require(threshold >= 0 && threshold <= 1, "--min-confidence is from 0 to 1");
    command.require(ask == null || !ask.isBlank(), "--ask is empty; give a command");
    return DraftOptions.DEFAULT
        .withMinConfidence(threshold)
        .withAsk(Objects.requireNonNullElse(ask, ""), Duration.ofSeconds(patience));
  }
}
