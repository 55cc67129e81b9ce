package org.precedent.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelCacheTest {
  @TempDir Path folder;
  private final AtomicInteger builds = new AtomicInteger();

  private int read(ModelCache cache, long revision) {
    ModelCache.Recipe recipe =
        new ModelCache.Recipe(
            "a table", "table/1", revision, writer -> writer.ints(builds.incrementAndGet()));
    return cache.open(recipe).ints().get(0);
  }

  @Test
  void buildsOnceForManyThreadsAndAgainForANewRevision() {
    ModelCache cache = new ModelCache(folder, Progress.SILENT);
    Parallel.forEach(8, 8, index -> assertThat(read(cache, 1)).isEqualTo(1));
    assertThat(read(cache, 2)).isEqualTo(2);
  }

  @Test
  void rebuildsADamagedFileAndClearsAwayUnfinishedOnes() throws IOException {
    List<String> notes = new ArrayList<>();
    Progress listener =
        new Progress() {
          @Override
          public void note(String message) {
            notes.add(message);
          }
        };
    ModelCache cache = new ModelCache(folder, listener);
    read(cache, 1);
    Path file = folder.resolve("a-table-1.bin");
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length - 16] ^= 4;
    Files.write(file, bytes);
    Path unfinished = Files.createFile(folder.resolve(".1-2-3-4-5.part"));
    assertThat(read(cache, 1)).isEqualTo(2);
    assertThat(notes).hasSize(2).last().asString().contains("damaged");
    assertThat(unfinished).doesNotExist();
  }

  @Test
  void aFolderThatCannotBeWrittenIsAnErrorThatNamesTheRemedy() throws IOException {
    Path unwritable = Files.createFile(folder.resolve("file")).resolve("cache");
    assertThatThrownBy(() -> read(new ModelCache(unwritable, Progress.SILENT), 1))
        .hasMessageContaining("PRECEDENT_HOME");
  }

  @Test
  void onlyOneOfTwoProcessesBuilds() throws IOException, InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            SlowBuilder.class.getName(),
            folder.toString());
    List<Process> processes = List.of(command.start(), command.start());
    List<Integer> statuses = List.of(processes.get(0).waitFor(), processes.get(1).waitFor());
    assertThat(statuses).containsExactlyInAnyOrder(10, 11);
  }

  /** Exits with 10 plus the number of builds that it ran. */
  static final class SlowBuilder {
    public static void main(String[] arguments) {
      AtomicInteger status = new AtomicInteger(10);
      ModelCache.Recipe recipe =
          new ModelCache.Recipe(
              "a table",
              "table/1",
              1,
              writer -> {
                LockSupport.parkNanos(500_000_000);
                status.incrementAndGet();
              });
      new ModelCache(Path.of(arguments[0]), Progress.SILENT).open(recipe);
      System.exit(status.get());
    }
  }

  @Test
  void findsTheUsersFolders() {
    assertThat(UserFolders.of(Map.of("HOME", "/h", "XDG_CACHE_HOME", "/c", "XDG_DATA_HOME", "x")))
        .isEqualTo(new UserFolders(Path.of("/c/precedent"), Path.of("/h/.local/share/precedent")));
    assertThat(UserFolders.of(Map.of("PRECEDENT_HOME", "/p", "XDG_CACHE_HOME", "/c")))
        .isEqualTo(new UserFolders(Path.of("/p"), Path.of("/p")));
  }
}
