package org.precedent.chat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.precedent.chat.ChatMock.Reply;
import org.precedent.io.Parallel;
import org.precedent.io.PrecedentException;

class ChatClientTest {
  private static final String KEY = "sk-test-0123456789";
  private static final List<Turn> TURNS = List.of(Turn.user("Öffnen 打开"));

  private final ChatMock server = new ChatMock();
  private ChatClient client = server.client(KEY, Duration.ofMinutes(1));

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void aRequestIsAsTheProtocolHasIt() throws Exception {
    server.reply(Reply.saying("Открыть"));
    assertThat(ask()).isEqualTo(new Completion("Открыть", Completion.Ending.FINISHED, false));
    ChatMock.Request request = server.requests.get(0);
    assertThat(request.path()).isEqualTo("/v1/chat/completions");
    assertThat(request.authorization()).isEqualTo("Bearer " + KEY);
    assertThat(request.body().toString())
        .isEqualTo(
            """
            {"model":"small","messages":[{"role":"user","content":"Öffnen 打开"}],\
            "stream":false,"temperature":0,"max_tokens":50}""");
    assertThat(client.spent()).isEqualTo(new ChatClient.Spent(1, 100, 7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"content\": null, \"refusal\": \"No.\"}|''|REFUSED",
        "{\"content\": \"Ja\", \"refusal\": null}|Ja|FINISHED",
        "{\"content\": [{\"type\": \"reference\"}, {\"type\": \"text\", \"text\": \"Ja\"}]}|Ja|FINISHED"
      })
  void readsEachFormOfMessage(String message, String text, Completion.Ending ending)
      throws Exception {
    server.reply(new Reply(200, "{\"choices\": [{\"message\": " + message + "}]}", Map.of()));
    assertThat(ask()).isEqualTo(new Completion(text, ending, false));
  }

  @Test
  void triesAgainAfterPassingFaults() throws Exception {
    server.reply(
        Reply.error(503, "Loading model"),
        Reply.error(429, "slow down"),
        new Reply(200, "<html>", Map.of()),
        Reply.saying("Ja"));
    assertThat(ask().text()).isEqualTo("Ja");
    assertThat(server.requests).hasSize(4);
  }

  @Test
  void waitsAsLongAsTheServerAsks() throws Exception {
    server.reply(Reply.error(429, "slow down").with("Retry-After", "1"), Reply.saying("Ja"));
    long start = System.nanoTime();
    ask();
    assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThan(Duration.ofMillis(990));
  }

  @Test
  void aServerThatAsksForAnHourIsLeftAlone() {
    String date =
        DateTimeFormatter.RFC_1123_DATE_TIME.format(ZonedDateTime.now(ZoneOffset.UTC).plusHours(1));
    server.reply(Reply.error(429, "daily limit").with("Retry-After", date));
    for (int message = 0; message < 3; message++) {
      assertThatThrownBy(this::ask).hasMessage("answered 429 (daily limit)");
    }
    assertThat(server.requests).hasSize(1);
  }

  @Test
  void aServerThatKeepsFailingIsLeftAlone() {
    server.reply(Reply.error(500, "out of memory"));
    for (int message = 0; message < 50; message++) {
      assertThatThrownBy(this::ask)
          .isInstanceOf(UnansweredException.class)
          .hasMessageContaining("out of memory");
    }
    assertThat(server.requests).hasSize(15);
  }

  @Test
  void aRequestThatIsTooLongIsTriedOnceWithoutItsLimit() {
    server.reply(Reply.error(400, "This model's maximum context length is 4096 tokens"));
    assertThatThrownBy(this::ask).isInstanceOf(UnansweredException.class);
    assertThatThrownBy(this::ask).isInstanceOf(UnansweredException.class);
    assertThat(server.requests)
        .map(it -> it.body().has("max_tokens"))
        .containsExactly(true, false, true, false);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "401|Incorrect API key provided: " + KEY + "|check PRECEDENT_LLM_KEY",
        "404|model 'small' not found|--llm-model",
        "400|model is required|--llm-model",
        "400|small is not a valid model ID|--llm-model",
        "404|File Not Found|ends in /v1",
        "402|Insufficient credits|credit"
      })
  void aWrongSetupStopsAtOnce(int status, String complaint, String remedy) {
    server.reply(Reply.error(status, complaint));
    assertThatThrownBy(this::ask)
        .isInstanceOf(ChatSetupException.class)
        .hasMessageContainingAll(server.url(), "answered " + status, remedy)
        .hasMessageNotContaining(KEY);
    assertThat(server.requests).hasSize(1);
  }

