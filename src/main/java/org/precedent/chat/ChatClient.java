package org.precedent.chat;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.ConnectException;
import java.net.http.HttpConnectTimeoutException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import javax.net.ssl.SSLException;

/**
 * Asks one model, a few requests at once however many threads call it. It tries again after a
 * passing fault, and leaves a server alone for a while if it keeps failing.
 */
public final class ChatClient {
  private static final int TRIES = 5;

  /** A request that has run out of time twice will do so again. */
  private static final int TRIES_IN_TIME = 2;

  /** A server that asks for a longer pause is out of service for this run's purposes. */
  private static final Duration LONGEST_PAUSE = Duration.ofMinutes(2);

  /** After this many requests in a row were given up, others fail at once for {@link #REST}. */
  private static final int FAILURES_BEFORE_REST = 3;

  private static final Duration REST = Duration.ofMinutes(1);

  /** The fields that a request can do without. Hosted reasoning models take neither. */
  private static final List<String> OPTIONAL = List.of("max_tokens", "temperature");

  /**
   * How hard a server is pressed.
   *
   * @param requests how many may be under way at once
   * @param timeout how long each may take
   * @param firstPause the wait before a second try, if the server names none. It then doubles
   */
  public record Pace(int requests, Duration timeout, Duration firstPause) {
    public static final Pace DEFAULT = new Pace(4, Duration.ofMinutes(3), Duration.ofMillis(500));
  }

  /** What has been sent so far, with the tokens as the server counts them. */
  public record Spent(int requests, long promptTokens, long completionTokens) {}

  private record Outage(Instant until, String cause) {}

  private final ChatEndpoint endpoint;
  private final Pace pace;
  private final Transport transport;
  private final Semaphore places;
  private final Set<String> leftOut = ConcurrentHashMap.newKeySet();
  private final AtomicReference<Instant> pausedUntil = new AtomicReference<>(Instant.MIN);
  private final AtomicInteger failuresInARow = new AtomicInteger();
  private final AtomicInteger requests = new AtomicInteger();
  private final AtomicLong promptTokens = new AtomicLong();
  private final AtomicLong completionTokens = new AtomicLong();
  private volatile Outage outage = new Outage(Instant.MIN, "");
  private volatile boolean reached;

  public ChatClient(ChatEndpoint endpoint, Pace pace) {
    this.endpoint = endpoint;
    this.pace = pace;
    transport = new Transport(endpoint, pace.timeout());
    places = new Semaphore(pace.requests(), true);
  }

  public String model() {
    return endpoint.model();
  }

  public Pace pace() {
    return pace;
  }

  public Spent spent() {
    return new Spent(requests.get(), promptTokens.get(), completionTokens.get());
  }

