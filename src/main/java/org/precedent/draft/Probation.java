package org.precedent.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Judges whether a model can translate into one language at all. The checks give an answer the
 * benefit of the doubt, as a good translator deserves. From a model that fails them all the time,
 * an answer that the examples cannot vouch for is more likely junk that slipped through.
 */
final class Probation {
  /** After this many messages the verdict is clear enough to act on at once. */
  private static final int MESSAGES = 30;

  /** A model has failed if both answers were rejected for so many messages, and for this share. */
  private static final int FEWEST_FAILURES = 8;

  private static final double FAILING = 0.25;

  private final List<Consumer<Boolean>> waiting = new ArrayList<>();
  private int messages;
  private int failures;

  /** Counts a message that the model has answered. */
  synchronized void count(boolean rejected) {
    messages++;
    failures += rejected ? 1 : 0;
    if (messages >= MESSAGES) {
      decide();
    }
  }

  /** Tells {@code listener} whether the model is trusted, once that is decided. */
  synchronized void await(Consumer<Boolean> listener) {
    waiting.add(listener);
  }

  /** Decides on what is known so far. */
  synchronized void decide() {
    boolean trusted = !hasFailed();
    waiting.forEach(listener -> listener.accept(trusted));
    waiting.clear();
  }

  synchronized boolean hasFailed() {
    return failures >= Math.max(FEWEST_FAILURES, FAILING * messages);
  }
}
