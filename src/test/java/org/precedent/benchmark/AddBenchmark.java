package org.precedent.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.precedent.ExampleBase;
import org.precedent.Translator;

/** Times corrections in a running process. Arguments: a store to change, sources, translations. */
public final class AddBenchmark {
  private static final int WARM_UP = 30;
  private static final int MEASURED = 200;

  private AddBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    ExampleBase base = ExampleBase.open(Path.of(arguments[0]));
    Translator translator = Translator.of(base);
    List<String> sources = Files.readAllLines(Path.of(arguments[1]));
    List<String> targets = Files.readAllLines(Path.of(arguments[2]));
    long[] adding = new long[MEASURED];
    long[] translating = new long[MEASURED];
    for (int line = 0; line < WARM_UP + MEASURED; line++) {
      long start = System.nanoTime();
      base.add(sources.get(line), targets.get(line));
      long added = System.nanoTime();
      translator.translate(sources.get(line + 1));
      if (line >= WARM_UP) {
        adding[line - WARM_UP] = added - start;
        translating[line - WARM_UP] = System.nanoTime() - added;
      }
    }
    Report.latencies("add", adding);
    Report.latencies("the next new sentence", translating);
  }
}
