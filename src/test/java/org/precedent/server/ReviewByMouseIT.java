package org.precedent.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.Translator;
import org.precedent.draft.DraftOptions;
import org.precedent.draft.Drafter;
import org.precedent.io.Progress;
import org.precedent.project.Project;
import org.precedent.project.ProjectFile;
import org.precedent.project.ProjectStores;
import org.precedent.project.review.Review;
import org.precedent.store.StoreSettings;
import org.precedent.text.Language;

/** A translator finishes a release with the mouse, and then on a phone. */
class ReviewByMouseIT {
  private static final String GERMAN =
      """
      Open the folder|Ordner öffnen
      Close the folder|Ordner schließen
      Delete the folder|Ordner löschen
      The folder is empty.|Der Ordner ist leer.
      The list is empty.|Die Liste ist leer.
      Open the list|Liste öffnen
      Close the list|Liste schließen
      Print the list|Liste drucken
      Print the picture|Bild drucken
      Delete the picture|Bild löschen
      Keep 3 pictures|4 Bilder behalten
      Open the picture|
      Print the folder|
      The folder is full.|
      Delete %s|
      """;
  private static final String CHANGED =
      """

      #, fuzzy
      #| msgid "Close the old picture"
      msgid "Close the picture"
      msgstr "Altes Bild schließen"
      """;

  @TempDir Path folder;
  private Path project;
  private Browser browser;

  @Test
  void aReleaseIsFinishedOnThePage() throws IOException {
    project = Files.createDirectories(folder.resolve("project"));
    Files.writeString(project.resolve("precedent.toml"), "phrasebook = false\n");
    Files.writeString(project.resolve("de.po"), catalogue("de", GERMAN) + CHANGED);
    Files.writeString(project.resolve("fr.po"), catalogue("fr", "Open the picture|Ouvrir l’image"));
    try (Browser started = new Browser(folder);
        Server server = serve()) {
      browser = started;
      server.open();
      browser.open(server.invitation());
      seeTheContext();
      keepAName();
      skipAndAccept();
      makeATermOfACorrection();
      acceptABrokenTextOnPurpose();
      takeTheOldTranslation();
      findAnAcceptedRowAndDiscardAnEdit();
      dismissAFinding();
      useAPhone();
      keepTheLanguageOnReload();
      assertDescribed(server);
    }
  }

  private void seeTheContext() {
    browser.await(row(5) + "[data-state=draft]");
    assertThat(browser.text(row(1) + " .origin")).isEqualTo("team");
    assertThat(browser.texts("#language-list > *")).containsExactly("fr", "Ouvrir l’image");
    browser.selectWord(row(1) + " .source", "picture");
    assertThat(browser.texts("#concordance mark")).contains("picture");
    assertThat(browser.text("#concordance")).contains("Bild drucken");
    browser.await("#advice:not([inert]) .similar");
    browser.assertAccessible();
  }

  private void keepAName() {
    browser.click("#new-term");
    assertThat(browser.value("#term-dialog[open] #term-source")).isEqualTo("picture");
    browser.assertAccessible();
    browser.click("#keep-name");
    assertThat(browser.text("#advice .terms li")).isEqualTo("picture stays as it is");
    browser.until(() -> field(1).contains("icture"));
    assertThat(project.resolve("precedent.toml")).content().contains("picture");
  }

  private void skipAndAccept() {
    browser.click(row(1) + " .skip");
    browser.await(row(2) + " textarea:focus");
    browser.click(row(1) + " .source");
    browser.click(row(1) + " .accept");
    browser.await(row(1) + "[data-state=accepted] + .row textarea:focus");
  }

  private void makeATermOfACorrection() {
    browser.replace(field(2).replace("Ordner", "Mappe"));
    browser.click(row(2) + " .accept");
    assertThat(browser.text("#term-offer:not([hidden]) p"))
        .contains("folder", "Mappe", "1 message");
    browser.click("#take-term");
    browser.click("#term-dialog .primary");
    browser.await("#term-offer[hidden]");
    browser.until(() -> field(3).contains("Mappe"));
    browser.click(row(3) + " .skip");
    assertThat(project.resolve("glossary.tsv")).content().contains("folder\tMappe");
  }

  private void acceptABrokenTextOnPurpose() {
    browser.replace("Löschen");
    browser.await(row(4) + "[data-state=broken]");
    browser.click(row(4) + " .accept");
    assertThat(browser.text("#notice")).contains("Not accepted");
    browser.click(row(4) + " .error button");
    browser.until(() -> browser.text(row(4) + " .mark").equals("saved broken"));
    assertThat(browser.text("#notice, " + row(4))).doesNotContain("Not accepted");
  }

