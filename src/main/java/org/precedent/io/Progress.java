package org.precedent.io;

/** Hears how long work is going. It is called from any thread, and may throw to cancel the work. */
public interface Progress {
  /** Reports nothing and never cancels. */
  Progress SILENT = new Progress() {};

  /** Starts a stage of {@code total} steps, which ends the one before. */
  default void stage(String name, long total) {}

  /** Counts finished steps of the current stage. */
  default void advance(long steps) {}

  /** Tells the user something that does not stop the work. */
  default void note(String message) {}
}
