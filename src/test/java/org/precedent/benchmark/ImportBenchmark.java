package org.precedent.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.precedent.ExampleBase;
import org.precedent.io.Progress;
import org.precedent.store.StoreSettings;
import org.precedent.text.Language;

/** Times each stage of an import. Arguments: the store, then the files. */
public final class ImportBenchmark implements Progress {
  private String stage = "Reading";
  private long stageStart = System.nanoTime();

  private ImportBenchmark() {}

  @Override
  public synchronized void stage(String name, long total) {
    Report.seconds(stage, stageStart);
    stage = name;
    stageStart = System.nanoTime();
  }

  public static void main(String[] arguments) throws IOException {
    long start = System.nanoTime();
    ImportBenchmark timer = new ImportBenchmark();
    StoreSettings usual = StoreSettings.defaults();
    ExampleBase base =
        ExampleBase.openOrCreate(
            Path.of(arguments[0]),
            Language.ENGLISH,
            Language.CHINESE,
            new StoreSettings(usual.threads(), timer, usual.patience()));
    List<Path> files = Arrays.stream(arguments).skip(1).map(Path::of).toList();
    base.importFiles(files);
    timer.stage("", 0);
    Report.seconds("in all", start);
    Report.line(
        "store",
        "%,d examples, %d MB",
        base.statistics().examples(),
        base.statistics().bytes() >> 20);
    Report.peakMemory();
  }
}
