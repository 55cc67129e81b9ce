package org.precedent;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.precedent.metrics.Chrf;
import org.precedent.text.Language;

/** Drafts in languages with endings, compounds and negations far from their verbs. */
class InflectingLanguagesTest {
  @TempDir Path folder;

  private ExampleBase base(String language, List<String> pairs) throws IOException {
    ExampleBase base =
        ExampleBase.openOrCreate(folder.resolve("store"), Language.ENGLISH, Language.of(language));
    base.importFiles(List.of(Files.write(folder.resolve("memory.tsv"), pairs)));
    return base;
  }

  /**
   * The team's memory is one topic of the phrasebook, and its background three others. Each floor
   * is two points below the score, so that it fails on a real loss and not on noise.
   */
  @ParameterizedTest
  @CsvSource({"de, 53", "ru, 44"})
  void heldOutStringsKeepTheirQuality(String language, double floor) throws IOException {
    Path book = Path.of("phrasebook", language);
    List<String> memory = new ArrayList<>();
    List<String[]> heldOut = new ArrayList<>();
    for (String pair : Files.readAllLines(book.resolve("files.tsv"))) {
      String[] sides = pair.split("\t");
      if (sides[0].hashCode() % 3 == 0) {
        heldOut.add(sides);
      } else {
        memory.add(pair);
      }
    }
    ExampleBase base = base(language, memory);
    base.importBackground(
        List.of(
            book.resolve("errors.tsv"),
            book.resolve("settings.tsv"),
            book.resolve("documents.tsv")));
    List<Translation> drafts =
        Translator.of(base).translateAll(heldOut.stream().map(pair -> pair[0]).toList());
    Chrf chrf = new Chrf(heldOut.stream().map(pair -> List.of(pair[1])).toList());
    assertThat(chrf.corpusScore(drafts.stream().map(Translation::text).toList()))
        .isGreaterThan(floor);
  }

  @ParameterizedTest
  @CsvSource({
    "de, Konnte %s nicht %s., die Datei|die Liste|das Bild|die Notiz, öffnen|speichern|löschen|teilen, nicht",
    "nl, Kan %s niet %s., het bestand|de lijst|de afbeelding|de notitie, openen|opslaan|verwijderen|delen, niet"
  })
  void aWordThatTheExamplesTranslateWithANegationBringsIt(
      String language, String failure, String nouns, String verbs, String negation)
      throws IOException {
    List<String> things = List.of("the file", "the list", "the image", "the note");
    List<String> actions = List.of("open", "save", "delete", "share");
    String[] noun = nouns.split("\\|");
    String[] verb = verbs.split("\\|");
    List<String> pairs = new ArrayList<>();
    for (int thing = 0; thing < things.size(); thing++) {
      for (int action = 0; action < actions.size(); action++) {
        String order = actions.get(action) + " " + things.get(thing);
        pairs.add(order + "\t" + noun[thing] + " " + verb[action]);
        if (action < 3 && thing < 3) {
          pairs.add("Unable to " + order + ".\t" + failure.formatted(noun[thing], verb[action]));
        }
        if (action == thing) {
          pairs.add("do not " + order + "\t" + noun[thing] + " " + negation + " " + verb[action]);
        }
      }
    }
    Translator translator = Translator.of(base(language, pairs));
    for (String source : List.of("Unable to share the note.", "Unable to share", "Unable")) {
      Translation draft = translator.translate(source);
      assertThat(draft.text().toLowerCase()).containsAnyOf(negation, "unable");
    }
    assertThat(translator.translate("Unable to share the note.").text()).contains(negation);
  }

  @Test
  void anUnknownOppositeIsSaidWithANegation() throws IOException {
    Translator translator =
        Translator.of(
            base(
                "de",
                List.of(
                    "The file is compatible.\tDie Datei ist kompatibel.",
                    "The list is compatible.\tDie Liste ist kompatibel.",
                    "The file is visible.\tDie Datei ist sichtbar.",
                    "The file is not visible.\tDie Datei ist nicht sichtbar.",
                    "The list is not visible.\tDie Liste ist nicht sichtbar.",
                    "not visible\tnicht sichtbar")));
    assertThat(translator.translate("The list is incompatible.").text())
        .isEqualTo("Die Liste ist nicht kompatibel.");
  }
}
