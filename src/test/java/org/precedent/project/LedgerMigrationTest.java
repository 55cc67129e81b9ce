package org.precedent.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.precedent.formats.record.Standing.DRAFT;
import static org.precedent.formats.record.Standing.REVIEWED;
import static org.precedent.formats.record.Standing.STALE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.ExampleBase;
import org.precedent.ExamplePair;
import org.precedent.draft.DraftOptions;
import org.precedent.formats.record.FileEntry;
import org.precedent.formats.record.Standing;

/** The fixture is a project that d0333f3 synced, and in which two sources changed afterwards. */
class LedgerMigrationTest {
  private static final Path FIXTURE = Path.of("src/test/resources/org/precedent/fixtures/ledgers");
  private static final Map<String, Standing> STANDINGS =
      Map.ofEntries(
          Map.entry("open", REVIEWED),
          Map.entry("close", REVIEWED),
          Map.entry("save", REVIEWED),
          Map.entry("print", STALE),
          Map.entry("later", STALE),
          Map.entry("go on", DRAFT),
          Map.entry("[odd] key", DRAFT),
          Map.entry("file", DRAFT),
          Map.entry("save_page", DRAFT),
          Map.entry("plurals/links", DRAFT),
          Map.entry("array/actions", DRAFT));

  private Workspace work;

  @BeforeEach
  void copy(@TempDir Path folder) throws IOException {
    work = new Workspace(folder);
    FileUtils.copyDirectory(FIXTURE.toFile(), work.root.toFile());
  }

  @Test
  void everyDraftAndStaleEntryMovesIntoTheRecord() throws IOException {
    Map<String, String> before = work.contents();
    assertThat(standings()).isEqualTo(STANDINGS);

    work.sync(DraftOptions.DEFAULT);

    assertThat(standings()).isEqualTo(STANDINGS);
    before.keySet().removeIf(name -> name.endsWith(".precedent-ledger"));
    Map<String, String> after = work.contents();
    after.keySet().removeIf(name -> name.startsWith(".precedent/"));
    assertThat(after).isEqualTo(before);
    assertThat(ExampleBase.open(work.stores.resolve("de")).examples().map(ExamplePair::target))
        .containsExactlyInAnyOrder("Datei öffnen", "Seite schließen", "Datei speichern");
  }

  @Test
  void aFileThatWasRenamedMeanwhileKeepsThem() throws IOException {
    Files.move(work.root.resolve("locales/de"), work.root.resolve("locales/de-DE"));
    assertThat(standings()).isEqualTo(STANDINGS);
  }

  private Map<String, Standing> standings() {
    return work.project().files().stream()
        .flatMap(file -> file.open(work).entries().stream())
        .collect(Collectors.toMap(FileEntry::key, FileEntry::standing));
  }
}
