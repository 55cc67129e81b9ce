package org.precedent.project;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.precedent.ExampleBase;
import org.precedent.Translator;
import org.precedent.draft.DraftOptions;
import org.precedent.draft.Drafter;
import org.precedent.draft.Guidance;
import org.precedent.formats.record.DraftOrigin;
import org.precedent.text.Language;

/** Citations, the outside translator and proposed terms, which all need one small store. */
@DisabledOnOs(OS.WINDOWS)
class PretranslatorTest {
  private static final String ANSWER = "echo '{\"id\": 1, \"translation\": \"%s zuklappen\"}'";
  private static final Duration AMPLE = Duration.ofMinutes(1);

  @TempDir private static Path shared;
  @TempDir private Path folder;
  private Workspace work;

  @BeforeAll
  static void learn() throws IOException {
    String memory =
        """
        Close the account\tKonto schließen
        Open the account\tKonto öffnen
        Delete the account\tKonto löschen
        Open the book\tBuch öffnen
        Delete the book\tBuch löschen
        """;
    ExampleBase.openOrCreate(shared.resolve("store"), Language.ENGLISH, Language.of("de"))
        .importFiles(List.of(Files.writeString(shared.resolve("memory.tsv"), memory)));
  }

  @BeforeEach
  void start() {
    work = new Workspace(folder);
    write("Close the book %s");
  }

  @Test
  void aCitationIsOneShortLine() {
    write("Close the zebra, the aardvark, the hippopotamus, the rhinoceros and the book");
    fill(DraftOptions.DEFAULT);
    assertThat(comments()).singleElement().asString().containsPattern("#\\d").hasSizeLessThan(80);
  }

  @Test
  void citationsCanBeFullOrAbsent() {
    fill(DraftOptions.DEFAULT.withCitations(DraftOptions.Citations.FULL));
    assertThat(comments()).anyMatch(line -> line.contains("the book → Buch"));
    fill(DraftOptions.DEFAULT.withRedraft(true).withCitations(DraftOptions.Citations.NONE));
    assertThat(comments()).isEmpty();
    assertThat(work.read("de.po")).contains("fuzzy");
  }

  @Test
  void aDraftBelowTheThresholdIsNotWritten() {
    assertThat(fill(DraftOptions.DEFAULT.withMinConfidence(1)).left()).isEqualTo(1);
    assertThat(work.read("de.po")).endsWith("msgstr \"\"\n");
  }

  @Test
  void anAnswerIsMarkedCitesNothingAndIsNotLearned() throws IOException {
    Path marker = folder.resolve("marker");
    String message = "Close the book $(touch " + marker + ") %s";
    write(message);
    Path asked = folder.resolve("asked");
    assertThat(ask("cat > " + asked + "; " + ANSWER, AMPLE).outside()).isEqualTo(1);
    assertThat(work.read("de.po")).contains("#, fuzzy", "msgstr \"%s zuklappen\"");
    assertThat(comments())
        .singleElement()
        .asString()
        .startsWith("# Precedent: from an outside translator")
        .doesNotContainPattern("#\\d");
    assertThat(work.open().pairs()).isEmpty();
    assertThat(marker).doesNotExist();
    assertThat(new ObjectMapper().readTree(asked.toFile()).path("message").asText())
        .isEqualTo(message);
  }

  @Test
  void aQuestionHasTheDraftAndTheNearestExamples() throws IOException {
    Path asked = folder.resolve("asked");
    ask("cat > " + asked + "; echo '{\"translation\": null}'", AMPLE);
    JsonNode question = new ObjectMapper().readTree(asked.toFile());
    assertThat(question.path("draft").asText()).contains("Buch");
    assertThat(question.path("placeholders").toString()).isEqualTo("[\"%s\"]");
    assertThat(question.path("examples").findValuesAsText("target")).contains("Buch öffnen");
    assertThat(work.notes).isEmpty();
  }

  @Test
  void theRecordKnowsAnAnswerWhereTheFormatHasNoComments() throws IOException {
    Files.delete(work.root.resolve("de.po"));
    work.write("en.json", "{\"a\": \"Close the book %s\", \"b\": \"Open the book\"}");
    work.write("de.json", "{}");
    assertThat(ask(ANSWER, AMPLE)).isEqualTo(new Pretranslator.Outcome(2, 0, 1, 0));
    assertThat(work.open().entries())
        .map(entry -> entry.forms().get(0).own().orElseThrow().origin())
        .containsExactly(DraftOrigin.OUTSIDE, DraftOrigin.EXACT);
  }

  @Test
  void aShortcutAndAStyleAreCopied() throws IOException {
    Files.delete(work.root.resolve("de.po"));
    String message = "a = %s\n    .accesskey = A\n    .style = book-width: 20em; account: open\n";
    work.write("en.ftl", message.formatted("Open the book"));
    work.write("de.ftl", "");
    fill(DraftOptions.DEFAULT);
    assertThat(work.read("de.ftl")).isEqualTo(message.formatted("Buch öffnen"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "echo oops >&2; exit 3 | 60 | status 3",
        "no-such-translator | 60 | status 127",
        "true | 60 | did not answer",
        "sleep 600 | 1 | timed out",
        "yes | 60 | more lines",
        "echo Buch zuklappen | 60 | not a JSON object",
        "echo '{\"translation\": \"Buch zuklappen\"}' | 60 | %s is missing",
        "echo '{\"translation\": \" \"}' | 60 | empty",
        "printf '{\"translation\": \"%%s \\377\"}' | 60 | not UTF-8",
      })
  void aFailureKeepsTheOwnDraftWithAWarning(String command, int seconds, String warning) {
    assertThat(ask(command, Duration.ofSeconds(seconds)))
        .isEqualTo(new Pretranslator.Outcome(1, 0, 0, 0));
    assertThat(work.read("de.po")).contains("Buch", "schließen").doesNotContain("outside");
    assertThat(work.notes)
        .singleElement()
        .asString()
        .startsWith("warning: --ask")
        .contains(warning);
  }

  @Test
  void termsAreTheNounsThatRecur() {
    assertThat(TermFinder.propose(ExampleBase.open(shared.resolve("store")), 2))
        .map(term -> term.source() + " " + term.usual().target() + " " + term.usual().count())
        .containsExactly("account Konto 3", "book Buch 2");
  }

  private void write(String message) {
    work.write(
        "de.po", Workspace.po("de", "#, c-format\nmsgid \"" + message + "\"\nmsgstr \"\"\n"));
  }

  private Pretranslator.Outcome ask(String command, Duration patience) {
    return fill(DraftOptions.DEFAULT.withMinConfidence(1).withAsk(command, patience));
  }

  private Pretranslator.Outcome fill(DraftOptions options) {
    ExampleBase base = ExampleBase.open(shared.resolve("store"));
    Drafter drafter =
        new Drafter(base, Translator.of(base), options, Guidance.NONE, work.settings());
    return new Pretranslator(drafter, work).fill(work.open());
  }

  private List<String> comments() {
    return work.read("de.po").lines().filter(line -> line.startsWith("# ")).toList();
  }
}
