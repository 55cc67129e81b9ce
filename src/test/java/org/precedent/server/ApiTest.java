package org.precedent.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.precedent.server.Client.encode;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.io.Parallel;

/** Every answer here is also held against the OpenAPI description that the server gives. */
class ApiTest {
  private static final String TEXT = "My sister bought a red bicycle.";

  private static Served served;
  private static Client client;
  private static Description description;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    served = Served.warm(folder, "");
    client = served.client();
    description = Description.of(client);
  }

  @AfterAll
  static void stop() {
    served.close();
  }

  @Test
  void aTranslationComesWithItsTreeExamplesAndAlternatives() {
    JsonNode best = translate(Map.of("text", TEXT, "alternatives", 2));
    assertThat(best.get("translation").textValue()).contains("自行车");
    assertThat(best.at("/trees/0/head").textValue()).isEqualTo("bought");
    assertThat(best.get("examples").findValues("id")).contains(best.at("/pieces/0/example"));
    assertThat(best.get("alternatives")).hasSize(2);
  }

  @Test
  void anyEngineCanBeAskedAndAnUntrainedOneNamesTheRemedy() {
    JsonNode status = description.check("get", "/api/status", client.get("/api/status"));
    assertThat(status.get("engines").toString()).contains("\"tsc/greedy\"", "\"phrase\"");
    assertThat(translate(Map.of("text", TEXT, "engine", "phrase")).get("engine").textValue())
        .isEqualTo("phrase");
    assertThat(client.post("/api/translate", Map.of("text", TEXT, "engine", "hiero")).error(409))
        .contains("precedent train --engine hiero");
    assertThat(client.post("/api/translate", Map.of("text", TEXT, "engine", "x")).error(400))
        .contains("tsc/greedy");
  }

  @Test
  void anExampleIsAddedFoundAndRemoved() {
    Map<String, String> pair = Map.of("source", "Tom tuned the oboe.", "target", "汤姆调了双簧管。");
    JsonNode id =
        description.check("post", "/api/examples", client.post("/api/examples", pair)).get("id");
    String path = "/api/examples/" + id;
    JsonNode example = description.check("get", "/api/examples/{id}", client.get(path));
    assertThat(example.get("origin").textValue()).isEqualTo("correction");
    assertThat(search("q=oboe")).containsExactly(example);
    assertThat(search("q=" + encode("双簧管"))).containsExactly(example);
    assertThat(search("by=similarity&q=Tom+tuned+the+harp.").at("/0/percent").intValue())
        .isEqualTo(80);
    assertThat(search("limit=3")).hasSize(3);

    description.check("delete", "/api/examples/{id}", client.delete(path));
    assertThat(search("q=oboe")).isEmpty();
    assertThat(client.delete(path).error(404)).contains("no example " + id);
    assertThat(client.get("/api/examples/99999999999").error(404)).contains("no example");
  }

  @Test
  void tscsAreFoundByHeadWordOrByWordsWithTheirCounts() {
    JsonNode byHead = tscs("q=&head=bought&pos=VBD");
    assertThat(byHead.findValuesAsText("head")).containsOnly("bought");
    assertThat(byHead.findValuesAsText("target")).anyMatch(target -> target.contains("买"));
    assertThat(byHead.findValuesAsText("tree")).anyMatch(tree -> tree.contains("[1]"));
    assertThat(byHead)
        .allMatch(tsc -> tsc.get("count").intValue() <= tsc.get("treeCount").intValue());
    assertThat(tscs("q=" + encode("自行车")).at("/0/tree").textValue()).contains("bicycle");
    assertThat(tscs("head=bought&pos=NN")).isEmpty();
    assertThat(client.get("/api/tscs?limit=0").error(400)).contains("limit");
  }

  @Test
  void aSearchOfTscsTakesAChineseWordWholeAndAPartOfSpeechInAnyCase() {
    assertThat(tscs("head=bought&pos=vbd")).isNotEmpty().isEqualTo(tscs("head=bought&pos=VBD"));
    for (String word : List.of("自行车", "图书馆", "买了")) {
      assertThat(tscs("q=" + encode(word)).findValuesAsText("target"))
          .isNotEmpty()
          .allMatch(target -> target.replace(" ", "").contains(word));
    }
  }

  @Test
  void aCorrectionThatWouldBreakTheProgramIsRefused() {
    Map<String, String> correction = Map.of("source", "Delete the anvil %s?", "target", "删除砧板？");
    assertThat(client.post("/api/examples", correction).error(400)).contains("not saved", "%s");
    assertThat(served.elsewhere().search("砧板", 1)).isEmpty();
  }

  @Test
  void theCommandThatTrainsAnEngineNamesTheStore() {
    assertThat(
            client.post("/api/translate", Map.of("text", "A red car", "engine", "scfg")).error(409))
        .contains("--store " + served.store());
  }

  private static JsonNode tscs(String query) {
    return description.check("get", "/api/tscs", client.get("/api/tscs?" + query));
  }

  @Test
  void correctionsFromManyClientsAtOnceAreAllKept() {
    Parallel.forEach(
        6,
        6,
        n -> {
          String source = "The anvil weighs " + n + " tons.";
          client.post("/api/examples", Map.of("source", source, "target", "铁砧" + n)).json();
          assertThat(translate(Map.of("text", source)).get("translation").textValue())
              .isEqualTo("铁砧" + n);
        });
    assertThat(served.elsewhere().search("anvil", 10)).hasSize(6);
  }

  private static JsonNode translate(Map<String, ?> request) {
    return description.check("post", "/api/translate", client.post("/api/translate", request));
  }

  private static JsonNode search(String query) {
    return description.check("get", "/api/examples", client.get("/api/examples?" + query));
  }
}
