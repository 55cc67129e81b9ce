package org.precedent.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.draft.DraftOptions;
import org.precedent.draft.Drafter;
import org.precedent.formats.record.Records;
import org.precedent.io.Progress;
import org.precedent.project.Project;
import org.precedent.project.ProjectStores;
import org.precedent.project.Sync;
import org.precedent.store.StoreSettings;
import org.precedent.text.Language;

/** What becomes of a correction that is sent to the server of a project. */
class ProjectLanguageTest {
  private static final String SOURCE = "Open the file";

  @TempDir Path folder;
  private Path german;

  @BeforeEach
  void writeProject() throws IOException {
    Path locales = Files.createDirectories(folder.resolve("project/locales"));
    Files.writeString(locales.resolve("en.json"), "{\"open\": \"Open the file\"}");
    german = Files.writeString(locales.resolve("de.json"), "{\"open\": \"Datei öffnen\"}");
  }

  @Test
  void itOutlivesTheCacheUntilItIsRemoved() {
    served("cache").correct(SOURCE, "Datei aufmachen");
    ServedStore anew = served("another cache");
    assertThat(anew.draft(SOURCE).text()).isEqualTo("Datei aufmachen");
    assertThat(anew.remove(anew.base().search("aufmachen", 1).get(0).id())).isTrue();
    assertThat(served("cache").draft(SOURCE).text()).isEqualTo("Datei öffnen");
  }

  @Test
  void itYieldsToALaterEditOfTheFiles() throws IOException {
    ServedStore running = served("cache");
    running.correct(SOURCE, "Datei aufmachen");
    assertThat(running.draft(SOURCE).text()).isEqualTo("Datei aufmachen");
    Files.writeString(german, "{\"open\": \"Dokument öffnen\"}");
    assertThat(running.draft(SOURCE).text()).isEqualTo("Dokument öffnen");
    assertThat(served("cache").draft(SOURCE).text()).isEqualTo("Dokument öffnen");
    Files.writeString(german, "{\"open\": \"Datei öffnen\"}");
    assertThat(running.draft(SOURCE).text()).as("edited back").isEqualTo("Datei öffnen");
  }

  @Test
  void syncDraftsFromTheLaterEditAndForgetsTheCorrection() throws IOException {
    served("cache").correct(SOURCE, "Datei aufmachen");
    Files.writeString(german, "{\"open\": \"Dokument öffnen\"}");
    Files.writeString(
        german.resolveSibling("en.json"),
        "{\"open\": \"Open the file\", \"again\": \"Open the file\"}");
    Project project = Project.find(folder.resolve("project"), Language.ENGLISH, Progress.SILENT);
    new Sync(
            project,
            folder.resolve("cache"),
            List.of(),
            DraftOptions.DEFAULT,
            StoreSettings.defaults())
        .run(report -> {});
    assertThat(Records.fileOf(project.records().rootOf(german), new Language("de")))
        .content()
        .contains("Dokument öffnen")
        .doesNotContain("aufmachen");
  }

  private ServedStore served(String cache) {
    Project project = Project.find(folder.resolve("project"), Language.ENGLISH, Progress.SILENT);
    ProjectStores stores =
        ProjectStores.of(project, folder.resolve(cache), StoreSettings.defaults());
    return new ProjectLanguage(stores, project.files(), (base, guidance) -> Drafter.of(base));
  }
}
