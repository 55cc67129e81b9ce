package org.precedent.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.draft.Drafter;
import org.precedent.formats.bytes.FileContent;
import org.precedent.io.Progress;
import org.precedent.project.review.Review;
import org.precedent.project.review.Sheet;

/** The review of files that are dropped on a server. Answers are held against its description. */
class ReviewApiTest {
  private static final String FILES = ReviewApi.PATH;
  private static final String CATALOGUE =
      """
      msgid ""
      msgstr ""
      "Language: zh_CN\\n"
      "Content-Type: text/plain; charset=UTF-8\\n"

      #, fuzzy
      #| msgid "My sister bought a flute."
      msgid "My sister bought a red oboe."
      msgstr ""
      "我姐姐"
      "买了长笛。"

      msgid "David bought a red oboe."
      msgstr ""

      #, c-format
      msgid "Cannot delete the project %s."
      msgstr ""
      """;

  @TempDir static Path folder;
  private static Served served;
  private static Client client;
  private static Description description;

  @BeforeAll
  static void start() throws IOException {
    served = Served.warm(folder, "sesame");
    client = served.client().with("Authorization", "Bearer sesame");
    description = Description.of(client);
  }

  /** The same file dropped again would open the copy that another test has changed. */
  @AfterEach
  void closeFiles() {
    client
        .get(FILES)
        .json()
        .get("files")
        .forEach(file -> client.delete(FILES + "/" + file.get("id").asText()));
  }

  @AfterAll
  static void stop() {
    served.close();
  }

  @Test
  void anAcceptedRowIsSavedAndLearnedAndUndoTakesBothBack() {
    String file = drop("zh_CN.po", CATALOGUE);
    JsonNode rows = settled(file).get("rows");
    assertThat(rows.at("/0/forms/0/previous").textValue()).as("a person's").isEqualTo("我姐姐买了长笛。");
    String draft = rows.at("/1/forms/0/text").textValue();
    assertThat(draft).contains("大卫").doesNotContain("双簧管");

    assertThat(accept(file, rows.get(0), "我姐姐买了一支红色的双簧管。", false)).isEmpty();
    assertThat(content(file)).contains("msgstr \"我姐姐买了一支红色的双簧管。\"").doesNotContain("fuzzy");
    JsonNode redrafted = settled(file).at("/rows/1/forms/0");
    assertThat(redrafted.get("text").textValue()).contains("大卫", "双簧管");
    assertThat(redrafted.get("before").textValue()).isEqualTo(draft);

    assertThat(post(file, "undo", Map.of()).get("undone")).containsExactly(rows.at("/0/id"));
    assertThat(content(file)).isEqualTo(CATALOGUE);
    JsonNode undone = settled(file).get("rows");
    assertThat(undone.at("/0/typed/texts/0").textValue()).contains("双簧管");
    assertThat(undone.at("/1/forms/0/text").textValue()).isEqualTo(draft);
    assertThat(served.elsewhere().search("oboe", 1)).isEmpty();
    assertThat(post(file, "undo", Map.of()).get("undone")).isEmpty();
  }

  @Test
  void aBrokenTranslationIsSavedOnlyOnPurposeAndNeverLearned() {
    String file = drop("zh_CN.po", CATALOGUE);
    JsonNode row = settled(file).at("/rows/2");
    JsonNode checked = postOnRow(file, row, "check", Map.of("texts", List.of("删不掉")));
    assertThat(checked.at("/faults/0/0/message").textValue()).contains("%s");
    assertThat(accept(file, row, "删不掉", false)).isEqualTo("broken");
    assertThat(accept(file, row, " ", true)).isEqualTo("empty");
    assertThat(content(file)).isEqualTo(CATALOGUE);
    assertThat(accept(file, row, "删不掉", true)).isEmpty();
    assertThat(accept(file, row, "删不掉 %s", false)).as("from another page").isEqualTo("conflict");
    assertThat(settled(file).at("/rows/2/forms/0/saved").textValue()).isEqualTo("删不掉");
    assertThat(served.elsewhere().search("删不掉", 1)).isEmpty();
  }

  @Test
  void adviceHasNearExamplesAndChoicesForThePieces() {
    String file = drop("zh_CN.po", CATALOGUE);
    JsonNode advice = postOnRow(file, settled(file).at("/rows/1"), "advice", Map.of());
    assertThat(advice.at("/similar/0/source").textValue()).contains("bought");
    assertThat(advice.get("alternatives")).isNotEmpty();
    String draft = advice.at("/translation/translation").textValue();
    assertThat(advice.get("pieces"))
        .anyMatch(piece -> piece.get("choices").size() > 1)
        .allMatch(
            piece ->
                draft
                    .substring(piece.get("start").intValue(), piece.get("end").intValue())
                    .equals(piece.at("/choices/0").textValue()));
  }

