package org.precedent.chat;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.ConnectException;
import java.net.http.HttpConnectTimeoutException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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

  /** A server that loads its model, or limits a minute's requests, is waited for for a minute. */
  private static final int TRIES_WHILE_BUSY = 8;

  /** A request that has run out of time twice will do so again. */
  private static final int TRIES_IN_TIME = 2;

  /** A server that asks for a longer pause is out of service for this run's purposes. */
  private static final Duration LONGEST_PAUSE = Duration.ofMinutes(2);

  /** After this many requests in a row were given up, others fail at once for {@link #REST}. */
  private static final int FAILURES_BEFORE_REST = 3;

  private static final Duration REST = Duration.ofMinutes(1);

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
  private final AtomicReference<Dialect> dialect = new AtomicReference<>(Dialect.USUAL);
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

  /** What tells the model from others: its name, or the address of a server that has only one. */
  public String model() {
    return endpoint.model().isEmpty() ? endpoint.toString() : endpoint.model();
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
    boolean capped = true;
    for (int tried = 0, timeouts = 0; ; ) {
      awaitPause(stopIfCancelled);
      Dialect spoken = Objects.requireNonNull(dialect.get());
      Duration pause = pace.firstPause().multipliedBy(1L << tried);
      int tries = TRIES;
      String failure;
      try {
        ChatResponse response =
            send(spoken.request(endpoint.model(), turns, capped ? tokens : 0), stopIfCancelled);
        dialect.updateAndGet(known -> known.after(response));
        Optional<Completion> completion = response.completion();
        if (completion.filter(it -> it.ending() != Completion.Ending.CUT_OFF).isEmpty()
            && !spoken.after(response).equals(spoken)) {
          continue;
        }
        if (completion.isPresent()) {
          failuresInARow.set(0);
          return completion.get();
        }
        if (capped && response.overflows()) {
          // vLLM refuses a request whose limit would pass the context, however short the answer.
          capped = false;
          continue;
        }
        failure = response.description();
        if (!response.isTransient()) {
          throw new UnansweredException(failure);
        }
        pause = Collections.max(List.of(pause, response.retryAfter().orElse(pause)));
        tries = response.isBusy() ? TRIES_WHILE_BUSY : TRIES;
      } catch (TimeoutException e) {
        failure =
            "gave no answer in %s s; raise --llm-timeout, or lower --llm-requests"
                .formatted(pace.timeout().toSeconds());
        timeouts++;
      } catch (IOException e) {
        failure = describe(e);
      }
      if (pause.compareTo(LONGEST_PAUSE) > 0) {
        outage = new Outage(Instant.now().plus(pause), failure);
      } else if (++tried < tries && timeouts < TRIES_IN_TIME) {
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
          "cannot reach " + endpoint + "; start the model's server, or check --llm and any proxy");
    }
    return absent
        ? "can no longer be reached"
        : "broke off (" + endpoint.withoutKey(String.valueOf(failure.getMessage())) + ")";
  }
}
