package org.precedent.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.precedent.formats.bytes.TextFiles;
import org.precedent.io.PrecedentException;
import picocli.CommandLine.Option;

/** The option and the rule by which no command's output destroys a file. */
final class OutputFile {
  @Option(names = "--force", description = "Replace an output that is there and differs.")
  boolean force;

  /** Finds out before long work that the output could not be written, or is one of the inputs. */
  static void check(Path output, List<Path> inputs) {
    if (Files.isDirectory(output)) {
      throw new PrecedentException("cannot write " + output + ": it is a folder; name a file");
    }
    Path existing = output.toAbsolutePath();
    while (existing.getParent() != null && !Files.exists(existing)) {
      existing = existing.getParent();
    }
    if (!Files.exists(output) && !(Files.isDirectory(existing) && Files.isWritable(existing))) {
      throw new PrecedentException(
          "cannot write %s: %s is read-only, or no folder".formatted(output, existing));
    }
    for (Path input : inputs) {
      if (isSameFile(input, output)) {
        throw new PrecedentException(
            "writing " + output + " would replace the input; name another file");
      }
    }
  }

  /**
   * Has a writer make the output, and any folders above it. Without --force, a file that is there
   * and has other content is kept, and that is an error.
   */
  <T> T write(Path output, Function<Path, T> writer) {
    try {
      Path folder = output.toAbsolutePath().resolveSibling("");
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      if (force || !Files.isRegularFile(output) || Files.size(output) == 0) {
        return writer.apply(output);
      }
      // The name ends as the output's does, since that chooses the format.
      Path trial = Files.createTempFile("precedent", "-" + output.getFileName());
      try {
        T result = writer.apply(trial);
        if (Files.mismatch(trial, output) >= 0) {
          throw new PrecedentException(
              output + " is there and differs; name another output, or replace it with --force");
        }
        return result;
      } finally {
        Files.deleteIfExists(trial);
      }
    } catch (IOException e) {
      throw new PrecedentException("cannot write " + output + ": " + e, e);
    }
  }

  void writeLines(Path output, List<String> lines) {
    write(
        output,
        file -> {
          TextFiles.writeLines(file, lines);
          return file;
        });
  }

  private static boolean isSameFile(Path first, Path second) {
    try {
      return Files.isRegularFile(first) && Files.isSameFile(first, second);
    } catch (IOException absent) {
      return false;
    }
  }
}
