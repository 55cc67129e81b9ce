package org.precedent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.project.Workspace;

class LintCommandTest {
  private static final String BASELINE = ".precedent/lint-baseline.jsonl";

  private Workspace work;

  @BeforeEach
  void start(@TempDir Path folder) {
    work = new Workspace(folder);
    work.write(".git/HEAD", "");
    work.write("app/m.properties", "a=Hi {0} and {1}\nb=Bye {0}\n");
    work.write("app/m_de.properties", "a=Hallo\nb=Tschüs {0}\n");
    work.write("app/m_fr.properties", "a=Salut {0} et {1}\nb=Adieu\n");
  }

  @Test
  void aKnownFindingPassesWhereverItMovesAndANewOneFails() throws IOException {
    assertThat(lint().status()).isEqualTo(1);
    assertThat(lint("--write-baseline").status()).isZero();
    work.write("app/m_de.properties", "# moved\nb=Tschüs {0}\na=Guten Tag, {1}\n");
    Files.move(work.root.resolve("app"), work.root.resolve("web"));
    assertThat(lint("--strict").result()).isEmpty();
    assertThat(Run.of("lint", work.root.resolve("web/m_de.properties")).result()).isEmpty();
    assertThat(found("--no-baseline")).containsExactly("de a", "fr b");

    work.edit("web/m_de.properties", "Tag, {1}", "Tag, {0}{2}{1}");
    work.edit("web/m_de.properties", "Tschüs {0}", "Tschüs");
    assertThat(found()).containsExactly("de b", "de a");
  }

  @Test
  void aNarrowerRunKeepsTheRestOfTheBaseline() {
    lint("--write-baseline").result();
    work.edit("app/m_de.properties", "Hallo", "Hallo {0} und {1}");
    lint("--write-baseline", "--to", "de").result();
    lint("--write-baseline", "--ignore", "placeholders").result();
    assertThat(work.read(BASELINE).lines()).singleElement().asString().contains("m_fr");
  }

  @Test
  void oneFindingIsDismissedAlone() {
    Path german = work.root.resolve("app/m_de.properties");
    assertThat(lint("--dismiss", german + ":1").err()).contains("several findings");
    assertThat(lint("--dismiss", german + ":2").status()).isEqualTo(1);
    lint("--dismiss", report().at("/findings/0/id").asText()).result();
    assertThat(found()).containsExactly("de a", "fr b");
    lint("--dismiss", german + ":1").result();
    assertThat(found()).containsExactly("fr b");
  }

  @Test
  void aMergedBaselineHoldsTheLinesOfBothSides() {
    lint("--write-baseline").result();
    List<String> lines = work.read(BASELINE).lines().toList();
    work.write(
        BASELINE,
        String.join(
            "\r\n",
            "<<<<<<< a",
            lines.get(2),
            lines.get(0),
            "=======",
            lines.get(1),
            lines.get(0)));
    assertThat(found()).isEmpty();
    assertThat(work.read(".precedent/.gitattributes")).contains("merge=union");
    work.write(BASELINE, lines.get(0) + "\n{\"file\": \"a\"}\n");
    assertThat(lint().err()).contains("lint-baseline.jsonl, line 2");
  }

  @Test
  void noBaselineHidesADraftThatWouldBeShipped() {
    work.write("app/m_de.properties", "a=Hallo {0} und {1}\n");
    work.draft("b", "Weg {0}");
    lint("--write-baseline").result();
    assertThat(lint("--strict").out()).contains("is a draft");
  }

  @Test
  void toChecksOnlyLanguagesThatAreThere() {
    work.write("app/po/cs.po", "msgid \"a\nmsgstr");
    assertThat(found("--to", "fr")).containsExactly("fr b");
    assertThat(lint("--to", "cs").out()).contains("cs.po:1: error");
    assertThat(lint("--to", "it").err()).contains("no file in it");
  }

  @Test
  void annotationsNameFilesFromTheTopOfTheRepository() throws IOException {
    work.write("a, b/en.json", "{\"a\": \"100% of {{n}}\"}");
    work.write("a, b/es.json", "{\n\"a\": \"100%\"}");
    Path part = work.root.resolve("a, b");
    assertThat(Run.of("lint", part, "--format", "github").out().strip())
        .isEqualTo(
            "::error file=a%2C b/es.json,line=2,title=Precedent placeholders::{{n}} is missing, in '100%25'");
    JsonNode run =
        new ObjectMapper().readTree(Run.of("lint", part, "--format", "sarif").out()).at("/runs/0");
    JsonNode place = run.at("/results/0/locations/0/physicalLocation");
    assertThat(place.at("/artifactLocation/uri").asText()).isEqualTo("a%2C%20b/es.json");
    assertThat(place.at("/region/startLine").asInt()).isEqualTo(2);
    assertThat(run.at("/tool/driver/rules/" + run.at("/results/0/ruleIndex") + "/id"))
        .isEqualTo(run.at("/results/0/ruleId"));
  }

  @Test
  void theProjectsSettingsAreFollowed() throws IOException {
    work.write(
        "precedent.toml",
        """
        from = "de"
        encoding = "latin1"
        exclude = ["app"]
        locked = ["date.*"]
        keep = ["Acme"]
        glossary = "terms.tsv"
        [lint]
        ignore = ["numbers"]
        """);
    work.write("terms.tsv", "de\tfr\nBuch\tlivre\n");
    work.write("t_de.properties", "a=Das Buch\nb=Zu Acme\nc=30 Tage\ndate.x={0}\nd=Ein Buch\n");
    Files.writeString(
        work.root.resolve("t_fr.properties"),
        "a=Le cahier\nb=À propos\nc=20 jours\ndate.x=x\nd=Des livres\n",
        StandardCharsets.ISO_8859_1);
    assertThat(found()).containsExactly("fr a", "fr b");
    assertThat(lint("--encoding", "utf-8").out()).contains("t_fr.properties:2: error");
    work.edit("precedent.toml", "numbers", "number");
    assertThat(lint().err()).contains("precedent.toml, line 8", "'number' is no check");
  }

  @Test
  void aFileThatIsPassedOverIsNamed() {
    work.write("locales/en.json", "{\"a\": \"Hi\"}");
    work.write("locales/de.json", "{\"a\": \"Hallo\"}");
    work.write("locales/cn.json", "{\"a\": \"你好\"}");
    assertThat(lint().err()).contains("cn.json is passed over");
    assertThat(report().path("passedOver")).hasSize(1);
  }

  private Run lint(Object... options) {
    return Run.of(Stream.concat(Stream.of("lint", work.root), Stream.of(options)).toArray());
  }

  private JsonNode report(Object... options) {
    Run run = lint(Stream.concat(Stream.of("--json"), Stream.of(options)).toArray());
    try {
      return new ObjectMapper().readTree(run.out());
    } catch (IOException e) {
      throw new AssertionError(run.err(), e);
    }
  }

  private List<String> found(Object... options) {
    JsonNode findings = report(options).required("findings");
    return findings.findParents("key").stream()
        .map(it -> it.path("language").asText() + " " + it.path("key").asText())
        .toList();
  }
}
