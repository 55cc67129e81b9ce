package org.precedent.draft;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.precedent.Audit;
import org.precedent.ExampleBase;
import org.precedent.Piece;
import org.precedent.Provenance;
import org.precedent.audit.WordEvidence;
import org.precedent.chat.ChatMock;
import org.precedent.chat.Completion;
import org.precedent.formats.record.DraftOrigin;
import org.precedent.store.StoreSettings;
import org.precedent.text.Language;
import org.precedent.text.message.Message;

/** Which answers are rejected, and what is cited and doubted in the others. */
class AnswerCheckTest {
  @TempDir private static Path folder;
  private static Drafter drafter;

  @BeforeAll
  static void learn() throws IOException {
    StringBuilder memory = new StringBuilder();
    for (String noun :
        List.of(
            "account Konto",
            "book Buch",
            "file Datei",
            "report Bericht",
            "page Seite",
            "list Liste")) {
      for (String verb :
          List.of(
              "Open öffnen",
              "Close schließen",
              "Delete löschen",
              "Print drucken",
              "Save speichern")) {
        String[] n = noun.split(" ");
        String[] v = verb.split(" ");
        memory.append("%s the %s\t%s %s\n".formatted(v[0], n[0], n[1], v[1]));
        memory.append(
            "Do not %s the %s\t%s nicht %s\n".formatted(v[0].toLowerCase(), n[0], n[1], v[1]));
      }
    }
    ExampleBase base =
        ExampleBase.openOrCreate(folder.resolve("store"), Language.ENGLISH, Language.of("de"));
    base.importFiles(List.of(Files.writeString(folder.resolve("memory.tsv"), memory)));
    base.importGlossary(
        Files.writeString(folder.resolve("terms.tsv"), "ledger\tHauptbuch\n"), base.readOptions());
    drafter = Drafter.of(base);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Print the file now         | Datei jetzt drucken                          | accepted
          Print the file now         | Dokument jetzt drucken                       | accepted
          Open the ledger            | Hauptbücher öffnen                           | accepted
          Open the &ledger           | Haupt&buch öffnen                            | accepted
          Warning: print the file    | Achtung! Datei drucken                       | accepted
          Compile the file           | Datei übersetzen                             | accepted
          Print the file now         | Datei jetzt drucken (Deutsch)                | chatter
          Translate the file         | Datei übersetzen                             | accepted
          File: %s                   | Datei: %s                                    | accepted
          Big Bank                   | Big Bank                                     | accepted
          Print the file now         | Gerne!\\nDatei jetzt drucken                 | chatter
          Print the file now         | Übersetzung: Datei jetzt drucken             | chatter
          Print the file now         | German: Datei jetzt drucken                  | chatter
          Print the file now         | Hier ist der Text: Datei jetzt drucken       | chatter
          Print the file now         | Sure! Datei jetzt drucken                    | chatter
          Print the file now         | Datei jetzt drucken (oder: ausgeben)         | chatter
          Print the file now         | Print the file now -> Datei drucken          | chatter
          Print the file now         | Datei Datei Datei Datei Datei                | chatter
          Print the file now         | {"text": "Datei jetzt drucken"}              | chatter
          Print the file now         | Print the file now                           | wrong language
          Print the file now         | I cannot help you with that.                 | wrong language
          Print the file now         | Распечатать файл сейчас                      | wrong language
          Print the file now         | Imprimer le fichier maintenant               | unrelated
          Print the file now         | Dabei kann ich leider nicht helfen.          | unrelated
          Print the file now         | Datei öffnen                                 | unrelated
          Print the file and the book | Ja                                          | unrelated
          Open the ledger            | Journal öffnen                               | term
          Open the Big Bank account  | Konto der Großbank öffnen                    | term
          Print the file %s          | Datei drucken                                | invalid
          Print the <i>file</i>      | Datei drucken                                | invalid
          """)
  void rejects(String source, String answer, String verdict) {
    assertThat(verdict(source, answer.replace("\\n", "\n"), Completion.Ending.FINISHED))
        .isEqualTo(verdict);
  }

  @Test
  void anAnswerThatDidNotEndWellIsRejectedWhateverItSays() {
    assertThat(verdict("Print the file", "Datei drucken", Completion.Ending.CUT_OFF))
        .isEqualTo("cut off");
    assertThat(verdict("Print the file", "Datei drucken", Completion.Ending.REFUSED))
        .isEqualTo("refused");
  }

  @ParameterizedTest
  @CsvSource({
    "ru, Удалить эти файлы, false",
    "ru, Видалити ці файли й їхні копії, true",
    "ru, Udalit eti faily, true",
    "zh, 删除这些文件, false",
    "zh, 刪除這些檔案, true",
    "zh, これらのファイルを削除, true",
    "zh-Hant, 刪除這些檔案, false",
    "ja, これらのファイルを削除, false",
    "ja, 删除这些文件及其所有副本, true",
    "sr-Latn, Obriši ove datoteke, false",
    "tok, o weka e lipu ni, false"
  })
  void lettersTellTheLanguage(String language, String answer, boolean wrong) {
    LanguageCheck check = new LanguageCheck(Language.ENGLISH, new Language(language));
    assertThat(
            check
                .fault(
                    Message.of("Delete these files"),
                    answer,
                    new WordEvidence(
                        2, 0, 2, List.of(), List.of(), List.of(), 2, 0, 0, List.of(), List.of()))
                .isPresent())
        .isEqualTo(wrong);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Print the account now      | Konto jetzt drucken            | ''
          Print the accounts now     | Konten jetzt drucken           | ''
          Print the account now      | Account jetzt drucken          | untranslated account
          Print the account now      | Profil jetzt drucken           | term account
          Print the book and file    | Buch drucken                   | dropped file
          Do not print the book      | Buch drucken                   | dropped not
          Print the book             | Buch nicht drucken             | added nicht
          Print 30 books             | 20 Bücher drucken              | dropped 30, added 20
          """)
  void doubts(String source, String answer, String doubts) {
    assertThat(ground(source, answer).doubts())
        .map(it -> it.kind().label() + " " + (it.source().isEmpty() ? it.target() : it.source()))
        .containsExactlyInAnyOrder(doubts.isEmpty() ? new String[0] : doubts.split(", "));
  }

