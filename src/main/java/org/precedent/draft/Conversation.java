package org.precedent.draft;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.precedent.formats.Excerpt;
import org.precedent.formats.Limits;
import org.precedent.io.Progress;
import org.zeroturnaround.exec.ProcessExecutor;
import org.zeroturnaround.exec.StartedProcess;
import org.zeroturnaround.exec.stream.LogOutputStream;

/**
 * One run of a shell command that reads lines and answers with lines.
 *
 * @param answers the lines that it printed, but for blank ones
 * @param failure how it went wrong, such as "exited with status 1", or an empty string
 */
record Conversation(List<String> answers, String failure) {
  private static final int CANCEL_CHECK_MILLIS = 100;

  /**
   * Runs the command, which gets the questions on standard input and nowhere else. Neither it nor
   * its children outlive the call.
   *
   * @param patience how long to wait for each answer
   */
  static Conversation hold(
      String command, List<String> questions, Duration patience, Progress progress) {
    boolean windows = System.getProperty("os.name").startsWith("Windows");
    Queue<String> answers = new ConcurrentLinkedQueue<>();
    AtomicReference<String> complaint = new AtomicReference<>("");
    byte[] input = (String.join("\n", questions) + "\n").getBytes(UTF_8);
    StartedProcess run;
    try {
      run =
          new ProcessExecutor(windows ? "cmd" : "sh", windows ? "/c" : "-c", command)
              .redirectInput(new ByteArrayInputStream(input))
              .redirectOutput(new Lines(answers::add, questions.size() + 1))
              .redirectError(
                  new Lines(line -> complaint.set(" and said " + Excerpt.of(line)), Long.MAX_VALUE))
              .start();
    } catch (IOException e) {
      return new Conversation(List.of(), "could not be started (" + e.getMessage() + ")");
    }
    Process process = run.getProcess();
    try {
      String failure = await(run, answers, questions.size(), patience, progress);
      if (failure.isEmpty() && process.exitValue() != 0) {
        failure = "exited with status " + process.exitValue() + complaint.get();
      }
      return new Conversation(List.copyOf(answers), failure);
    } finally {
      List<ProcessHandle> children = process.descendants().toList();
      process.toHandle().destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
    }
  }

  /** Returns an empty string once the command has ended, or else why it was given up. */
  private static String await(
      StartedProcess run, Queue<String> answers, int asked, Duration patience, Progress progress) {
    long lastHeard = System.nanoTime();
    int heard = 0;
    for (boolean ended = false; !ended; ) {
      try {
        run.getFuture().get(CANCEL_CHECK_MILLIS, MILLISECONDS);
        ended = true;
      } catch (TimeoutException stillRunning) {
        if (answers.size() == heard && System.nanoTime() - lastHeard > patience.toNanos()) {
          return "timed out after " + patience.toSeconds() + " s";
        }
      } catch (ExecutionException e) {
        return "failed (" + e.getMessage() + ")";
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return "was interrupted";
      }
      int fresh = answers.size() - heard;
      heard += fresh;
      if (heard > asked) {
        return "printed more lines than it was given";
      }
      lastHeard = fresh > 0 ? System.nanoTime() : lastHeard;
      progress.advance(fresh);
    }
    return "";
  }

  /** Passes on the first lines that are not blank, each cut to the limit, so memory is bounded. */
  private static final class Lines extends LogOutputStream {
    private final Consumer<String> listener;
    private long wanted;
    private int length;

    Lines(Consumer<String> listener, long wanted) {
      this.listener = listener;
      this.wanted = wanted;
      setOutputCharset(UTF_8.name());
    }

    @Override
    public void write(byte[] bytes, int offset, int count) throws IOException {
      for (int at = offset; at < offset + count; at++) {
        length = bytes[at] == '\n' ? 0 : Math.min(length + 1, Limits.LINE_LENGTH);
        if (length < Limits.LINE_LENGTH) {
          write(bytes[at]);
        }
      }
    }

    @Override
    protected void processLine(String line) {
      String text = line.replace("\uFEFF", "").strip();
      if (!text.isEmpty() && wanted-- > 0) {
        listener.accept(text);
      }
    }
  }
}