  @Test
  void aRedirectIsNotFollowed() {
    try (ChatMock other = new ChatMock()) {
      server.reply(Reply.error(307, "moved").with("Location", other.url() + "/chat/completions"));
      assertThatThrownBy(this::ask).hasMessageContaining("no redirect is followed");
      assertThat(other.requests).isEmpty();
    }
  }

  @Test
  void aServerThatIsNotRunningIsNamed() {
    server.close();
    assertThatThrownBy(this::ask)
        .isInstanceOf(ChatSetupException.class)
        .hasMessageContaining("cannot reach " + server.url());
  }

  @Test
  void fieldsThatAServerRefusesAreNotSentAgain() throws Exception {
    server.reply(
        Reply.error(400, "Unsupported parameter: 'max_tokens'. Use 'max_completion_tokens'."),
        Reply.error(400, "Unsupported value: 'temperature' does not support 0"),
        Reply.saying("Ja"));
    ask();
    ask();
    assertThat(server.requests).map(it -> it.body().size()).containsExactly(5, 5, 4, 4);
    assertThat(server.requests.get(3).body().path("max_completion_tokens").asInt()).isEqualTo(50);
  }

  @Test
  void aModelThatReasonsGetsRoomToFinish() throws Exception {
    server.follow(
        request ->
            request.body().path("max_tokens").asInt() < 1000
                ? Reply.saying("<think>The user wants", "length")
                : Reply.saying("<think>The user wants German.</think>Ja"));
    assertThat(ask().ending()).isEqualTo(Completion.Ending.FINISHED);
  }

  @Test
  void aSilentServerTimesOut() {
    client = server.client("", Duration.ofMillis(100));
    server.follow(ChatClientTest::never);
    assertThatThrownBy(this::ask).hasMessageContaining("gave no answer");
    assertThat(client.spent().requests()).isEqualTo(2);
  }

  @Test
  void anEndlessResponseIsCutShort() {
    server.reply(Reply.saying("a".repeat(5 << 20)));
    assertThatThrownBy(this::ask).isInstanceOf(UnansweredException.class);
  }

  @Test
  void cancellingEndsTheWait() {
    server.follow(ChatClientTest::never);
    Runnable cancelOnceSent =
        () -> {
          if (!server.requests.isEmpty()) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(() -> client.complete(TURNS, 50, cancelOnceSent))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void aFewRequestsAreUnderWayAtOnce() {
    CountDownLatch four = new CountDownLatch(4);
    AtomicInteger open = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    server.follow(
        request -> {
          most.accumulateAndGet(open.incrementAndGet(), Math::max);
          four.countDown();
          four.await();
          Thread.sleep(20);
          open.decrementAndGet();
          return Reply.saying("Ja");
        });
    Parallel.forEach(12, 12, unused -> assertThatNoException().isThrownBy(this::ask));
    assertThat(most).hasValue(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "/", "/chat/completions", "/chat/completions/"})
  void anAddressMayEndInSeveralWays(String ending) {
    ChatEndpoint endpoint = ChatEndpoint.of(server.url() + ending + "?key=" + KEY, "", KEY);
    assertThat(endpoint.address()).hasToString(server.url() + "/chat/completions?key=" + KEY);
    assertThat(endpoint.toString()).doesNotContain(KEY);
  }

  @Test
  void aWrongAddressOrKeyIsRefusedWithoutBeingQuoted() {
    for (String url :
        List.of(server.url().substring(7), server.url().replace("//", "//me:" + KEY + "@"))) {
      assertThatThrownBy(() -> ChatEndpoint.of(url, "", ""))
          .isInstanceOf(PrecedentException.class)
          .hasMessageNotContaining(KEY);
    }
    assertThatThrownBy(() -> ChatEndpoint.of(server.url(), "", KEY + "\nx"))
        .isInstanceOf(PrecedentException.class)
        .hasMessageNotContaining(KEY);
  }

  private Completion ask() throws UnansweredException {
    return client.complete(TURNS, 50, () -> {});
  }

  private static Reply never(ChatMock.Request request) throws InterruptedException {
    new CountDownLatch(1).await();
    throw new AssertionError(request);
  }
}
