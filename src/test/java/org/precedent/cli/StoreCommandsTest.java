package org.precedent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoreCommandsTest {
  @TempDir Path folder;
  private Path store;

  @BeforeEach
  void copyTheStore() throws IOException {
    store = DemoStore.copyInto(folder);
  }

  private Run run(Object... arguments) {
    return Run.with(Map.of("PRECEDENT_STORE", store.toString()), "", arguments);
  }

  private int examples() {
    return run("stats", "--json").json().get("examples").asInt();
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void demoTranslatesAndLeavesAnExistingStoreAlone() {
    assertThat(Run.of("demo", "--store", store).result())
        .contains("自行车", "Matched forest", "Try next");
    assertThat(run("stats", "--json").json().get("imports")).hasSize(1);
  }

  @Test
  void queriesByWordsHeadSimilarityAndId() {
    assertThat(run("query", "bicycle", "--limit", 2).lines()).hasSize(4);
    assertThat(run("query", "自行车", "--json").json().at("/0/source").asText())
        .containsIgnoringCase("bicycle");
    assertThat(run("query", "--head", "bought", "--pos", "VBD").result()).contains("bought");
    assertThat(run("query", "--similar", "Anna bought a red quokka.").lines().get(0))
        .contains("83%", "#1 ");
    assertThat(run("query", "--id", 1).result()).contains("(NP ", "0-0", "en-zh.tsv");
    assertThat(run("query", "--id", 9999).error(1)).contains("no example 9999");
    assertThat(run("query", "quokka", "--json").json()).isEmpty();
  }

  @Test
  void aCorrectionCountsAtOnceAndCanBeTakenBack() {
    int id = run("add", "Tom tuned the oboe.", "汤姆给双簧管调了音。", "--json").json().get("id").asInt();
    assertThat(run("translate", "Mary tuned the oboe.").result()).contains("玛丽", "双簧管");
    run("remove", "--id", id).result();
    assertThat(run("translate", "Mary tuned the oboe.").result()).doesNotContain("双簧管");
    run("remove", "--id", id).error(1);
  }

  @Test
  void importsCountRepeatsAndCanBeTakenBackAndBadOnesChangeNothing() throws IOException {
    int before = examples();
    Path pairs =
        file("more.tsv", "Anna bought a red bicycle.\t安娜买了一辆红色的自行车。\nIt hails.\t下冰雹了。\nAlone\t\n");
    assertThat(run("import", pairs).result())
        .contains("2 pairs as import 2", "1 repeat", "Skipped 1");
    assertThat(run("stats").result()).contains("more.tsv");
    assertThat(
            run(
                    "import",
                    "--source",
                    file("a.en", "One.\nTwo.\n"),
                    "--target",
                    file("a.zh", "一。\n"))
                .error(1))
        .contains("a.en", "a.zh");
    assertThat(run("import", "--to", "fr", pairs).error(1)).contains("zh", "fr");
    assertThat(examples()).isEqualTo(before + 1);
    assertThat(run("remove", "--import", 2, "--json").json().get("removed").asInt()).isEqualTo(1);
    assertThat(examples()).isEqualTo(before);
  }

  @Test
  void exportsWhatWasImported() throws IOException {
    Path exported = folder.resolve("out.tsv");
    run("export", "-o", exported).result();
    assertThat(Files.readAllLines(exported))
        .isEqualTo(Files.readAllLines(Path.of("examples/en-zh.tsv")));
  }

  @Test
  void checkFailsOnDamageAndRepairMendsIt() throws IOException {
    try (Stream<Path> files = Files.walk(store)) {
      Files.writeString(
          files.filter(f -> f.toString().endsWith(".lm")).findFirst().orElseThrow(), "junk");
    }
    Run check = run("check");
    assertThat(check.status()).isEqualTo(1);
    assertThat(check.err()).contains("--repair");
    assertThat(run("check", "--repair", "--json").json().get("repaired").asBoolean()).isTrue();
  }

  @Test
  void tuningStoresWeightsThatScoreWhatItReports() throws IOException {
    Path source =
        file(
            "dev.en",
            "My sister bought a red bicycle.\nDavid wants to go to the library.\nI know that Mary lives in Beijing.\n");
    // The runners-up are references that the default weights miss and that others can reach.
    Path reference =
        file(
            "dev.zh", run("translate", "-i", source, "--nbest", 2).result().replaceAll(".*\t", ""));
    JsonNode report =
        run(
                "tune",
                "--source",
                source,
                "--ref",
                reference,
                "--regularization",
                0.005,
                "--rounds",
                2,
                "--nbest",
                20,
                "--json")
            .json();
    assertThat(report.get("bleu").asDouble()).isGreaterThan(report.at("/history/0").asDouble());
    String output = run("translate", "-i", source).result();
    assertThat(
            Run.withInput(output, "score", "--lang", "zh", "--ref", reference, "--json")
                .json()
                .get("bleu"))
        .isEqualTo(report.get("bleu"));
    assertThat(run("stats").result()).contains("tsc").doesNotContain("confidence");
  }

  @Test
  void tuningWarnsOfStoredSentencesAndHoldsExamplesOutWithoutLosingThem() throws IOException {
    int before = examples();
    Run tuning =
        run(
            "tune",
            "--match",
            "greedy",
            "--rounds",
            1,
            "--json",
            "--source",
            file("dev.en", "Anna bought a red bicycle.\n"),
            "--ref",
            file("dev.zh", "安娜买了一辆红色的自行车。\n"));
    assertThat(tuning.err()).contains("warning", "in the store");
    assertThat(tuning.json().get("model").asText()).isEqualTo("tsc/greedy");
    assertThat(tuning.json().get("sentences").asInt()).isBetween(before / 11, before / 10);
    assertThat(tuning.json().at("/history/0").asDouble())
        .as("unseen sentences")
        .isBetween(20.0, 90.0);
    assertThat(examples()).isEqualTo(before);
  }

  @Test
  void comparesEnginesWithOtherSystems() throws IOException {
    Path source =
        file("test.en", "My sister bought a red bicycle.\nDavid wants to go to the library.\n");
    Path reference = file("test.zh", "我姐姐买了一辆红色的自行车。\n大卫想去图书馆。\n");
    Path report = folder.resolve("report.html");
    JsonNode systems =
        run(
                "compare",
                "--source",
                source,
                "--ref",
                reference,
                "--engines",
                "tsc,tsc/greedy",
                "--system",
                "copy=" + source,
                "--baseline",
                "copy",
                "--html",
                report,
                "--json")
            .json()
            .get("systems");
    assertThat(systems.findValuesAsText("name")).containsExactly("tsc", "tsc/greedy", "copy");
    assertThat(systems.at("/0/differences/bleu").asDouble()).isGreaterThan(50);
    assertThat(systems.at("/0/sentencesPerSecond").asDouble()).isPositive();
    assertThat(systems.at("/2/baseline").asBoolean()).isTrue();
    assertThat(Files.readString(report)).contains("<svg", "大卫想去图书馆。");
    assertThat(
            run(
                    "compare",
                    "--source",
                    source,
                    "--ref",
                    reference,
                    "--system",
                    "short=" + file("short", "一\n"))
                .error(1))
        .contains("has 1", "has 2");
  }
}
