package org.precedent.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.precedent.draft.DraftOptions.DEFAULT;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.precedent.ExampleBase;
import org.precedent.ExamplePair;
import org.precedent.formats.record.Standing;
import org.precedent.io.Parallel;
import org.precedent.store.Store;
import org.precedent.store.StoreSettings;
import org.precedent.store.record.StoreFolder;
import org.precedent.text.Language;

class ProjectStoresTest {
  private static final String SOURCE =
      "a=Close the account\nb=Close the book\nc=Open the account\nd=Open the book\n";
  private static final String GERMAN = "a=Konto schließen\nc=Konto öffnen\nd=Buch öffnen\n";
  private static final String BACKGROUND =
      "Print the account\tKonto drucken\nPrint the page\tSeite drucken\nOpen the page\tSeite öffnen\n";

  @TempDir private Path folder;
  private Workspace work;

  @BeforeEach
  void start() {
    work = project("first");
  }

  private Workspace project(String name) {
    Workspace made = new Workspace(folder.resolve(name));
    made.write("m.properties", SOURCE);
    made.write("m_de.properties", GERMAN);
    made.write("precedent.toml", "write-drafts = true\n");
    return made;
  }

  /** Adds a source string, syncs, and gives the string's draft. */
  private static String draftOf(Workspace project, String source) {
    String key = "k" + project.read("m.properties").length();
    project.write("m.properties", project.read("m.properties") + key + "=" + source + "\n");
    assertThat(project.sync(DEFAULT)).allSatisfy(report -> assertThat(report.problems()).isEmpty());
    return project.read("m_de.properties").replaceAll("(?s).*" + key + "=([^\n]*).*", "$1");
  }

  private static StoreFolder german(Workspace project) {
    return new StoreFolder(project.stores.resolve("de"));
  }

  private static Store store(Workspace project) {
    return Store.open(german(project).root(), project.settings());
  }

  /** A background of this test's own, so that no other run has put it into the user's cache. */
  private void nameBackground(Workspace project) {
    project.write("older.tsv", BACKGROUND + folder.getFileName() + "\tOrdner\n");
    project.write("precedent.toml", "write-drafts = true\nbackground = [\"older.tsv\"]\n");
  }

  @Test
  void aLanguageWithNothingToDraftGetsNoStore() {
    work.write(
        "m_fr.properties",
        "a=Fermer le compte\nb=Fermer le livre\nc=Ouvrir le compte\nd=Ouvrir le livre\n");
    work.sync(DEFAULT);
    assertThat(ProjectStores.storesIn(work.stores)).containsExactly(german(work).root());
    assertThat(work.stores.resolve("fr")).doesNotExist();
  }

  @Test
  void aStoreFollowsTheFilesWithoutADatabaseUntilItIsGivenMore() {
    work.write("terms.tsv", "en\tde\nledger\tHauptbuch\n");
    work.write("precedent.toml", "write-drafts = true\nglossary = \"terms.tsv\"\n");
    work.sync(DEFAULT);
    work.edit("m_de.properties", "Buch öffnen", "Buch aufschlagen");
    assertThat(draftOf(work, "Open the book")).isEqualTo("Buch aufschlagen");
    assertThat(german(work).record()).doesNotExist();

    ExampleBase base = ExampleBase.open(german(work).root());
    assertThat(base.search("aufschlagen", 5))
        .extracting(ExamplePair::source)
        .containsExactly("Open the book");
    List<ExamplePair> before = base.examples().toList();
    base.add("Quit", "Beenden");
    assertThat(german(work).record()).exists();
    assertThat(base.check()).isEmpty();
    german(work).manifest().toFile().delete();
    ExampleBase rebuilt = ExampleBase.open(german(work).root());
    assertThat(rebuilt.examples()).containsAll(before).hasSize(before.size() + 1);
    assertThat(rebuilt.glossary()).containsOnly(Map.entry("ledger", "Hauptbuch"));
    assertThat(draftOf(work, "Quit")).isEqualTo("Beenden");
  }

  @Test
  void theGlossaryHasAColumnForEachLanguageAndFollowsItsFile() {
    work.write("terms.tsv", "en\tfr\tde\nledger\tregistre\tHauptbuch\nbook\tlivre\t\n");
    work.write("precedent.toml", "write-drafts = true\nglossary = \"terms.tsv\"\n");
    assertThat(draftOf(work, "Close the ledger")).isEqualTo("Hauptbuch schließen");
    work.edit("terms.tsv", "Hauptbuch", "Journal");
    assertThat(draftOf(work, "Open the ledger")).isEqualTo("Journal öffnen");
    work.write("precedent.toml", "write-drafts = true\n");
    draftOf(work, "Open the book");
    assertThat(ExampleBase.open(german(work).root()).glossary()).isEmpty();
  }

