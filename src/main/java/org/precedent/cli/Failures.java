package org.precedent.cli;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;

/**
 * Keeps a sentence that fails from costing the others, and fails the command once they are done.
 */
final class Failures {
  private final Progress progress;
  private final AtomicInteger count = new AtomicInteger();
  private final AtomicReference<Throwable> first = new AtomicReference<>();

  Failures(Progress progress) {
    this.progress = progress;
  }

  /**
   * The result of the work, or none after a warning. What would fail for every sentence, such as a
   * missing model, is thrown.
   */
  <R> Optional<R> attempt(String sentence, Supplier<R> work) {
    try {
      return Optional.of(work.get());
    } catch (PrecedentException | Console.CancelledException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      count.incrementAndGet();
      first.compareAndSet(null, e);
      String beginning = sentence.length() > 60 ? sentence.substring(0, 60) + "..." : sentence;
      progress.note("warning: cannot translate \"" + beginning + "\": " + e);
      return Optional.empty();
    }
  }

  void throwIfAny() {
    Throwable cause = first.get();
    if (cause != null) {
      throw new PrecedentException(
          Display.count(count.get(), "sentence")
              + " failed and got no translation; the rest is complete. --debug shows where",
          cause);
    }
  }
}
