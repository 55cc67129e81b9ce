package org.precedent.project.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.precedent.project.review.Sitting.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.Provenance;
import org.precedent.draft.DraftOptions;
import org.precedent.project.review.Sheet.Obstacle;

/** Accepting, undoing, and what becomes of a review when the file changes under it. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SheetTest {
  private static final String CATALOGUE =
      """
      msgid ""
      msgstr ""
      "Language: de\\n"
      "Content-Type: text/plain; charset=UTF-8\\n"

      msgid "Open the file"
      msgstr "Datei öffnen"

      msgid "Close the window"
      msgstr "Fenster schließen"

      msgid "Open the window"
      msgstr ""

      msgid "Saved.\\n"
      msgstr ""

      msgid "Zoetrope"
      msgstr ""

      msgctxt "menu"
      msgid "Zoetrope..."
      msgstr ""
      """;

  @TempDir Path folder;

  @Test
  void undoGivesBackTheFileAndTheTypedTextThoughSavingAdjustedIt() throws IOException {
    Path file = write(folder, "po/de.po", CATALOGUE);
    try (Sitting review = Sitting.of(folder, "de")) {
      RowView row = review.row("Saved.\n");
      assertThat(review.accept(row, "Gesichert.")).isEmpty();
      assertThat(review.form("Saved.\n").saved()).isEqualTo("Gesichert.\n");
      assertThat(review.sheet().undo()).containsExactly(row.id());
      assertThat(file).hasContent(CATALOGUE);
      assertThat(review.row("Saved.\n").typed().texts()).containsExactly("Gesichert.");
    }
  }

  @Test
  void aMendedTypoLeavesTheExamplesAndTheDrafts() throws IOException {
    Path file = write(folder, "po/de.po", CATALOGUE);
    try (Sitting review = Sitting.of(folder, "de")) {
      review.accept(review.row("Zoetrope"), "Wundertromel");
      assertThat(review.form("Zoetrope...").text()).contains("Wundertromel");
      review.accept(review.row("Zoetrope"), "Wundertrommel");
      assertThat(review.form("Zoetrope...").text()).contains("Wundertrommel");
      assertThat(review.sheet().store().base().search("Wundertromel", 1)).isEmpty();

      Files.writeString(file, Files.readString(file).replace("Wundertrommel", "Zootrop"));
      assertThat(review.form("Zoetrope...").text()).as("mended in an editor").contains("Zootrop");
      assertThat(review.sheet().store().base().search("Wundertrommel", 1)).isEmpty();
    }
  }

  @Test
  void anotherPersonsTextIsNeitherOverwrittenNorUndone() throws IOException {
    Path file = write(folder, "po/de.po", CATALOGUE);
    try (Sitting review = Sitting.of(folder, "de")) {
      RowView contested = review.row("Open the window");
      RowView other = review.row("Zoetrope");
      String edited =
          "# Edited.\n" + CATALOGUE.replace("window\"\nmsgstr \"\"", "window\"\nmsgstr \"Ihres\"");
      Files.writeString(file, edited);
      assertThat(review.accept(contested, "Meins")).containsValue(Obstacle.CONFLICT);
      assertThat(review.accept(other, "Zootrop")).as("only its line has moved").isEmpty();
      assertThat(file).content().contains("# Edited.", "Ihres", "Zootrop").doesNotContain("Meins");

      Files.writeString(file, Files.readString(file).replace("Zootrop", "Wundertrommel"));
      assertThat(review.sheet().undo()).isEmpty();
      assertThat(file).content().contains("Wundertrommel");
    }
  }

  @Test
  void textTypedForAMessageThatLeavesTheFileIsKeptAcrossARestart() throws IOException {
    Path file = write(folder, "po/de.po", CATALOGUE);
    try (Sitting review = Sitting.of(folder, "de")) {
      RowView row = review.row("Open the window");
      review.sheet().type(List.of(new RowText(row.id(), row.stamp(), List.of("Halb ge"))));
      Files.writeString(file, CATALOGUE.replace("Open the window", "Open a window"));
      assertThat(review.accept(row, "Halb ge")).containsValue(Obstacle.GONE);
    }
    try (Sitting again = Sitting.of(folder, "de")) {
      assertThat(again.await(any -> true).orphans().get(0).texts()).containsExactly("Halb ge");
    }
  }

  @Test
  void aPluralFormThatServesManyNumbersMustShowItsCount() throws IOException {
    write(
        folder,
        "po/ru.po",
        """
        msgid ""
        msgstr ""
        "Language: ru\\n"
        "Content-Type: text/plain; charset=UTF-8\\n"
        "Plural-Forms: nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);\\n"

        #, c-format
        msgid "%d file saved."
        msgid_plural "%d files saved."
        msgstr[0] ""
        msgstr[1] ""
        msgstr[2] ""
        """);
    write(
        folder,
        "res/values/strings.xml",
        """
        <resources><plurals name="saved">
          <item quantity="one">%d file saved.</item>
          <item quantity="other">%d files saved.</item>
        </plurals></resources>
        """);
    write(folder, "res/values-ru/strings.xml", "<resources>\n</resources>\n");
    try (Sitting review = Sitting.of(folder, "ru")) {
      assertThat(review.opened().sheets()).hasSize(2);
      for (Sheet sheet : review.opened().sheets()) {
        Sitting file = new Sitting(review.opened(), sheet);
        RowView row = file.await(any -> true).rows().get(0);
        for (String lacking : List.of("one", "many")) {
          String[] texts =
              row.forms().stream()
                  .map(form -> form.plural().equals(lacking) ? "Сохранено." : "Сохранено %d.")
                  .toArray(String[]::new);
          assertThat(file.accept(row, texts))
              .as("%s in %s", lacking, sheet.name())
              .containsValue(Obstacle.BROKEN);
        }
      }
    }
  }

  @Test
  void aChangedSourceShowsTheFormerPairBesideTheDraft() throws IOException {
    Path source = write(folder, "locales/en.json", "{\"a\": \"Open the file\", \"b\": \"Quit\"}");
    write(folder, "locales/de.json", "{\"b\": \"Beenden\"}");
    try (Sitting review = Sitting.of(folder, "de")) {
      review.accept(review.row("Open the file"), "Datei öffnen");
      Files.writeString(source, Files.readString(source).replace("file", "file!"));
      RowView row = review.row("Open the file!");
      assertThat(row.accepted()).isFalse();
      assertThat(row.formerSource()).isEqualTo("Open the file");
      assertThat(row.forms().get(0).previous()).isEqualTo("Datei öffnen");
      assertThat(row.forms().get(0).text()).isEqualTo("Datei öffnen!");
    }
  }

  @Test
  void otherLanguagesGiveOnlyWhatPeopleHaveReviewed() throws IOException {
    write(folder, "po/de.po", CATALOGUE);
    String french = CATALOGUE.replace(": de", ": fr").replace("Datei öffnen", "Ouvrir le fichier");
    write(folder, "po/fr.po", french.replace("msgid \"Close", "#, fuzzy\nmsgid \"Close"));
    try (Sitting review = Sitting.of(folder, "de")) {
      SheetProject project = review.opened().project(review.sheet());
      assertThat(project.otherLanguages(review.row("Open the file").id()))
          .singleElement()
          .returns(List.of("Ouvrir le fichier"), OtherLanguages.Rendering::texts);
      assertThat(project.otherLanguages(review.row("Close the window").id())).isEmpty();
    }
  }

  @Test
  void theExamplesDraftShowsAtOnceAndAnOutsideOneFollowsAndIsAskedForOnce() throws IOException {
    Path file = write(folder, "po/de.po", CATALOGUE);
    Path gate = folder.resolve("gate");
    String command =
        "until [ -e '%s' ]; do sleep 0.1; done; sed 's/.*/{\"translation\": \"Von außen\"}/'";
    DraftOptions options =
        DraftOptions.DEFAULT
            .withMinConfidence(1)
            .withAsk(command.formatted(gate), Duration.ofMinutes(2));
    String own;
    try (Sitting review = Sitting.of(folder, "de", options)) {
      RowView row = review.row("Open the window");
      own = row.forms().get(0).text();
      assertThat(own).containsAnyOf("Fenster", "Datei");
      assertThat(row.forms().get(0).provenances()).contains(Provenance.TEAM);
      review.sheet().type(List.of(new RowText(row.id(), row.stamp(), List.of("Meins"))));
      Files.createFile(gate);
      review.await(changes -> changes.asking() == 0);

      RowView answered = review.row("Open the window");
      assertThat(answered.forms().get(0).draft()).isEqualTo("Von außen");
      assertThat(answered.forms().get(0).ownDraft()).isEqualTo(own);
      assertThat(answered.typed().texts()).containsExactly("Meins");
      assertThat(answered.stamp()).as("no conflict").isEqualTo(row.stamp());
      assertThat(file).hasContent(CATALOGUE);
    }
    try (Sitting again = Sitting.of(folder, "de")) {
      assertThat(again.form("Open the window").draft()).isEqualTo("Von außen");
    }
  }
}
