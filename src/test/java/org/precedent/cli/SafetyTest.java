package org.precedent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.precedent.formats.TextPair;
import org.precedent.formats.record.FormState;
import org.precedent.formats.record.Standing;
import org.precedent.project.Workspace;

/** Nothing unreviewed reaches a file that cannot mark it, and nothing of a person's is lost. */
class SafetyTest {
  private static final String SOURCE =
      "{\"a\": \"Print the page\", \"b\": \"Copy the link\", \"c\": \"Print the link\", \"d\": \"Print the page\"}";
  private static final String GERMAN = "{\"a\": \"Seite drucken\", \"b\": \"Link kopieren\"}";

  private Workspace work;
  private Path stores;

  @BeforeEach
  void start(@TempDir Path folder) {
    work = new Workspace(folder);
    stores = folder.resolve("stores");
    work.write("l/en.json", SOURCE);
    work.write("l/de.json", GERMAN);
  }

  @Test
  void draftsWaitUntilTheyAreAccepted() {
    assertThat(run("sync").result())
        .contains("2 drafts wait", "precedent review", "precedent accept");
    assertThat(work.read("l/de.json")).isEqualTo(GERMAN);

    assertThat(run("accept").error(2)).contains("--exact");
    assertThat(run("accept", "--exact").result()).contains("1 accepted, 1 draft left");
    assertThat(work.read("l/de.json")).contains("\"d\": \"Seite drucken\"").doesNotContain("\"c\"");
    assertThat(run("accept", "--min-confidence", 1).result()).contains("0 accepted");
    assertThat(run("accept", "--key", "z").status()).isEqualTo(1);
    run("accept", "--key", "c").result();
    assertThat(work.read("l/de.json")).contains("\"c\": \"Link drucken\"");
    assertThat(run("sync").result()).isEqualTo("de: 4 reviewed, 0 drafted, 0 fuzzy, 0 stale\n");
  }

  @Test
  void aNewLanguageHasOnlyWaitingDraftsAndIsFoundAgain() throws IOException {
    Path french =
        Files.writeString(
            stores.resolveSibling("base-fr.tsv"),
            "Print the page\tImprimer la page\nCopy the link\tCopier le lien\n");
    run("sync", "--to", "fr", "--background", french).result();
    assertThat(work.read("l/fr.json")).doesNotContain("Imprimer");
    assertThat(run("accept", "--to", "fr", "--exact").result())
        .contains("0 accepted, 4 drafts left");
    assertThat(run("sync", "--dry-run").result())
        .contains("fr: 0 reviewed, 0 to draft, 4 earlier drafts");
  }

  @Test
  void writtenDraftsStayDraftsWhereverTheyMove() throws IOException {
    work.write("precedent.toml", "write-drafts = true\n");
    run("sync").result();
    Files.move(work.root.resolve("l/de.json"), work.root.resolve("l/de-DE.json"));
    assertThat(counts()).containsExactly(2, 2);

    String drafted = work.read("l/de-DE.json");
    Files.delete(work.root.resolve("l/de-DE.json"));
    Files.delete(work.root.resolve("l/en.json"));
    work.write("web/en/app.json", SOURCE);
    work.write("web/de/app.json", drafted);
    assertThat(counts()).containsExactly(2, 2);

    work.edit("web/de/app.json", "Link kopieren", "Verweis kopieren");
    run("sync", "--redraft").result();
    assertThat(work.read("web/de/app.json")).doesNotContain("Link drucken");
    work.write("web/de/app.json", drafted);
    assertThat(counts()).as("after git restore").containsExactly(2, 2);
  }

  @Test
  void eachItemOfAnArrayHasItsOwnState() {
    work.write("precedent.toml", "write-drafts = true\nexclude = [\"l/**\"]\n");
    String resources = "<resources>\n<string name=\"a\">%s</string>\n%s</resources>\n";
    work.write(
        "res/values/strings.xml",
        resources.formatted(
            "Print the page...",
            "<string-array name=\"b\"><item>Print the link...</item><item>Print the file...</item></string-array>\n"));
    work.write("res/values-de/strings.xml", resources.formatted("Seite drucken...", ""));
    run("sync").result();
    work.write(
        "res/values-de/strings.xml",
        work.read("res/values-de/strings.xml")
            .replace("...", "…")
            .replaceFirst("<item>[^<]*", "<item>Verweis drucken"));

    assertThat(work.open().entry("array/b").orElseThrow().forms())
        .map(FormState::standing)
        .containsExactly(Standing.REVIEWED, Standing.DRAFT);
    assertThat(work.open().pairs())
        .map(TextPair::target)
        .containsExactly("Seite drucken…", "Verweis drucken");
  }

