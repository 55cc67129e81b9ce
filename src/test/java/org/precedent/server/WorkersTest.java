package org.precedent.server;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkersTest {
  @Test
  void aRequestDuringWarmUpWaitsAndIsAnswered(@TempDir Path folder) throws IOException {
    try (Served served = Served.cold(folder, "", Served.PATIENT)) {
      assertThat(served.client().get("/languages").status()).isEqualTo(200);
      CompletableFuture<Client.Answer> answer =
          CompletableFuture.supplyAsync(
              () -> served.client().postForm("/translate", "q=&source=en&target=zh"));
      assertThatThrownBy(() -> answer.get(300, MILLISECONDS)).isInstanceOf(TimeoutException.class);
      served.server().warmUp();
      assertThat(answer.join().status()).isEqualTo(200);
    }
  }

  @Test
  void lateWorkIsRefusedAndWhatHasNotBegunIsDropped() {
    CompletableFuture<String> release = new CompletableFuture<>();
    List<String> begun = new CopyOnWriteArrayList<>();
    try (Workers workers = new Workers(1, Duration.ofMillis(500))) {
      workers.open();
      assertThatThrownBy(
              () ->
                  workers.readAll(
                      List.of("first", "second"),
                      item -> {
                        begun.add(item);
                        return release.join();
                      }))
          .isInstanceOfSatisfying(
              Refusal.class, e -> assertThat(e.status()).isEqualTo(HttpStatus.GATEWAY_TIMEOUT))
          .hasMessageContaining("0.5 s");
      release.complete("");
      workers.read(() -> begun.add("next"));
      assertThat(begun).containsExactly("first", "next");
    }
  }

  @Test
  void aChangeThatHasBegunOutlastsTheLimitAndOneBehindItIsNotMade() {
    try (Workers workers = new Workers(1, Duration.ofMillis(1))) {
      String result =
          workers.write(
              () -> {
                assertThatThrownBy(() -> workers.write(() -> "second"))
                    .hasMessageContaining("changed nothing");
                return "first";
              });
      assertThat(result).isEqualTo("first");
      assertThat(workers.write(() -> "third")).isEqualTo("third");
    }
  }
}
