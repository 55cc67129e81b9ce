package org.precedent.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.precedent.ExampleBase;
import org.precedent.Translator;

/** Times corrections in a running process. Arguments: a store to change, sources, translations. */
public final class AddBenchmark {
  private static final int WARM_UP_SENTENCES = 3000;
  private static final int WARM_UP_ROUNDS = 20;

  /** A round is a correction and two new sentences. */
  private static final int STEPS = 3;

  private AddBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    ExampleBase base = ExampleBase.open(Path.of(arguments[0]));
    Translator translator = Translator.of(base);
    List<String> sources = Files.readAllLines(Path.of(arguments[1]));
    List<String> targets = Files.readAllLines(Path.of(arguments[2]));
    int rounds = sources.size() / (STEPS + 1);
    // As in a server, Java has compiled the code before the corrections come.
    List<String> others = sources.subList(STEPS * rounds, sources.size());
    for (int done = 0; done < WARM_UP_SENTENCES; done += others.size()) {
      translator.translateAll(others);
    }
    long[][] times = new long[STEPS][rounds - WARM_UP_ROUNDS];
    for (int round = 0; round < rounds; round++) {
      int line = STEPS * round;
      for (int step = 0; step < STEPS; step++) {
        long start = System.nanoTime();
        if (step == 0) {
          base.add(sources.get(line), targets.get(line));
        } else {
          translator.translate(sources.get(line + step));
        }
        times[step][Math.max(0, round - WARM_UP_ROUNDS)] = System.nanoTime() - start;
      }
    }
    Report.latencies("add", times[0]);
    Report.latencies("the next new sentence", times[1]);
    Report.latencies("the one after that", times[2]);
  }
}