  @Test
  void adviceCitesExamplesForATextThatTheEngineDidNotWrite() {
    String file = drop("zh_CN.po", CATALOGUE);
    JsonNode advice =
        postOnRow(file, settled(file).at("/rows/1"), "advice", Map.of("text", "大卫新近买了红色的乐器。"));
    assertThat(advice.get("precedents"))
        .isNotEmpty()
        .allMatch(
            piece ->
                piece.at("/example/target").textValue().contains(piece.get("target").textValue()));
  }

  @Test
  void adviceWaitsForAStoreThatLearnsForLongerThanTheTimeLimit() {
    Duration limit = Duration.ofSeconds(3);
    Drafter drafter = Drafter.of(served.elsewhere());
    drafter.translator().translate("David bought a red oboe.");
    CompletableFuture<Drafter> learning = new CompletableFuture<>();
    List<ServedStore> stores =
        List.of(new ServedStore(drafter.base().source(), drafter.base().target(), learning::join));
    Review review = new Review(folder.resolve("cold review"), Progress.SILENT).takingDrops(stores);
    Sheet sheet =
        review.drop(List.of(new FileContent("zh_CN.po", CATALOGUE.getBytes(UTF_8))), stores.get(0));
    ServerOptions options = new ServerOptions(InetAddress.getLoopbackAddress(), 0, "", limit, 1);
    try (Server server = Server.listen(stores, review, options, Progress.SILENT)) {
      server.open();
      Client early = new Served(served.store(), server).client();
      String rows = FILES + "/" + sheet.id() + "/rows";
      String row = early.get(rows).json().at("/rows/1/id").textValue();
      learning.completeOnTimeout(drafter, limit.toMillis() + 500, TimeUnit.MILLISECONDS);
      assertThat(early.post(rows + "/" + row + "/advice", Map.of()).json().get("similar"))
          .isNotEmpty();
    }
  }

  @Test
  void theTranslationsOfADroppedFileAreLearnedOnRequestAndOnce() {
    String file =
        drop(
            "zh-CN.json", "{\"a\": \"西洋镜\"}",
            "en.json", "{\"a\": \"Zoetrope\", \"b\": \"Zoetrope\"}");
    assertThat(settled(file).at("/rows/1/exact").booleanValue()).isFalse();
    assertThat(post(file, "learn", Map.of()).get("pairs").intValue()).isEqualTo(1);
    post(file, "learn", Map.of());
    assertThat(settled(file).at("/rows/1/forms/0/text").textValue()).isEqualTo("西洋镜");
    assertThat(served.elsewhere().search("Zoetrope", 2))
        .singleElement()
        .matches(example -> example.count() == 1);
  }

  @Test
  void aKeyedFileIsDroppedWithItsTranslationAndOutlivesTheServer() throws IOException {
    String source = "{\n  \"all\": \"Show all messages\",\n  \"quit\": \"Quit\"\n}\n";
    String file = drop("zh-CN.json", "{\n  \"quit\": \"退出\"\n}\n", "en.json", source);
    JsonNode row = settled(file).at("/rows/0");
    assertThat(row.get("exact").booleanValue()).isTrue();
    assertThat(accept(file, row, row.at("/forms/0/text").textValue(), false)).isEmpty();
    assertThat(content(file)).isEqualTo("{\n  \"all\": \"显示所有消息\",\n  \"quit\": \"退出\"\n}\n");
    JsonNode other = settled(file).at("/rows/1");
    post(file, "typed", Map.of("entries", List.of(entry(other, "离开"))));

    try (Served again = served.restarted(folder)) {
      JsonNode rows = again.client().get(file + "/rows").json().get("rows");
      assertThat(rows.at("/0/accepted").booleanValue()).isTrue();
      assertThat(rows.at("/1/typed/texts/0").textValue()).isEqualTo("离开");
    }
    description.check("delete", FILES + "/{file}", client.delete(file));
    client.get(file + "/content").error(404);
    assertThat(folder.resolve("review"))
        .isDirectoryNotContaining(
            kept -> kept.toString().contains(file.substring(FILES.length() + 1)));
  }

  @Test
  void whatCannotBeReviewedIsRefusedWithTheReason() {
    int before = description.check("get", FILES, client.get(FILES)).get("files").size();
    assertThat(upload("a.png", "x").error(409)).contains("a.png is not a file of");
    assertThat(upload("de.po", CATALOGUE.replace("zh_CN", "de")).error(409)).contains("is for de");
    assertThat(upload("zh.po", CATALOGUE + "msgid \"open\n").error(409)).contains("zh.po, line 19");
    assertThat(upload("zh.json", "{\"a\": \"甲\"}").error(409)).contains("with its source");
    assertThat(client.post(FILES, Map.of("files", List.of())).error(400)).contains("empty");
    Map<String, String> garbled = Map.of("name", "a.po", "content", "?");
    assertThat(client.post(FILES, Map.of("files", List.of(garbled))).error(400)).contains("Base64");
    assertThat(client.get(FILES).json().get("files")).hasSize(before);
  }

