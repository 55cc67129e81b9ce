package org.precedent.project;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.precedent.draft.DraftOptions;
import org.precedent.io.Lazy;
import org.precedent.store.StoreSettings;

/**
 * Keeps a project translated: learns each language from its files, and drafts what they lack.
 *
 * <pre>{@code
 * Project project = Project.find(Path.of("."), Language.ENGLISH, Progress.SILENT);
 * Sync.of(project).run(report -> System.out.println(report.outcome()));
 * }</pre>
 *
 * @param place the folder of the stores, or null for the user's cache
 * @param backgrounds files and folders of other teams' translations, which the stores keep
 */
public record Sync(
    Project project,
    @Nullable Path place,
    List<Path> backgrounds,
    DraftOptions options,
    StoreSettings settings) {

  /** With the stores in the user's cache, no background, and the default options. */
  public static Sync of(Project project) {
    return new Sync(project, null, List.of(), DraftOptions.DEFAULT, StoreSettings.defaults());
  }

  /**
   * Does the work, and reports on one language at a time, in order of their tags, from any thread.
   */
  public void run(Consumer<SyncReport> listener) {
    AtomicBoolean complete = new AtomicBoolean(true);
    forEachLanguage(
        LanguageSync::run,
        listener.andThen(report -> complete.compareAndSet(true, report.problems().isEmpty())));
    if (complete.get()) {
      project.forgetMissingFiles();
    }
  }

  /** Reports what there is to do, with a match analysis. It writes nothing, not even a store. */
  public void dryRun(Consumer<SyncReport> listener) {
    forEachLanguage(LanguageSync::analyse, listener);
  }

  private void forEachLanguage(
      Function<LanguageSync, SyncReport> work, Consumer<SyncReport> listener) {
    boolean hasBackground = !backgrounds.isEmpty() || !project.settings().backgrounds().isEmpty();
    LanguageWorkers workers =
        new LanguageWorkers(
            project.filesByLanguage(), hasBackground, options.model().isPresent(), settings);
    Sync each = new Sync(project, place, backgrounds, options, workers.settingsOfEach());
    SharedReading reading = new SharedReading(project.files(), each.settings().progress());
    LanguageSync.Shared shared =
        new LanguageSync.Shared(
            ProjectStores.ofOnly(project, place, each.settings()),
            new Backgrounds(backgrounds, project.languages()),
            reading,
            new Lazy<>(() -> project.names(reading::open)));
    workers.run(
        files -> {
          SyncReport report = work.apply(new LanguageSync(each, files, shared));
          reading.finish(files);
          return report;
        },
        listener);
  }
}
