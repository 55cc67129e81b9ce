package org.precedent.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.precedent.io.PrecedentException;

/** Finds out before long work that its result could not be written. */
final class OutputFiles {
  private OutputFiles() {}

  /** Throws if the output has no folder to go in, or would replace one of the inputs. */
  static void check(Path output, List<Path> inputs) {
    if (Files.isDirectory(output)) {
      throw new PrecedentException("cannot write " + output + ": it is a folder; name a file");
    }
    Path folder = output.toAbsolutePath().resolveSibling(".");
    if (!Files.exists(output) && !(Files.isDirectory(folder) && Files.isWritable(folder))) {
      throw new PrecedentException(
          "cannot write " + output + ": its folder is missing or read-only");
    }
    for (Path input : inputs) {
      if (isSameFile(input, output)) {
        throw new PrecedentException(
            "writing " + output + " would replace the input; name another file");
      }
    }
  }

  private static boolean isSameFile(Path first, Path second) {
    try {
      return Files.isRegularFile(first) && Files.isSameFile(first, second);
    } catch (IOException absent) {
      return false;
    }
  }
}
