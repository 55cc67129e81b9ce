package org.precedent.cli;

import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.precedent.io.Progress;

/**
 * Progress on standard error: a bar on a terminal, elsewhere a line for each stage that takes a
 * while. Every report is also a point at which the work can be cancelled.
 */
final class ConsoleProgress implements Progress, AutoCloseable {
  private static final int WIDTH = 76;
  private static final String CLEAR_LINE = "\r" + " ".repeat(WIDTH) + "\r";

  /** A stage that ends sooner than this is not shown. */
  private static final long PATIENCE_NANOS = 300_000_000;

  private final Console console;
  private final boolean quiet;
  private String stage = "";
  private long total;
  private long done;
  private long startedAt;
  private boolean shown = true;
  private @Nullable ProgressBar bar;

  /** With {@code quiet} it shows notes and no stages. */
  ConsoleProgress(Console console, boolean quiet) {
    this.console = console;
    this.quiet = quiet;
  }

  @Override
  public synchronized void stage(String name, long total) {
    console.stopIfCancelled();
    close();
    stage = name;
    this.total = total;
    done = 0;
    startedAt = System.nanoTime();
    shown = quiet;
  }

  @Override
  public synchronized void advance(long steps) {
    console.stopIfCancelled();
    done += steps;
    if (!shown && System.nanoTime() - startedAt > PATIENCE_NANOS) {
      show();
    }
    if (bar != null) {
      bar.stepTo(done);
    }
  }

  @Override
  public synchronized void note(String message) {
    console.err().println((bar == null ? "" : CLEAR_LINE) + Display.oneLine(message));
  }

  /** Ends the current stage and takes its bar off the screen. */
  @Override
  public synchronized void close() {
    shown = true;
    if (bar != null) {
      bar.close();
      bar = null;
      console.err().append(CLEAR_LINE).flush();
    }
  }

  private void show() {
    shown = true;
    if (!console.isTerminal()) {
      note(stage + "...");
      return;
    }
    bar =
        new ProgressBarBuilder()
            .setTaskName(Display.oneLine(stage))
            .setInitialMax(total > 0 ? total : -1)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(200)
            .setConsumer(
                new DelegatingProgressBarConsumer(
                    line -> console.err().append("\r" + line).flush(), WIDTH))
            .build();
  }
}