  @Test
  void aPieceCitesAnExampleThatHasBothItsSides() {
    Draft draft = ground("Print the report %s for the ledger", "Bericht %s fürs Hauptbuch drucken");
    assertThat(draft.pieces()).map(Piece::kind).contains(Piece.Kind.EXAMPLE, Piece.Kind.COPIED);
    assertThat(draft.pieces())
        .filteredOn(piece -> piece.kind() == Piece.Kind.EXAMPLE)
        .allSatisfy(
            piece -> {
              Draft.Cited example = draft.examples().get(piece.example());
              assertThat(example.source()).containsIgnoringCase(piece.source());
              assertThat(example.target()).containsIgnoringCase(piece.target());
            });
  }

  @ParameterizedTest
  @CsvSource({"2, true", "12, false"})
  void aModelThatKeepsFailingLosesTheBenefitOfTheDoubt(int failures, boolean trusted) {
    Map<String, String> answers =
        Map.of("Print the file now", "Datei sofort drucken", "Print the files", "Datei drucken");
    List<String> sources = new ArrayList<>(List.of("Print the file now", "Print the files"));
    IntStream.range(0, failures).forEach(number -> sources.add("Open book " + number));
    try (ChatMock server = new ChatMock()) {
      server.follow(request -> ChatMock.Reply.saying(answers.getOrDefault(request.last(), "")));
      DraftOptions options =
          DraftOptions.DEFAULT.withModel(new ChatModel(server.client("", Duration.ofMinutes(1))));
      Drafter asking =
          new Drafter(
              drafter.base(),
              drafter.translator(),
              options,
              Guidance.NONE,
              StoreSettings.defaults());
      assertThat(asking.draft(sources.stream().map(Message::of).map(asking::request).toList()))
          .map(draft -> draft.origin().isOutside())
          .startsWith(trusted, true, false);
    }
  }

  private static Draft ground(String source, String answer) {
    return drafter.ground(
        drafter.request(Message.of(source).keeping(List.of("Big Bank"))),
        answer,
        DraftOrigin.MODEL);
  }

  private static String verdict(String source, String answer, Completion.Ending ending) {
    Draft draft = ground(source, answer);
    Audit audit = drafter.translator().audit(draft.message(), answer);
    List<Draft.Cited> shown =
        List.of(new Draft.Cited("Open the file", "Datei öffnen", Provenance.TEAM));
    return new AnswerCheck(drafter.base())
        .fault(ending, draft, audit, shown)
        .map(it -> it.kind().label())
        .orElse("accepted");
  }
}