  @Test
  void twoRegionsInOneCatalogueEachKeepTheirWaitingDrafts() {
    String texts =
        """
        {"localizations": {
          "pt-BR": {"stringUnit": {"state": "translated", "value": "%s"}},
          "pt-PT": {"stringUnit": {"state": "translated", "value": "%s"}}}}""";
    work.write("precedent.toml", "exclude = [\"l/**\"]\n");
    work.write(
        "App.xcstrings",
        """
        {"sourceLanguage": "en", "version": "1.0", "strings": {
          "Open the file": %s, "Open the page": %s, "Copy the page": %s, "Copy the file": %s}}"""
            .formatted(
                texts.formatted("Abrir o arquivo", "Abrir o ficheiro"),
                texts.formatted("Abrir a página", "Abrir a página"),
                texts.formatted("Copiar a página", "Copiar a página"),
                texts.formatted("Copy the file", "Copy the file")));
    run("sync").result();

    assertThat(work.read(".precedent/pt.jsonl")).contains("arquivo", "ficheiro");
    assertThat(run("sync", "--dry-run").lines())
        .filteredOn(line -> line.startsWith("pt"))
        .hasSize(2)
        .allMatch(line -> line.contains("0 to draft"));
  }

  @Test
  void runsAtOnceLoseNoMark() {
    work.write("precedent.toml", "write-drafts = true\nexclude = [\"l/**\"]\n");
    for (int page = 0; page < 30; page++) {
      work.write(
          "m/en/" + page + ".json",
          "{\"a\": \"Print the page\", \"b\": \"Print page " + page + "\"}");
      work.write("m/de/" + page + ".json", "{\"a\": \"Seite drucken\"}");
      work.write("m/de-AT/" + page + ".json", "{\"a\": \"Seite ausdrucken\"}");
    }
    Stream.of("de", "de-AT", "de")
        .map(
            language ->
                CompletableFuture.supplyAsync(
                    () -> run("sync", "--to", language), task -> new Thread(task).start()))
        .toList()
        .forEach(run -> run.join().result());
    assertThat(run("sync", "--dry-run").lines())
        .filteredOn(line -> line.startsWith("de"))
        .hasSize(2)
        .allMatch(line -> line.contains("30 reviewed, 0 to draft, 30 earlier drafts"));
  }

  @ParameterizedTest
  @CsvSource({
    "'Your changes will be lost if you leave this page!', 'Wenn du diese Seite verlässt, gehen deine Änderungen verloren!'",
    "'Your changes will be lost if you leave this Editor.', 'Wenn du diese Editor verlässt, gehen deine Änderungen verloren.'",
  })
  void aChangedSourceIsDraftedFromItsOldTranslationEvenWithoutTheCache(String source, String draft)
      throws IOException {
    String old = "Your changes will be lost if you leave this page.";
    String german = "Wenn du diese Seite verlässt, gehen deine Änderungen verloren.";
    work.write("precedent.toml", "write-drafts = true\n");
    work.write("l/en.json", "{\"a\": \"page\", \"b\": \"" + old + "\"}");
    work.write("l/de.json", "{\"a\": \"Seite\", \"b\": \"" + german + "\"}");
    run("sync").result();
    stores = stores.resolveSibling("other stores");
    work.edit("l/en.json", old, source);

    run("sync", "--redraft").result();
    assertThat(work.read("l/de.json")).contains(german);
    run("accept", "--key", "b").result();
    assertThat(work.read("l/de.json")).contains(draft);
  }

  @Test
  void copiesAreDraftedAndWhatNeedsNoTranslationIsNot() {
    work.write("precedent.toml", "locked = [\"*.order\"]\nkeep = [\"Link Page\"]\n");
    work.edit(
        "l/en.json",
        "}",
        ", \"n\": \"0\", \"u\": \"https://example.org/a\", \"date\": {\"order\": \"page\"}, \"e\": \"Print Link Page\"}");
    work.edit("l/de.json", "}", ", \"c\": \"Print the link\"}");
    assertThat(run("sync").result()).contains("2 reviewed, 3 drafted", "1 copied from the source");
    assertThat(work.open().entry("e").orElseThrow().forms().get(0).waiting().orElseThrow().text())
        .contains("Link Page", "drucken");
  }

  @Test
  void aChangedWordIsTranslatedAsItIsInItsSentence() {
    work.write(
        "l/en.json",
        """
        {"a": "archive", "b": "trash", "c": "Send the file to the archive", "d": "Send the file",
         "e": "Send the file to the trash", "f": "Move the note to the trash",
         "g": "Open the archive", "h": "Open the file", "i": "The archive is empty"}""");
    work.write(
        "l/de.json",
        """
        {"a": "archivieren", "b": "Papierkorb", "c": "Datei ins Archiv senden", "d": "Datei senden",
         "e": "Datei in den Papierkorb senden", "f": "Notiz in den Papierkorb verschieben",
         "g": "Archiv öffnen", "h": "Datei öffnen", "i": "Das Archiv ist leer"}""");
    run("sync").result();
    work.edit("l/en.json", "note to the trash", "note to the archive");
    run("sync").result();
    assertThat(work.open().entry("f").orElseThrow().forms().get(0).waiting().orElseThrow().text())
        .matches("Notiz .* Archiv verschieben");
  }