  @Test
  void aTranslationIntoAnotherLanguageOrScriptIsRefused() {
    String source = "{\"a\": \"Quit\"}";
    assertThat(upload("en.json", source, "zh-TW.json", "{\"a\": \"結束\"}").error(409))
        .contains("is for zh");
    assertThat(upload("zh-TW.json", "{\"a\": \"結束\"}").error(409)).contains("translation into");
    String file = drop("en.json", source);
    assertThat(uploadTo(file + "/translation", "de-DE.json", "{\"a\": \"Beenden\"}").error(409))
        .contains("is for de");
    assertThat(settled(file).at("/rows/0/accepted").booleanValue()).isFalse();
  }

  @Test
  void aFileDroppedTwiceIsListedOnceAndGivesNoEmptyDownload() {
    String file = drop("en.json", "{\"a\": \"Quit\"}");
    assertThat(drop("en.json", "{\"a\": \"Quit\"}")).isEqualTo(file);
    assertThat(client.get(FILES).json().get("files")).hasSize(1);
    assertThat(client.get(file + "/content").error(409)).contains("accept one first");
  }

  @Test
  void theGuardsCoverTheseRoutesAndANameIsNoPath() {
    String file = drop("../../zh_CN.po", CATALOGUE + "# padding\n".repeat(Body.MAX_BYTES / 10));
    assertThat(client.get(FILES).body()).doesNotContain("..");
    assertThat(folder.resolve("zh_CN.po")).doesNotExist();
    served.client().get(file + "/content").error(401);
    served.client().post(file + "/undo", Map.of()).error(401);
    client.with("Origin", "https://other.example").post(file + "/undo", Map.of()).error(403);
    client.get(FILES + "/..%2Fstore/content").error(404);
    assertThat(served.stranger().get("/workbench/review/view.js").head())
        .contains("200", "javascript", "no-store", "nosniff");
    for (String beside :
        List.of(".." + file + "/content", "../Assets.class", "..%2FAssets.class", "review/")) {
      assertThat(served.stranger().get("/workbench/" + beside).status())
          .as(beside)
          .isBetween(400, 404);
    }
  }

  /** Takes names and contents in turn, and gives the path of the new file. */
  private static String drop(String... namesAndContents) {
    return FILES
        + "/"
        + description.check("post", FILES, upload(namesAndContents)).get("id").asText();
  }

  private static Client.Answer upload(String... namesAndContents) {
    return uploadTo(FILES, namesAndContents);
  }

  private static Client.Answer uploadTo(String path, String... namesAndContents) {
    List<Map<String, String>> files = new ArrayList<>();
    for (int at = 0; at < namesAndContents.length; at += 2) {
      byte[] content = namesAndContents[at + 1].getBytes(UTF_8);
      files.add(
          Map.of(
              "name",
              namesAndContents[at],
              "content",
              Base64.getEncoder().encodeToString(content)));
    }
    return client.post(path, Map.of("files", files));
  }

  /** All rows, once they are drafted from all that has been accepted. */
  private static JsonNode settled(String file) {
    while (true) {
      Client.Answer answer = client.get(file + "/rows");
      if (answer.json().get("drafting").intValue() == 0) {
        assertThat(answer.json().get("problem").textValue()).isEmpty();
        return description.check("get", FILES + "/{file}/rows", answer);
      }
      LockSupport.parkNanos(50_000_000);
    }
  }

  /** Why a text was refused, or an empty string. */
  private static String accept(String file, JsonNode row, String text, boolean force) {
    JsonNode answer =
        post(file, "accept", Map.of("entries", List.of(entry(row, text)), "force", force));
    return answer.get("refused").path(row.get("id").textValue()).asText();
  }

  private static Map<String, ?> entry(JsonNode row, String text) {
    return Map.of("id", row.get("id"), "stamp", row.get("stamp"), "texts", List.of(text));
  }

  private static JsonNode post(String file, String action, Map<String, ?> body) {
    return description.check(
        "post", FILES + "/{file}/" + action, client.post(file + "/" + action, body));
  }

  private static JsonNode postOnRow(String file, JsonNode row, String action, Map<String, ?> body) {
    String path = file + "/rows/" + row.get("id").textValue() + "/" + action;
    return description.check(
        "post", FILES + "/{file}/rows/{row}/" + action, client.post(path, body));
  }

  private static String content(String file) {
    return client.get(file + "/content").body();
  }
}
