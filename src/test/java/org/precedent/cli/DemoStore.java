package org.precedent.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The store of {@code examples/}, imported once for all tests of the commands and the server. */
public final class DemoStore {
  /** Tests must not change it; they work on a {@link #copyInto copy}. */
  static final Path SHARED = create();

  private DemoStore() {}

  public static Path copyInto(Path folder) throws IOException {
    Path copy = folder.resolve("store");
    try (Stream<Path> files = Files.walk(SHARED)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(SHARED.relativize(file)));
      }
    }
    return copy;
  }

  private static Path create() {
    try {
      Path folder = Files.createTempDirectory("precedent-test-");
      Path store = folder.resolve("store");
      Run.of("import", "--store", store, "--from", "en", "--to", "zh", "examples/en-zh.tsv")
          .result();
      try (Stream<Path> files = Files.walk(folder)) {
        files.forEach(file -> file.toFile().deleteOnExit());
      }
      return store;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
