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

  /** The same for one of several jobs that run at once, whose stages would mingle. */
  default Progress withoutStages() {
    Progress whole = this;
    return new Progress() {
      @Override
      public void advance(long steps) {
        whole.advance(0);
      }

      @Override
      public void note(String message) {
        whole.note(message);
      }
    };
  }
}
