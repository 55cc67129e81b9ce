package org.precedent.io;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Loops over a given number of threads. A failure stops the loop by a flag and never by an
 * interrupt, because an interrupt closes the file channel that the thread is using.
 */
public final class Parallel {
  private Parallel() {}

  /** Applies {@code function} to every item. The results are in the items' order. */
  public static <T, R> List<R> map(List<T> items, int threads, Function<T, R> function) {
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
    forEach(items.size(), threads, index -> results.set(index, function.apply(items.get(index))));
    return IntStream.range(0, items.size()).mapToObj(results::get).toList();
  }

  /** Runs {@code body} for 0 to {@code count - 1}, and rethrows its first failure. */
  public static void forEach(int count, int threads, IntConsumer body) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Runnable worker =
        () -> {
          try {
            for (int i; failure.get() == null && (i = next.getAndIncrement()) < count; ) {
              body.accept(i);
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          }
        };
    List<CompletableFuture<Void>> others = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, count); i++) {
      others.add(CompletableFuture.runAsync(worker, task -> new Thread(task, "worker").start()));
    }
    worker.run();
    others.forEach(CompletableFuture::join);
    if (failure.get() instanceof RuntimeException e) {
      throw e;
    }
    if (failure.get() instanceof Error e) {
      throw e;
    }
  }
}
