package org.precedent.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whom the server answers, and how much it takes. */
class GuardTest {
  private static final String SUGGESTION = "q=a&s=b&source=en&target=zh";

  @TempDir Path folder;

  @Test
  void otherHostsAndOriginsCanNeitherReadNorChange() throws IOException {
    try (Served served = Served.warm(folder, "")) {
      Client own = served.client();
      long revision = served.elsewhere().statistics().revision();
      for (Client foreign :
          List.of(
              own.with("Host", "other.example"),
              own.with("Host", "127.0.0.1.other.example"),
              own.with("Origin", "https://other.example"),
              own.with("Origin", "http://127.0.0.1:1"),
              own.with("Origin", "null"),
              own.with("Sec-Fetch-Site", "cross-site"),
              own.with("Sec-Fetch-Site", "same-site"))) {
        assertThat(foreign.get("/api/examples").error(403)).containsAnyOf("Host", "origins");
        foreign.get("/translate?q=a&langpair=en|zh").error(403);
        foreign.postForm("/suggest", SUGGESTION).error(403);
        foreign.delete("/api/examples/1").error(403);
      }
      assertThat(served.elsewhere().statistics().revision()).isEqualTo(revision);

      for (String host : List.of("localhost:5000", "[::1]:5000", "127.0.0.1")) {
        Client page = own.with("Host", host).with("Origin", "http://" + host);
        assertThat(page.get("/api/examples").json()).isNotEmpty();
      }
      assertThat(own.with("Sec-Fetch-Site", "cross-site").get("/").head())
          .contains("200 OK", "default-src 'self'", "frame-ancestors 'none'", "nosniff")
          .doesNotContain("Access-Control");
    }
  }

  @Test
  void anotherUserOfTheMachineCanTranslateButNeitherChangeNorReadFiles() throws IOException {
    try (Served served = Served.warm(folder, "")) {
      Client stranger = served.stranger();
      long revision = served.elsewhere().statistics().revision();
      assertThat(stranger.postForm("/suggest", SUGGESTION).error(401)).contains("key");
      stranger.delete("/api/examples/1").error(401);
      stranger.post("/api/examples", Map.of("source", "a", "target", "b")).error(401);
      stranger.get("/api/review/files").error(401);
      stranger.get("//api//review/files/").error(401);
      assertThat(served.elsewhere().statistics().revision()).isEqualTo(revision);
      assertThat(stranger.get("/translate?q=a&langpair=en|zh").status()).isEqualTo(200);
      assertThat(stranger.postForm("/translate", "q=a&source=en&target=zh").status())
          .isEqualTo(200);
      assertThat(served.client().get("/api/review/files").status()).isEqualTo(200);
    }
  }

  @Test
  void aKeyIsTakenWhereEachClientPutsIt() throws IOException {
    try (Served served = Served.warm(folder, "sesame")) {
      Client client = served.client().with("Host", "precedent.example");
      Map.of("sesame", 200, "Sesame", 401, "", 401)
          .forEach(
              (key, status) -> {
                String basic = Base64.getEncoder().encodeToString(("x:" + key).getBytes(UTF_8));
                assertThat(
                        List.of(
                            client.post(
                                "/translate",
                                Map.of("q", "a", "source", "en", "target", "zh", "api_key", key)),
                            client.postForm("/suggest", SUGGESTION + "&api_key=" + key),
                            client.get("/translate?q=a&langpair=en|zh&key=" + key),
                            client.with("Authorization", "Bearer " + key).get("/api/status"),
                            client
                                .with("Authorization", "Basic " + basic)
                                .get("/tmserver/en/zh/unit/a")))
                    .extracting(Client.Answer::status)
                    .containsOnly(status);
              });
      JsonNode toOmegaT = client.get("/translate?q=a&markUnknown=no&langpair=en|zh&key=x").json();
      assertThat(toOmegaT.get("responseStatus").intValue()).isEqualTo(401);
      assertThat(toOmegaT.get("responseDetails").textValue()).contains("API key");
      assertThat(toOmegaT.get("responseData").isNull()).isTrue();
      assertThat(client.get("/frontend/settings").body()).contains("\"keyRequired\":true");
      client.postForm("/detect", "q=a").error(401);
      assertThat(client.delete("/api/examples/1").error(401)).contains("API key");
      assertThat(served.elsewhere().example(1)).isPresent();
      assertThat(client.get("/").body()).contains("<title>Precedent");
      assertThat(client.get("/languages").json()).as("Weblate sends no key here").hasSize(2);
    }
  }

  @Test
  void onlyLoopbackMayGoWithoutAKey() throws IOException {
    InetAddress all = InetAddress.getByAddress(new byte[4]);
    assertThatThrownBy(() -> new ServerOptions(all, 0, "", Served.PATIENT, 1))
        .hasMessageContaining("needs an API key");
    assertThatThrownBy(() -> new ServerOptions(all, 0, "a+b", Served.PATIENT, 1))
        .hasMessageContaining("only ASCII letters");
    assertThat(new ServerOptions(all, 0, "sesame", Served.PATIENT, 1).toString())
        .doesNotContain("sesame");
  }

  @Test
  void whatIsTooLargeOrMalformedGetsAClearError() throws IOException {
    try (Served served = Served.warm(folder, "")) {
      Client client = served.client();
      String large = "a".repeat(Body.MAX_BYTES + 1);
      assertThat(client.postForm("/translate", large).error(413)).contains("1048576 bytes");
      String chunked = Integer.toHexString(large.length()) + "\r\n" + large + "\r\n0\r\n\r\n";
      client.with("Transfer-Encoding", "chunked").postForm("/translate", chunked).error(413);
      assertThat(client.post("/translate", Map.of("q", Collections.nCopies(101, "a"))).error(400))
          .contains("100 texts");
      assertThat(client.post("/api/translate", Map.of("text", "a".repeat(10_001))).error(400))
          .contains("10000 characters");

      Map.of(
              "{",
              "not JSON",
              "{} {}",
              "not JSON",
              "[]",
              "object",
              "{\"q\":\"\\ud800\"}",
              "surrogate")
          .forEach(
              (body, reason) ->
                  assertThat(client.post("/translate", "application/json", body).error(400))
                      .contains(reason));
      assertThat(client.postForm("/translate", "q=100%").error(400)).contains("%25");
      assertThat(client.send("POST", "/translate", "q=é".getBytes(ISO_8859_1)).error(400))
          .contains("UTF-8");
      assertThat(client.post("/translate", "multipart/form-data; boundary=b", "a").error(400))
          .contains("multipart");
      assertThat(client.get("/tmserver/en/zh/unit/%ZZ").error(400)).contains("cannot read");
      assertThat(client.get("/nothing").error(404)).contains("openapi.json");
      client.delete("/translate").error(405);
    }
  }

  @Test
  void fuzzyMatchesDoNotWaitForTheModels() throws IOException {
    try (Served served = Served.cold(folder, "", Served.PATIENT)) {
      assertThat(served.client().get("/tmserver/en/zh/unit/Anna%20bought%20a%20bicycle.").json())
          .isNotEmpty();
    }
  }

  @Test
  void aBodyHasATimeLimit() throws IOException {
    try (Served served = Served.cold(folder, "", Duration.ZERO)) {
      assertThat(served.client().postForm("/suggest", SUGGESTION).error(408)).contains("too long");
    }
  }
}
