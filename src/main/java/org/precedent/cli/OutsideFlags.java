package org.precedent.cli;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.precedent.chat.ChatClient;
import org.precedent.chat.ChatEndpoint;
import org.precedent.draft.ChatModel;
import org.precedent.draft.DraftOptions;
import org.precedent.io.PrecedentException;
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

  @Option(
      names = "--llm",
      paramLabel = "URL",
      description = "Draft with the language model at this address (default: $PRECEDENT_LLM).")
  private @Nullable String address;

  @Option(
      names = "--llm-model",
      paramLabel = "NAME",
      description =
          "The model's name there (default: $PRECEDENT_LLM_MODEL). Its key is $PRECEDENT_LLM_KEY.")
  private @Nullable String model;

  @Option(
      names = "--llm-requests",
      paramLabel = "N",
      converter = PositiveInteger.class,
      description = "How many requests it gets at once (default: 4).")
  private int requests = ChatClient.Pace.DEFAULT.requests();

  @Option(
      names = "--llm-timeout",
      paramLabel = "SECONDS",
      converter = PositiveInteger.class,
      description = "How long to wait for each of its answers (default: 180).")
  private int timeout = (int) ChatClient.Pace.DEFAULT.timeout().toSeconds();

  DraftOptions options(Subcommand command) {
    double threshold = Objects.requireNonNullElse(minConfidence, ask == null ? 0 : ASK_BELOW);
    command.require(threshold >= 0 && threshold <= 1, "--min-confidence is from 0 to 1");
    command.require(ask == null || !ask.isBlank(), "--ask is empty; give a command");
    DraftOptions options =
        DraftOptions.DEFAULT
            .withMinConfidence(threshold)
            .withAsk(Objects.requireNonNullElse(ask, ""), Duration.ofSeconds(patience));
    return chatModel(command).map(options::withModel).orElse(options);
  }

  /** Only the command line and the environment can name a model, never a project's files. */
  private Optional<ChatModel> chatModel(Subcommand command) {
    Console console = command.console();
    command.require(ask == null || address == null, "give either --ask or --llm");
    command.require(address == null || !address.isBlank(), "--llm is empty; give an address");
    String url = Objects.requireNonNullElse(address, console.variable("PRECEDENT_LLM"));
    if (ask != null || url.isBlank() || url.equals("off")) {
      command.require(model == null, "--llm-model needs --llm, the address of the model's server");
      return Optional.empty();
    }
    String name = Objects.requireNonNullElse(model, console.variable("PRECEDENT_LLM_MODEL"));
    try {
      return Optional.of(
          new ChatModel(
              new ChatClient(
                  ChatEndpoint.of(url, name, console.variable("PRECEDENT_LLM_KEY")),
                  new ChatClient.Pace(
                      requests,
                      Duration.ofSeconds(timeout),
                      ChatClient.Pace.DEFAULT.firstPause()))));
    } catch (PrecedentException e) {
      throw command.wrongUsage(String.valueOf(e.getMessage()));
    }
  }
}
