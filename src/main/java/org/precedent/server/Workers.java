package org.precedent.server;

import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Does the requests' work in the order of arrival, a few at once and each within the time limit.
 * Work is never interrupted, since that would close the store's files; what has not begun is
 * dropped.
 */
final class Workers implements AutoCloseable {
  private final CompletableFuture<Boolean> opened = new CompletableFuture<>();
  private final Semaphore writing = new Semaphore(1, true);
  private final ExecutorService readers;
  private final Duration timeout;

  Workers(int threads, Duration timeout) {
    this.timeout = timeout;
    readers =
        Executors.newFixedThreadPool(
            threads,
            task -> {
              Thread thread = new Thread(task, "translator");
              thread.setDaemon(true);
              return thread;
            });
  }

  /** Lets reading begin. Until then it waits, and the wait does not count against the limit. */
  void open() {
    opened.complete(true);
  }

  <R> R read(Supplier<R> work) {
    return readAll(List.of(work), Supplier::get).get(0);
  }

  /** The result for each item, in order. */
  <T, R> List<R> readAll(List<T> items, Function<T, R> work) {
    opened.join();
    long deadline = System.nanoTime() + timeout.toNanos();
    List<Future<R>> futures =
        items.stream().map(item -> readers.submit(() -> work.apply(item))).toList();
    try {
      List<R> results = new ArrayList<>();
      for (Future<R> future : futures) {
        results.add(future.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS));
      }
      return results;
    } catch (TimeoutException e) {
      throw late("send less at once, or raise the server's --timeout");
    } catch (InterruptedException e) {
      throw stopped();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      futures.forEach(future -> future.cancel(false));
    }
  }

  /** Changes the store. A change that has begun is awaited, so that the answer is always true. */
  <R> R write(Supplier<R> change) {
    try {
      if (!writing.tryAcquire(timeout.toNanos(), TimeUnit.NANOSECONDS)) {
        throw late("other changes were ahead of it, and it changed nothing");
      }
    } catch (InterruptedException e) {
      throw stopped();
    }
    try {
      return change.get();
    } finally {
      writing.release();
    }
  }

  private Refusal late(String remedy) {
    return new Refusal(
        HttpStatus.GATEWAY_TIMEOUT,
        "the request took more than " + timeout.toMillis() / 1000.0 + " s; " + remedy);
  }

  private static Refusal stopped() {
    Thread.currentThread().interrupt();
    return new Refusal(HttpStatus.INTERNAL_SERVER_ERROR, "the server is stopping");
  }

  @Override
  public void close() {
    readers.shutdown();
  }
}
