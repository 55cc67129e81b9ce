package org.precedent.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** Prints a benchmark's figures, one a line. */
final class Report {
  private Report() {}

  static void line(String name, String format, Object... values) {
    System.out.printf("  %-44s %s%n", name, String.format(Locale.ROOT, format, values));
  }

  static void seconds(String name, long startNanos) {
    line(name, "%.2f s", (System.nanoTime() - startNanos) / 1e9);
  }

  static void latencies(String name, long[] nanos) {
    long[] sorted = nanos.clone();
    Arrays.sort(sorted);
    line(
        name,
        "p50 %.1f ms, p99 %.1f ms",
        sorted[sorted.length / 2] / 1e6,
        sorted[sorted.length * 99 / 100] / 1e6);
  }

  /** The most memory that the process has held, mapped files included. Only Linux tells. */
  static void peakMemory() throws IOException {
    Path status = Path.of("/proc/self/status");
    if (Files.exists(status)) {
      Files.readAllLines(status).stream()
          .filter(row -> row.startsWith("VmHWM"))
          .forEach(
              row ->
                  line("peak memory", "%d MB", Long.parseLong(row.replaceAll("\\D", "")) / 1024));
    }
  }
}
