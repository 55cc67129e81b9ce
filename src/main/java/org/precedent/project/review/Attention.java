package org.precedent.project.review;

import java.time.Duration;
import java.util.List;

/**
 * What the pages of a sheet last asked for. Work in the background starts with the rows that are on
 * a screen, and stops soon after the last page has been closed.
 */
final class Attention {
  private static final Duration SPAN = Duration.ofSeconds(10);

  private volatile List<String> wanted = List.of();
  private volatile long renewedAt = System.nanoTime();

  void renew(List<String> rows) {
    wanted = List.copyOf(rows);
    renewedAt = System.nanoTime();
  }

  /** The ids of the rows to work on first, in order. */
  List<String> wanted() {
    return wanted;
  }

  boolean lasts() {
    return System.nanoTime() - renewedAt < SPAN.toNanos();
  }
}
