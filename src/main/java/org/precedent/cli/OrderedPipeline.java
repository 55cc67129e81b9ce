package org.precedent.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.precedent.text.Lists;

/**
 * Works on a stream of items with several threads, and hands on each result as soon as those before
 * it are done. It reads only a little ahead, so input of any length needs little memory, and a
 * program can write one line and wait for its answer.
 */
final class OrderedPipeline<T, R> {
  private static final int READ_AHEAD = 256;
  private static final int CANCEL_CHECK_MILLIS = 100;
  private static final int BATCH = 32;
  private static final int BATCH_MILLIS = 10;

  private final Semaphore room = new Semaphore(READ_AHEAD);

  /** In the order of the input. An empty result marks its end. */
  private final BlockingQueue<CompletableFuture<Optional<R>>> results = new LinkedBlockingQueue<>();

  private final Function<List<T>, List<Supplier<R>>> work;
  private final ExecutorService workers;
  private final int threads;
  private volatile boolean stopped;

  /** The items that no worker has taken yet. */
  private final BlockingQueue<Job<T, R>> waiting = new LinkedBlockingQueue<>();

  private record Job<T, R>(T item, CompletableFuture<Optional<R>> result) {}

  private OrderedPipeline(int threads, Function<List<T>, List<Supplier<R>>> work) {
    this.work = work;
    this.threads = threads;
    workers = Executors.newFixedThreadPool(Math.min(threads, READ_AHEAD), OrderedPipeline::daemon);
  }

  /**
   * Runs to the end of the input, or to the first failure, which it rethrows in its turn.
   *
   * @param input feeds the items to its argument; it has a thread of its own, and may block
   * @param work starts on some items that are waiting, and gives what finishes each
   * @param sink takes the results on the calling thread
   * @param check is called while waiting, and may throw to cancel
   */
  static <T, R> void run(
      Consumer<Consumer<T>> input,
      int threads,
      Function<List<T>, List<Supplier<R>>> work,
      Consumer<R> sink,
      Runnable check) {
    OrderedPipeline<T, R> pipeline = new OrderedPipeline<>(threads, work);
    daemon(() -> pipeline.read(input)).start();
    try {
      for (Optional<R> next = pipeline.take(check); next.isPresent(); next = pipeline.take(check)) {
        sink.accept(next.get());
      }
    } finally {
      // By a flag and not by interrupts, which would close the files that the workers read.
      pipeline.stopped = true;
      pipeline.workers.shutdown();
      pipeline.room.release();
    }
  }

  private void read(Consumer<Consumer<T>> input) {
    try {
      input.accept(
          item -> {
            room.acquireUninterruptibly();
            Job<T, R> job = new Job<>(item, new CompletableFuture<>());
            waiting.add(job);
            // After the shutdown this is rejected, which ends the reading.
            workers.execute(this::workOnBatch);
            results.add(job.result);
          });
      results.add(CompletableFuture.completedFuture(Optional.empty()));
    } catch (RuntimeException | Error e) {
      results.add(CompletableFuture.failedFuture(e));
    }
  }

  /** Takes this worker's share of what is waiting, which may be nothing by now. */
  private void workOnBatch() {
    List<Job<T, R>> batch = new ArrayList<>();
    waiting.drainTo(batch, Math.min(BATCH, 1 + waiting.size() / (2 * threads)));
    if (batch.isEmpty() || stopped) {
      return;
    }
    try {
      List<Supplier<R>> started = work.apply(Lists.map(batch, Job::item));
      for (int index = 0; index < batch.size() && !stopped; index++) {
        batch.get(index).result.complete(Optional.of(started.get(index).get()));
      }
    } catch (RuntimeException | Error e) {
      batch.forEach(job -> job.result.completeExceptionally(e));
    }
  }

  private Optional<R> take(Runnable check) {
    try {
      CompletableFuture<Optional<R>> next;
      do {
        check.run();
        next = results.poll(CANCEL_CHECK_MILLIS, TimeUnit.MILLISECONDS);
      } while (next == null);
      room.release();
      awaitBatch(next);
      return next.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Console.CancelledException();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /**
   * While the workers have much to do, waits for several results at once. Waking this thread and
   * the reader for each one would keep taking a processor from the workers.
   */
  private void awaitBatch(CompletableFuture<Optional<R>> next) throws InterruptedException {
    if (!next.isDone() && results.size() > READ_AHEAD / 2) {
      Thread.sleep(BATCH_MILLIS);
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "pipeline");
    thread.setDaemon(true);
    return thread;
  }
}
