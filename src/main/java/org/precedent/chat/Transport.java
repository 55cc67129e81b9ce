package org.precedent.chat;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.precedent.io.Lazy;

/** Posts one request, within a limit of time and of size. */
final class Transport {
  /** How often a waiting thread looks whether the user has cancelled the work. */
  static final long POLL_MILLIS = 50;

  private static final int LARGEST_RESPONSE = 4 << 20;
  private static final Duration TIME_TO_CONNECT = Duration.ofSeconds(10);

  private final ChatEndpoint endpoint;
  private final Duration timeout;

  /**
   * A redirect would send the texts and the key where the user has not said. Java's offer to
   * upgrade to HTTP/2 makes some servers, such as vLLM's, lose the request's body.
   */
  private final Lazy<HttpClient> http =
      new Lazy<>(
          () ->
              HttpClient.newBuilder()
                  .followRedirects(HttpClient.Redirect.NEVER)
                  .version(HttpClient.Version.HTTP_1_1)
                  .connectTimeout(TIME_TO_CONNECT)
                  .build());

  Transport(ChatEndpoint endpoint, Duration timeout) {
    this.endpoint = endpoint;
    this.timeout = timeout;
  }

  /**
   * Waits for the whole response. {@link HttpRequest#timeout} would cover only its headers.
   *
   * @param stopIfCancelled throws if the answer is no longer wanted
   */
  ChatResponse post(String json, Runnable stopIfCancelled)
      throws IOException, TimeoutException, InterruptedException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(endpoint.address())
            .header("Content-Type", "application/json")
            .header("Accept", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(json));
    if (!endpoint.key().isEmpty()) {
      request.header("Authorization", "Bearer " + endpoint.key());
    }
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    CompletableFuture<HttpResponse<Void>> exchange =
        http.get()
            .sendAsync(
                request.build(),
                HttpResponse.BodyHandlers.ofByteArrayConsumer(
                    bytes ->
                        bytes
                            .filter(unused -> body.size() <= LARGEST_RESPONSE)
                            .ifPresent(body::writeBytes)));
    long deadline = System.nanoTime() + timeout.toNanos();
    try {
      while (body.size() <= LARGEST_RESPONSE) {
        try {
          HttpResponse<Void> response = exchange.get(POLL_MILLIS, MILLISECONDS);
          return ChatResponse.of(
              endpoint, response.statusCode(), response.headers(), body.toByteArray());
        } catch (TimeoutException stillWaiting) {
          stopIfCancelled.run();
          if (System.nanoTime() - deadline > 0) {
            throw stillWaiting;
          }
        }
      }
      throw new IOException("the response is too large");
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
    } finally {
      // This closes the connection, which tells the server to stop generating.
      exchange.cancel(true);
    }
  }
}
