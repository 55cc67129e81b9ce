package org.precedent.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.precedent.ExampleBase;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.project.ProjectStores;
import org.precedent.project.review.Desk;
import org.precedent.server.ServedStore;
import org.precedent.server.Server;
import org.precedent.server.ServerOptions;
import org.precedent.store.StoreSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "serve", description = "Serve translations to CAT tools, and the workbench.")
final class ServeCommand extends StoreCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "FOLDER",
      description = "A project: serve all its languages, from the stores that `sync` has made.")
  private @Nullable Path project;

  @Option(
      names = "--port",
      paramLabel = "P",
      description = "The port (default: ${DEFAULT-VALUE}); 0 takes any that is free.")
  private int port = 5000;

  @Mixin private ServerFlags flags;
  @Mixin private EngineOptions engine;

  @Override
  void run(Progress progress) {
    ServerOptions options = flags.options(this, port);
    Progress log = new ServerFlags.Notes(progress);
    StoreSettings settings = new StoreSettings(threads, log, options.timeout());
    Path place = project == null || namesStore() ? folder() : project;
    List<ServedStore> stores =
        storesAt(place).stream()
            .map(folder -> ExampleBase.open(folder, settings))
            .map(base -> ServedStore.of(base, engine.translator(base)))
            .toList();
    Desk desk = Desk.of(place, log).takingDrops(stores);
    try (Server server = Server.listen(stores, desk, options, log)) {
      ServerFlags.announce(this, server, "Serving");
      server.warmUp();
      server.awaitClose();
    }
  }

  /** A place that has no store stands for itself, so that opening it gives the usual error. */
  private List<Path> storesAt(Path place) {
    List<Path> found = ExampleBase.exists(place) ? List.of() : ProjectStores.existing(place);
    if (found.isEmpty() && place.equals(project) && !ExampleBase.exists(place)) {
      throw new PrecedentException(
          place + " has no stores yet; run `precedent sync " + place + "` first");
    }
    return found.isEmpty() ? List.of(place) : found;
  }
}