  @Test
  void aChangedMarkSurvivesExamplesThatAllEndInTheOldOne() {
    List<String> names = List.of("droid", "apple", "arb", "json", "yaml", "prop", "resx", "ftl");
    work.write("l/en.json", messages(names, "Your %s changes will be lost."));
    work.write("l/de.json", messages(names, "Deine %s Änderungen gehen verloren."));
    run("sync").result();
    work.write("l/en.json", messages(names, "Your %s changes will be lost!"));
    run("sync").result();
    run("accept", "--key", "droid").result();
    assertThat(work.read("l/de.json")).contains("Deine droid Änderungen gehen verloren!");
  }

  private static String messages(List<String> keys, String pattern) {
    return keys.stream()
        .map(key -> "\"" + key + "\": \"" + pattern.formatted(key) + "\"")
        .collect(Collectors.joining(", ", "{", "}"));
  }

  @Test
  void aCopyThatGetsNoDraftIsCountedOnce() {
    work.edit("l/en.json", "}", ", \"e\": \"Lorem ipsum\"}");
    work.edit("l/de.json", "}", ", \"e\": \"Lorem ipsum\"}");
    assertThat(run("sync").result()).contains("1 copied from the source").doesNotContain("left");
  }

  @Test
  void anAddressThatWasCopiedGoesStaleWithItsSource() {
    work.write("precedent.toml", "write-drafts = true\n");
    work.edit("l/en.json", "}", ", \"u\": \"https://example.org/old\"}");
    run("sync").result();
    work.edit("l/en.json", "/old", "/new");
    assertThat(run("sync").result()).contains("2 reviewed", "1 stale");
  }

  @Test
  void aMissingGlossaryIsNamed() {
    work.write("precedent.toml", "glossary = \"gone.tsv\"\n");
    assertThat(run("sync", "--dry-run").err()).contains("gone.tsv, which is not there");
  }

  @ParameterizedTest
  @CsvSource({
    "l/en.json, l/fr.json, is named for fr",
    "m/en/app.json, m/fr/app.json, is named for fr",
    "m.properties, notes.txt, --force"
  })
  void draftsGoIntoNoFileOfAnotherLanguageOrKind(String input, String output, String error) {
    run("sync").result();
    Path source = work.write(input, input.endsWith("json") ? SOURCE : "a=Print the page\n");
    Path target = work.write(output, "{}");
    assertThat(
            Run.of("translate", "--store", stores.resolve("de"), "-i", source, "-o", target)
                .error(1))
        .contains(error);
    assertThat(work.read(output)).isEqualTo("{}");
  }

  @Test
  void noOutputDestroysAFile() throws IOException {
    run("sync").result();
    Path store = stores.resolve("de");
    Path source = work.write("README.md", "Print the page\n");
    Path corrected = work.write("README.de.md", "Die Seite ausdrucken\n");
    assertThat(Run.of("translate", "--store", store, "-i", source, "-o", corrected).error(1))
        .contains("--force");
    assertThat(
            Run.of("translate", "--store", store, "Print", "-o", work.root.resolve("l/de.json"))
                .error(1))
        .contains("--force");
    assertThat(Run.of("export", "--store", store, "-o", work.write("mine.tsv", "mine\n")).error(1))
        .contains("--force");
    assertThat(List.of(work.read("README.de.md"), work.read("l/de.json"), work.read("mine.tsv")))
        .containsExactly("Die Seite ausdrucken\n", GERMAN, "mine\n");

    Run.of("translate", "--store", store, "-i", source, "-o", corrected, "--force").result();
    assertThat(corrected).hasContent("Seite drucken");
  }

  @Test
  void aReadOnlyFileIsNotReplaced() throws IOException {
    run("sync").result();
    Files.setPosixFilePermissions(
        work.root.resolve("l/de.json"), PosixFilePermissions.fromString("r--r--r--"));
    Run refused = run("accept", "--exact");
    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.err()).contains("de.json", "read-only");
    assertThat(work.read("l/de.json")).isEqualTo(GERMAN);
    assertThat(counts()).containsExactly(2, 2);
  }

  /** How many entries a sync finds reviewed, and how many drafted. */
  private List<Integer> counts() {
    JsonNode german = run("sync", "--json").json().at("/languages/0");
    return List.of(german.get("reviewed").asInt(), german.get("draft").asInt());
  }

  private Run run(String command, Object... options) {
    return Run.of(
        Stream.concat(Stream.of(command, work.root, "--store", stores), Stream.of(options))
            .toArray());
  }
}