  /**
   * The model's next turn.
   *
   * @param tokens the most that a sound answer needs, which stops a small model that rambles
   * @param stopIfCancelled is called often while waiting, and throws to end the wait
   * @throws ChatSetupException if the address, the model's name or the key is wrong
   */
  public Completion complete(List<Turn> turns, int tokens, Runnable stopIfCancelled)
      throws UnansweredException {
    try {
      while (!places.tryAcquire(Transport.POLL_MILLIS, MILLISECONDS)) {
        stopIfCancelled.run();
      }
      try {
        return persist(turns, tokens, stopIfCancelled);
      } finally {
        places.release();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new UnansweredException("was not waited for");
    }
  }

  private Completion persist(List<Turn> turns, int tokens, Runnable stopIfCancelled)
      throws UnansweredException, InterruptedException {
    for (int tried = 0, timeouts = 0; ; ) {
      awaitPause(stopIfCancelled);
      ObjectNode request = request(turns, tokens);
      Duration pause = pace.firstPause().multipliedBy(1L << tried);
      String failure;
      try {
        ChatResponse response = send(request, stopIfCancelled);
        if (adapts(request, response)) {
          continue;
        }
        Optional<Completion> completion = response.completion();
        if (completion.isPresent()) {
          failuresInARow.set(0);
          return completion.get();
        }
        failure = response.description();
        if (!response.isTransient()) {
          throw new UnansweredException(failure);
        }
        pause = response.retryAfter().orElse(pause);
      } catch (TimeoutException e) {
        failure = "gave no answer in " + pace.timeout().toSeconds() + " s";
        timeouts++;
      } catch (IOException e) {
        failure = describe(e);
      }
      if (pause.compareTo(LONGEST_PAUSE) > 0) {
        outage = new Outage(Instant.now().plus(pause), failure);
      } else if (++tried < TRIES && timeouts < TRIES_IN_TIME) {
        // What makes one request wait, such as a rate limit, holds for the others too.
        pausedUntil.accumulateAndGet(Instant.now().plus(pause), (a, b) -> a.isAfter(b) ? a : b);
        continue;
      } else if (failuresInARow.incrementAndGet() >= FAILURES_BEFORE_REST) {
        outage = new Outage(Instant.now().plus(REST), failure);
      }
      throw new UnansweredException(failure);
    }
  }

  private void awaitPause(Runnable stopIfCancelled)
      throws UnansweredException, InterruptedException {
    for (stopIfCancelled.run(); Instant.now().isBefore(pausedUntil.get()); stopIfCancelled.run()) {
      Thread.sleep(Transport.POLL_MILLIS);
    }
    if (Instant.now().isBefore(outage.until())) {
      throw new UnansweredException(outage.cause());
    }
  }

  private ObjectNode request(List<Turn> turns, int tokens) {
    ObjectNode request = JsonNodeFactory.instance.objectNode();
    if (!endpoint.model().isEmpty()) {
      request.put("model", endpoint.model());
    }
    ArrayNode messages = request.putArray("messages");
    turns.forEach(
        turn -> messages.addObject().put("role", turn.role()).put("content", turn.content()));
    return request
        .put("stream", false)
        .put("temperature", 0)
        .put("max_tokens", tokens)
        .remove(leftOut);
  }

  private ChatResponse send(ObjectNode request, Runnable stopIfCancelled)
      throws IOException, TimeoutException, InterruptedException {
    requests.incrementAndGet();
    ChatResponse response = transport.post(request.toString(), stopIfCancelled);
    reached = true;
    promptTokens.addAndGet(response.body().at("/usage/prompt_tokens").asLong());
    completionTokens.addAndGet(response.body().at("/usage/completion_tokens").asLong());
    Optional<String> remedy = response.remedy();
    if (remedy.isPresent()) {
      throw new ChatSetupException(
          "%s %s; %s".formatted(endpoint, response.description(), remedy.get()));
    }
    return response;
  }

  /**
   * Leaves out of all further requests the fields that spoilt this one, and says if there were any.
   * A model that reasons needs far more tokens than its answer, and goes in circles at temperature
   * 0.
   */
  private boolean adapts(ObjectNode request, ChatResponse response) {
    boolean starved =
        response
            .completion()
            .filter(answer -> answer.reasoned() && answer.ending() == Completion.Ending.CUT_OFF)
            .isPresent();
    List<String> unfit =
        OPTIONAL.stream()
            .filter(field -> request.has(field) && (starved || response.rejects(field)))
            .toList();
    leftOut.addAll(unfit);
    return !unfit.isEmpty();
  }

  /** A server that has answered before may be restarting. Otherwise the address is wrong. */
  private String describe(IOException failure) {
    if (failure instanceof SSLException && !reached) {
      throw new ChatSetupException(
          "cannot reach %s securely (%s); check its certificate, and whether it wants http://"
              .formatted(endpoint, failure.getMessage()));
    }
    boolean absent =
        failure instanceof ConnectException || failure instanceof HttpConnectTimeoutException;
    if (absent && !reached) {
      throw new ChatSetupException(
          "cannot reach " + endpoint + "; start the model's server, or check --llm");
    }
    return absent
        ? "can no longer be reached"
        : "broke off (" + endpoint.withoutKey(String.valueOf(failure.getMessage())) + ")";
  }
}