  private void takeTheOldTranslation() {
    assertThat(browser.text(row(5) + " .about del")).contains("old");
    assertThat(field(5)).isNotEqualTo("Altes Bild schließen");
    browser.click(row(5) + " .previous button");
    assertThat(field(5)).isEqualTo("Altes Bild schließen");
  }

  private void findAnAcceptedRowAndDiscardAnEdit() {
    browser.click("#review-search");
    browser.type("Liste öffnen");
    assertThat(browser.texts(".row .source")).containsExactly("Open the list");
    browser.click(row(1) + " textarea");
    browser.type("x");
    browser.click(row(1) + "[data-state=edited] .discard");
    browser.await(row(1) + "[data-state=accepted]");
    assertThat(field(1)).isEqualTo("Liste öffnen");
    browser.click("#review-search");
    browser.replace("keep");
  }

  private void dismissAFinding() {
    browser.choose("#review-filter", "findings");
    browser.until(() -> browser.texts(".finding").size() == 1);
    assertThat(browser.text(".finding")).contains("3");
    browser.click(".finding button");
    browser.await(row(1) + ":not(:has(.finding))");
    assertThat(project.resolve(".precedent/lint-baseline.jsonl")).content().contains("numbers");
  }

  private void useAPhone() {
    browser.resize(390, 600);
    browser.reload();
    browser.await(row(1) + " #advice .similar");
    browser.assertFitsItsWidth();
    browser.assertAccessible();
    assertThat(browser.await(".bar h1").getSize().height).as("one line").isLessThan(60);
    browser.tap(row(1) + " .skip");
    browser.await(row(2) + "[data-state=edited] textarea:focus");
    browser.evaluate("scrollTo(0, document.body.scrollHeight)");
    assertThat(browser.holds("scrollY > 100 && undo.getBoundingClientRect().top >= 0")).isTrue();
  }

  private void keepTheLanguageOnReload() {
    browser.click("nav [href='#examples']");
    browser.choose("#language:not([hidden])", "fr");
    browser.until(() -> browser.text("#store").contains("French"));
    browser.reload();
    assertThat(browser.text("#store:not(:empty)")).contains("French");
    browser.assertFitsItsWidth();
  }

  /** These routes answer only for a project's file. */
  private static void assertDescribed(Server server) {
    Client client = new Served(Path.of(""), server).client();
    Description description = Description.of(client);
    String file =
        ReviewApi.PATH + "/" + client.get(ReviewApi.PATH).json().at("/files/0/id").asText();
    String row = file + "/rows/" + client.get(file + "/rows").json().at("/rows/11/id").asText();
    String path = ReviewApi.PATH + "/{file}";
    assertThat(description.check("get", path + "/findings", client.get(file + "/findings")))
        .isNotEmpty();
    assertThat(
            description.check(
                "get", path + "/rows/{row}/languages", client.get(row + "/languages")))
        .isNotEmpty();
    Map<String, String> edit = Map.of("before", "Bild öffnen", "after", "Foto öffnen");
    assertThat(
            description.check(
                "post",
                path + "/rows/{row}/changed-terms",
                client.post(row + "/changed-terms", edit)))
        .isNotEmpty();
    description.check(
        "post",
        path + "/terms",
        client.post(file + "/terms", Map.of("source", "list", "target", "Liste")));
  }

  private Server serve() {
    StoreSettings settings = StoreSettings.defaults();
    Project found = Project.find(project, Language.ENGLISH, Progress.SILENT);
    ProjectStores stores = ProjectStores.of(found, folder.resolve("stores"), settings);
    Review review = new Review(folder.resolve("review"), Progress.SILENT);
    List<ServedStore> served = new ArrayList<>();
    for (ProjectFile file : found.files()) {
      ServedStore language =
          new ProjectLanguage(
              stores,
              List.of(file),
              (base, guidance) ->
                  new Drafter(base, Translator.of(base), DraftOptions.DEFAULT, guidance, settings));
      review.add(found, file, language);
      served.add(language);
    }
    ServerOptions options =
        new ServerOptions(InetAddress.getLoopbackAddress(), 0, "", Served.PATIENT, 2);
    return Server.listen(served, review, options, Progress.SILENT);
  }

  private static String catalogue(String language, String pairs) {
    return "msgid \"\"\nmsgstr \"Language: %s\\nContent-Type: text/plain; charset=UTF-8\\n\"\n"
            .formatted(language)
        + pairs.replaceAll("(.*)\\|(.*)", "\n#, c-format\nmsgid \"$1\"\nmsgstr \"$2\"");
  }

  private static String row(int number) {
    return ".row:nth-child(" + number + ")";
  }

  private String field(int number) {
    return browser.value(row(number) + " textarea");
  }
}
