package org.precedent.cli;

import java.time.Duration;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.precedent.ExampleBase;
import org.precedent.draft.DraftOptions;
import org.precedent.draft.Drafter;
import org.precedent.draft.Guidance;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.server.Server;
import org.precedent.server.ServerOptions;
import org.precedent.store.StoreSettings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the commands that run a server share. */
final class ServerFlags {
  @Option(
      names = "--host",
      paramLabel = "H",
      description = "The address (default: ${DEFAULT-VALUE}). Any but loopback needs an API key.")
  private String host = "127.0.0.1";

  @Option(
      names = "--api-key",
      paramLabel = "KEY",
      description = "What clients must send (default: $PRECEDENT_API_KEY, then one is made).")
  private @Nullable String apiKey;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = PositiveInteger.class,
      description = "The time limit of a request (default: ${DEFAULT-VALUE}).")
  private int timeout = 30;

  @Mixin private OutsideFlags outside;

  @Mixin private EngineOptions engine;

  /** Passes on only the notes. The console's progress would cancel a correction on a signal. */
  record Notes(Progress console) implements Progress {
    @Override
    public void note(String message) {
      console.note(message);
    }
  }

  ServerOptions options(Subcommand command, int port) {
    command.require(!host.isEmpty(), "--host is empty; give an address");
    command.require(!"".equals(apiKey), "--api-key is empty; give a key");
    String key =
        Objects.requireNonNullElse(apiKey, command.console().variable("PRECEDENT_API_KEY"));
    try {
      return new ServerOptions(
          ServerOptions.addressOf(host), port, key, Duration.ofSeconds(timeout), command.threads);
    } catch (PrecedentException e) {
      throw command.wrongUsage(String.valueOf(e.getMessage()));
    }
  }

  /** What makes each store's drafter. Wrong options are refused now, and not at the first draft. */
  BiFunction<ExampleBase, Guidance, Drafter> drafters(Subcommand command, StoreSettings settings) {
    DraftOptions options = outside.options(command);
    return (base, guidance) ->
        new Drafter(base, engine.translator(base), options, guidance, settings);
  }

  /** Prints where a server is, and has a signal close it. */
  static void announce(Subcommand command, Server server, String verb) {
    // Java ends when its last hook does, however long the requests in flight take.
    Runtime.getRuntime().addShutdownHook(new Thread(server::close));
    String url = server.invitation().toString();
    command.println(command.json ? Subcommand.jsonObject().put("url", url) : verb + " at " + url);
  }
}
