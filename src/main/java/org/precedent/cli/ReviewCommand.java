package org.precedent.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.precedent.ExampleBase;
import org.precedent.draft.Drafter;
import org.precedent.draft.Guidance;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.project.Project;
import org.precedent.project.ProjectFile;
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

@Command(name = "review", description = "Review a file or a project in the browser.")
final class ReviewCommand extends Subcommand {
  /** The browser keeps unsent text by address, so the port should be the same each time. */
  private static final int USUAL_PORT = 5050;

  @Parameters(paramLabel = "FILE|FOLDER", description = "A translated file, or a project.")
  private Path given = Path.of("");

  @Mixin private ProjectLanguages languages;

  @Option(
      names = "--port",
      paramLabel = "P",
      description = "The port (default: " + USUAL_PORT + " if it is free); 0 takes any that is.")
  private @Nullable Integer port;

  @Mixin private ServerFlags flags;

  @Option(
      names = "--store",
      paramLabel = "DIR",
      order = COMMON,
      description =
          "A store, or a folder of them (default: for a file, the usual store if it has the"
              + " file's languages; else the stores of `sync`).")
  private @Nullable Path store;

  @Override
  void run(Progress progress) {
    require(!given.toString().isEmpty(), "FILE|FOLDER is empty; name a file, or give .");
    require(store == null || !store.toString().isEmpty(), "--store is empty; name a folder");
    ServerOptions options = flags.options(this, port == null ? USUAL_PORT : port);
    Progress log = new ServerFlags.Notes(progress);
    StoreSettings settings = new StoreSettings(threads, log, StoreSettings.defaults().patience());
    Project project = project(log);
    Path place = store != null ? store : usualStore(project, settings);
    ProjectStores stores = ProjectStores.of(project, place, settings);
    BiFunction<ExampleBase, Guidance, Drafter> drafters = flags.drafters(this, settings);
    Review review = Review.ofProjects(log);
    List<ServedStore> served = new ArrayList<>();
    for (List<ProjectFile> files : servable(project, place, settings)) {
      ServedStore pair = new ProjectLanguage(stores, files, drafters);
      files.forEach(file -> review.add(project, file, pair));
      served.add(pair);
    }
    try (Server server = listen(served, review, options, log)) {
      ServerFlags.announce(this, server, "Review");
      server.open();
      server.awaitClose();
    }
  }

  private Project project(Progress log) {
    Project project = languages.find(given, log);
    if (project.files().isEmpty()) {
      throw new PrecedentException(
          project.problems().isEmpty()
              ? given + " has no translated file; start a language with --to"
              : project.problems().get(0));
    }
    project.problems().forEach(problem -> log.note("warning: " + problem));
    return project;
  }

  /** The store that other commands use without --store, if it is one for a single file. */
  private @Nullable Path usualStore(Project project, StoreSettings settings) {
    Path usual = StoreCommand.usualFolder(console());
    boolean fits =
        !Files.isDirectory(given)
            && ExampleBase.exists(usual)
            && project.files().stream().allMatch(serves(ExampleBase.open(usual, settings)));
    return fits ? usual : null;
  }

  /** The files of each language. One store can serve only its own. */
  private List<List<ProjectFile>> servable(
      Project project, @Nullable Path place, StoreSettings settings) {
    if (place == null || !ExampleBase.exists(place)) {
      return project.filesByLanguage();
    }
    ExampleBase base = ExampleBase.open(place, settings);
    List<List<ProjectFile>> own =
        project.filesByLanguage().stream()
            .filter(files -> serves(base).test(files.get(0)))
            .toList();
    if (own.isEmpty()) {
      throw new PrecedentException(
          "%s translates %s to %s, and %s has nothing for that; leave out --store"
              .formatted(place, base.source(), base.target(), given));
    }
    return own;
  }

  private static Predicate<ProjectFile> serves(ExampleBase base) {
    return file -> base.source().matches(file.source()) && base.target().matches(file.target());
  }

  private Server listen(
      List<ServedStore> served, Review review, ServerOptions options, Progress log) {
    try {
      return Server.listen(served, review, options, log);
    } catch (PrecedentException taken) {
      if (port != null) {
        throw taken;
      }
      return Server.listen(served, review, flags.options(this, 0), log);
    }
  }
}
