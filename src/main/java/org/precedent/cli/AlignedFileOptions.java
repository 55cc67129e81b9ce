package org.precedent.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.precedent.formats.AlignedFiles;
import picocli.CommandLine.Option;

/** The options that name line-aligned files, for reading or writing. */
final class AlignedFileOptions {
  @Option(
      names = "--source",
      required = true,
      paramLabel = "FILE",
      description = "Source text, a sentence a line.")
  private Path source;

  @Option(
      names = "--target",
      required = true,
      paramLabel = "FILE",
      description = "Its translation, line by line.")
  private Path target;

  @Option(
      names = "--source-trees",
      paramLabel = "FILE",
      description = "The source's trees, in Penn brackets.")
  private @Nullable Path sourceTrees;

  @Option(
      names = "--target-trees",
      paramLabel = "FILE",
      description = "The target's trees (import only).")
  private @Nullable Path targetTrees;

  @Option(names = "--alignment", paramLabel = "FILE", description = "Word links, such as 0-0 1-2.")
  private @Nullable Path alignment;

  AlignedFiles files() {
    return new AlignedFiles(source, target, sourceTrees, targetTrees, alignment);
  }
}
