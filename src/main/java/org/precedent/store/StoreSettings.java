package org.precedent.store;

import java.time.Duration;
import org.precedent.io.Progress;

/**
 * How a store handle does its work.
 *
 * @param progress hears of all long work, repairs included, and may throw to cancel it
 * @param patience how long a writer waits for another before it fails
 */
public record StoreSettings(int threads, Progress progress, Duration patience) {
  /** All cores, in silence, waiting long enough for a large import to end. */
  public static StoreSettings defaults() {
    return new StoreSettings(
        Runtime.getRuntime().availableProcessors(), Progress.SILENT, Duration.ofMinutes(10));
  }
}
