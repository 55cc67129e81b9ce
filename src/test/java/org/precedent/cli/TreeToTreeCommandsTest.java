package org.precedent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.snapshot.WeightSet;
import org.precedent.store.Store;
import org.precedent.store.StoreSettings;

/** Grammars and the reranker in a store. German has flat trees, and English needs no download. */
class TreeToTreeCommandsTest {
  private static final String NEW_SENTENCE = "Ich habe Tee gekauft .";

  @TempDir Path folder;

  private Run run(String command, Object... arguments) {
    return Run.of(
        Stream.concat(Stream.of(command, "--store", folder.resolve("store")), Stream.of(arguments))
            .toArray());
  }

  private Path file(String name, String... lines) throws IOException {
    return Files.write(folder.resolve(name), List.of(lines));
  }

  private void importGerman() throws IOException {
    run(
            "import",
            "--from",
            "de",
            "--to",
            "en",
            "--source",
            file(
                "a.de",
                "Ich habe Brot gekauft .",
                "Tom mag Tee .",
                "Tom mag Brot .",
                "Tom sieht Wasser ."),
            "--target",
            file(
                "a.en",
                "I have bought bread .",
                "Tom likes tea .",
                "Tom likes bread .",
                "Tom sees water ."),
            "--alignment",
            file(
                "links",
                "0-0 1-1 2-3 3-2 4-4",
                "0-0 1-1 2-2 3-3",
                "0-0 1-1 2-2 3-3",
                "0-0 1-1 2-2 3-3"))
        .result();
  }

  private List<Path> derived(String extension) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("store/derived"))) {
      return files.filter(file -> file.toString().endsWith(extension)).toList();
    }
  }

  @Test
  void aGrammarIsTrainedRepairedAndOutdated() throws IOException {
    importGerman();
    String command = "`precedent train --engine stsg`";
    assertThat(run("translate", "--engine", "stsg", NEW_SENTENCE).error(1)).contains(command);
    assertThat(run("query", "--rules").error(1)).contains(command);

    int rules = run("train", "--engine", "stsg", "--json").json().get("rules").asInt();
    assertThat(run("train", "--engine", "scfg", "--json").json().get("rules").asInt())
        .isBetween(1, rules - 1);
    assertThat(run("query", "--rules", "--limit", 100_000).lines()).hasSize(rules);
    Run fresh = run("translate", "--engine", "stsg", NEW_SENTENCE);
    assertThat(fresh.result()).startsWith("I have bought tea");
    assertThat(fresh.err()).doesNotContain("older");

    Files.writeString(derived(".stsg").get(0), "damaged");
    Run repaired = run("translate", "--engine", "stsg", NEW_SENTENCE);
    assertThat(repaired.result()).isEqualTo(fresh.result());
    assertThat(repaired.err()).contains("rebuilding the STSG rule table");

    assertThat(run("query", "--rules", "gekauft").lines())
        .isNotEmpty()
        .allMatch(line -> line.contains("#1") && line.contains("W(gekauft)"));
    run("remove", "--id", 1).result();
    Run stale = run("translate", "--engine", "stsg", "--json", NEW_SENTENCE);
    assertThat(stale.err()).contains("older than the examples", command);
    assertThat(stale.json().get("translation").asText()).contains("tea").doesNotContain("bought");
    assertThat(stale.json().get("pieces").findValuesAsText("example"))
        .contains("2")
        .doesNotContain("1");
    assertThat(run("query", "--rules", "gekauft").lines()).isEmpty();

    int fewer =
        run("train", "--engine", "stsg", "--published", "--json").json().get("rules").asInt();
    assertThat(run("query", "--rules", "--limit", 100_000).lines()).hasSize(fewer);
    run("check").result();
  }

  @Test
  void theUsersTargetTreesNeedNoParser() throws IOException {
    run(
            "import",
            "--from",
            "en",
            "--to",
            "zh",
            "--source",
            file("a.en", "green tea"),
            "--target",
            file("a.zh", "绿 茶"),
            "--source-trees",
            file("en.trees", "(NP (JJ green) (NN tea))"),
            "--target-trees",
            file("zh.trees", "(MINE (COLOUR 绿) (DRINK 茶))"),
            "--alignment",
            file("links", "0-0 1-1"))
        .result();
    run("train", "--engine", "stsg", "--published").result();

    assertThat(run("query", "--rules", "茶").result())
        .contains("NN(tea)  ↔  DRINK(茶)", "NP(JJ[0] NN(tea))  ↔  MINE(COLOUR[0] DRINK(茶))")
        .doesNotContain("DRINK[");
  }

  @Test
  void wrongOptionsAreRefused() throws IOException {
    importGerman();
    assertThat(run("train", "--omega", 5).error(2)).contains("--engine stsg");
    assertThat(run("train", "--engine", "stsg", "--height", 1).error(1)).contains("give 2 to");
    assertThat(run("train", "--engine", "scfg", "--height", 3).error(1)).contains("--engine stsg");
    assertThat(run("query", "--rules", "--engine", "tsc").error(2)).contains("stsg and scfg");
    assertThat(run("translate", "--rerank", "luck", "Tee").error(2)).contains("dependency");
  }

  @Test
  void theRerankerAddsOneFeatureWhoseWeightIsTunedApart() throws IOException {
    importGerman();
    assertThat(run("translate", "--rerank", "dependency", NEW_SENTENCE).error(1))
        .contains("`precedent train --rerank dependency`");
    run("train", "--rerank", "dependency").result();
    Files.delete(derived(".relations").get(0));

    JsonNode plain = run("translate", "--json", "Tom sieht Tee .").json();
    JsonNode reranked =
        run("translate", "--json", "--rerank", "dependency", "Tom sieht Tee .").json();
    assertThat(reranked.get("translation")).isEqualTo(plain.get("translation"));
    assertThat(reranked.get("features")).hasSize(plain.get("features").size() + 1);
    assertThat(reranked.get("features").get("dependency-model").asDouble()).isNegative();
    assertThat(reranked.get("score").asDouble()).isNotEqualTo(plain.get("score").asDouble());

    Path source = file("dev.de", NEW_SENTENCE, "Tom sieht Tee .");
    Path reference = file("dev.en", "I have bought tea .", "Tom sees tea .");
    run("tune", "--rerank", "dependency", "--source", source, "--ref", reference).result();
    Map<String, WeightSet> weights =
        Store.open(folder.resolve("store"), StoreSettings.defaults()).summary().weights();
    assertThat(weights).doesNotContainKey("tsc");
    assertThat(weights.get("tsc/rerank-dependency").values()).containsOnlyKeys("dependency-model");
    assertThat(
            run(
                    "compare",
                    "--engines",
                    "tsc,tsc+dependency",
                    "--source",
                    source,
                    "--ref",
                    reference)
                .result())
        .contains("tsc+dependency");
  }
}