  @Test
  void projectsShareABackgroundAndFollowItsChanges() {
    Workspace second = project("second");
    nameBackground(work);
    nameBackground(second);
    assertThat(draftOf(work, "Print the book")).isEqualTo("Buch drucken");
    assertThat(draftOf(second, "Close the page")).isEqualTo("Seite schließen");
    assertThat(store(second).sharedBackground())
        .isPresent()
        .isEqualTo(store(work).sharedBackground());
    assertThat(ExampleBase.open(german(second).root()).search("öffnen", 5))
        .extracting(ExamplePair::source)
        .containsExactlyInAnyOrder("Open the account", "Open the book", "Open the page");

    work.edit("older.tsv", "Seite", "Blatt");
    assertThat(draftOf(work, "Close the page")).isEqualTo("Blatt schließen");
    assertThat(draftOf(second, "Open the page")).isEqualTo("Seite öffnen");
    work.write("precedent.toml", "write-drafts = true\n");
    draftOf(work, "Open the page");
    assertThat(store(work).summary().backgroundExamples()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"manifest", ".corpus", ".lm", "database", "background"})
  void aDamagedStoreIsBuiltAgain(String part) throws IOException {
    nameBackground(work);
    work.sync(DEFAULT);
    switch (part) {
      case "database" -> Files.writeString(german(work).record(), "cut short");
      case "background" -> new StoreFolder(store(work).sharedBackground().orElseThrow()).discard();
      default -> {
        for (File file :
            german(work).derived().toFile().listFiles((in, name) -> name.endsWith(part))) {
          Files.writeString(file.toPath(), "cut short");
        }
      }
    }
    assertThat(draftOf(work, "Print the book")).isEqualTo("Buch drucken");
    assertThat(work.notes).anyMatch(note -> note.endsWith("is damaged; building it again"));
  }

  @Test
  void aLostCacheIsBuiltAgainWithTheNamedBackground() throws IOException {
    nameBackground(work);
    work.sync(DEFAULT);
    PathUtils.deleteDirectory(store(work).sharedBackground().orElseThrow());
    PathUtils.deleteDirectory(work.stores);
    assertThat(draftOf(work, "Print the book")).isEqualTo("Buch drucken");
  }

  /** A store as release 0.1.0 left it, with a database and with what no file of the project has. */
  private void makeOlderStore() throws IOException {
    ExampleBase base =
        ExampleBase.openOrCreate(german(work).root(), Language.ENGLISH, Language.of("de"));
    base.mirror("the project's files", work.open().pairs());
    Path background = Files.writeString(folder.resolve("other.tsv"), BACKGROUND);
    base.importBackground(List.of(background));
    Path terms = Files.writeString(folder.resolve("terms.tsv"), "ledger\tHauptbuch\n");
    base.importGlossary(terms, base.readOptions());
    base.add("Quit", "Beenden");
    Files.delete(background);
    Files.writeString(work.stores.resolve("de.learned"), "0");
  }

  @Test
  void anOlderStoreKeepsItsBackgroundTermsAndCorrections() throws IOException {
    makeOlderStore();
    work.write("terms.tsv", "en\tde\ndiary\tTagebuch\n");
    work.write("precedent.toml", "write-drafts = true\nglossary = \"terms.tsv\"\n");
    assertThat(draftOf(work, "Print the book")).isEqualTo("Buch drucken");
    assertThat(draftOf(work, "Close the ledger")).isEqualTo("Hauptbuch schließen");
    assertThat(draftOf(work, "Close the diary")).isEqualTo("Tagebuch schließen");
    assertThat(draftOf(work, "Quit")).isEqualTo("Beenden");
  }

  @Test
  void anOlderStoreWithADamagedDatabaseIsSetAside() throws IOException {
    makeOlderStore();
    Files.writeString(german(work).record(), "cut short");
    assertThat(draftOf(work, "Close the book")).isEqualTo("Buch schließen");
    String warning = work.notes.stream().filter(it -> it.contains("kept in ")).findAny().get();
    Path saved = folder.resolve("saved.tsv");
    ExampleBase.open(Path.of(warning.replaceAll(".* kept in ", ""))).export(saved);
    assertThat(saved).content().contains("Quit\tBeenden");
  }

  @Test
  void anOlderStoreWithoutItsDatabaseIsBuiltAgain() throws IOException {
    makeOlderStore();
    Files.delete(german(work).record());
    assertThat(draftOf(work, "Close the book")).isEqualTo("Buch schließen");
  }

  @Test
  void aStoreThatTheUserMadeIsNeverDiscarded() throws IOException {
    ExampleBase.openOrCreate(german(work).root(), Language.ENGLISH, Language.of("de"))
        .add("Quit", "Beenden");
    work.sync(DEFAULT);
    Files.writeString(german(work).record(), "cut short");
    work.write("m.properties", SOURCE + "e=Quit\n");
    assertThat(work.sync(DEFAULT).get(0).problems()).singleElement().asString().contains("backup");
    assertThat(german(work).manifest()).exists();
  }

  @Test
  void twoRunsOverSeveralLanguagesAtOnceBothSucceedAndReportInOrder() {
    List<String> tags = List.of("da", "de", "nl", "sv");
    tags.forEach(tag -> work.write("m_" + tag + ".properties", GERMAN));
    StoreSettings settings = new StoreSettings(3, work, Duration.ofMinutes(1));
    Parallel.forEach(
        2,
        2,
        run -> {
          List<SyncReport> reports = new ArrayList<>();
          new Sync(work.project(), work.stores, List.of(), DEFAULT, settings).run(reports::add);
          assertThat(reports).extracting(report -> report.language().tag()).isEqualTo(tags);
          assertThat(reports).allSatisfy(report -> assertThat(report.problems()).isEmpty());
        });
    for (SyncReport report : work.sync(DEFAULT)) {
      assertThat(report.count(Standing.DRAFT)).isEqualTo(1);
      assertThat(work.read("m_" + report.language() + ".properties")).contains("b=Buch schließen");
    }
  }
}
