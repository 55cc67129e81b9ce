package org.precedent.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.precedent.ExampleBase;
import org.precedent.draft.Drafter;
import org.precedent.draft.Guidance;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.project.Project;
import org.precedent.project.ProjectStores;
import org.precedent.project.review.Review;
import org.precedent.server.ProjectLanguage;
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
      description = "A project: serve all its languages, as its files have them.")
  private @Nullable Path project;

  @Option(
      names = "--port",
      paramLabel = "P",
      description = "The port (default: ${DEFAULT-VALUE}); 0 takes any that is free.")
  private int port = 5000;

  @Mixin private ServerFlags flags;
  @Mixin private ProjectLanguages languages;

  @Override
  void run(Progress progress) {
    ServerOptions options = flags.options(this, port);
    Progress log = new ServerFlags.Notes(progress);
    StoreSettings settings = new StoreSettings(threads, log, options.timeout());
    Path place = project == null || namesStore() ? folder() : project;
    BiFunction<ExampleBase, Guidance, Drafter> drafters = flags.drafters(this, settings);
    List<ServedStore> stores =
        project == null || ExampleBase.exists(project) || !ProjectStores.storesIn(project).isEmpty()
            ? plain(place, settings, drafters)
            : ofProject(project, settings, drafters);
    Review review = Review.of(place, log).takingDrops(stores);
    try (Server server = Server.listen(stores, review, options, log)) {
      ServerFlags.announce(this, server, "Serving");
      server.warmUp();
      server.awaitClose();
    }
  }

  private List<ServedStore> ofProject(
      Path folder, StoreSettings settings, BiFunction<ExampleBase, Guidance, Drafter> drafters) {
    Project found = languages.find(folder, settings.progress());
    if (found.files().isEmpty()) {
      throw new PrecedentException(
          folder + " has no translated file; start a language with `precedent sync --to`");
    }
    ProjectStores stores = ProjectStores.of(found, namesStore() ? folder() : null, settings);
    return found.filesByLanguage().stream()
        .<ServedStore>map(files -> new ProjectLanguage(stores, files, drafters))
        .toList();
  }

  /** A place that has no store stands for itself, so that opening it gives the usual error. */
  private static List<ServedStore> plain(
      Path place, StoreSettings settings, BiFunction<ExampleBase, Guidance, Drafter> drafters) {
    List<Path> found = ExampleBase.exists(place) ? List.of() : ProjectStores.existing(place);
    return (found.isEmpty() ? List.of(place) : found)
        .stream()
            .map(
                folder ->
                    ServedStore.of(
                        drafters.apply(ExampleBase.open(folder, settings), Guidance.NONE)))
            .toList();
  }
}
