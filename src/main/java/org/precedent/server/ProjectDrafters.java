package org.precedent.server;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.precedent.ExampleBase;
import org.precedent.draft.Drafter;
import org.precedent.draft.Guidance;
import org.precedent.io.EnclosingFolders;
import org.precedent.io.FileStamps;
import org.precedent.project.ProjectFile;
import org.precedent.project.ProjectSettings;
import org.precedent.project.ProjectStores;

/**
 * Gives the drafter of one language of a project. It makes a new one when {@code precedent.toml} or
 * the glossary has changed on disk, so a term applies at once wherever it was added.
 */
final class ProjectDrafters implements Supplier<Drafter> {
  private record Made(Drafter drafter, ProjectSettings settings, List<Optional<String>> stamps) {}

  private final ProjectStores stores;
  private final ProjectFile file;
  private final BiFunction<ExampleBase, Guidance, Drafter> maker;
  private volatile @Nullable Made last;

  ProjectDrafters(
      ProjectStores stores, ProjectFile file, BiFunction<ExampleBase, Guidance, Drafter> maker) {
    this.stores = stores;
    this.file = file;
    this.maker = maker;
  }

  @Override
  public Drafter get() {
    return current().drafter();
  }

  /** The names that the project keeps as they are. */
  List<String> keptNames() {
    return current().settings().keep();
  }

  private Made current() {
    return upToDate().orElseGet(this::renew);
  }

  private Optional<Made> upToDate() {
    return Optional.ofNullable(last).filter(made -> made.stamps().equals(stamps(made.settings())));
  }

  private synchronized Made renew() {
    return upToDate()
        .orElseGet(
            () -> {
              ProjectSettings settings = ProjectSettings.around(root());
              List<Optional<String>> stamps = stamps(settings);
              Drafter drafter = maker.apply(stores.learn(file), stores.guidance(file));
              Made made = new Made(drafter, settings, stamps);
              last = made;
              return made;
            });
  }

  private List<Optional<String>> stamps(ProjectSettings settings) {
    return List.of(
        EnclosingFolders.holding(ProjectSettings.FILE_NAME, root())
            .map(folder -> FileStamps.of(folder.resolve(ProjectSettings.FILE_NAME))),
        settings.glossary().map(FileStamps::of));
  }

  private Path root() {
    return file.context().settings().root();
  }
}
