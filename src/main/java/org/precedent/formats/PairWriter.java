package org.precedent.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.precedent.io.Progress;
import org.precedent.text.Language;

/** Writes pairs so that {@link PairReader} reads the same pairs back. Files are replaced whole. */
public final class PairWriter {
  private final ReadOptions languages;
  private final Progress progress;

  /** Warnings go to {@link Progress#note}. */
  public PairWriter(Language source, Language target, Progress progress) {
    this.languages = ReadOptions.of(source, target);
    this.progress = progress;
  }

  /** Writes a file in the format that its extension gives, packed if it ends in {@code .gz}. */
  public void write(Path file, List<ExportedPair> pairs) {
    progress.note("writing " + languages.source() + " to " + languages.target());
    TextFiles.writeLines(
        file, pairs.stream().map(pair -> pair.source() + "\t" + pair.target()).toList());
  }

  /** Writes line-aligned files. Target trees are not kept, so none are written. */
  public void write(AlignedFiles files, List<ExportedPair> pairs) {
    writeColumn(files.source(), pairs, ExportedPair::source);
    writeColumn(files.target(), pairs, ExportedPair::target);
    writeColumn(files.sourceTrees(), pairs, ExportedPair::sourceTree);
    writeColumn(files.alignment(), pairs, pair -> pair.alignment().toString());
  }

  private static void writeColumn(
      @Nullable Path file, List<ExportedPair> pairs, Function<ExportedPair, String> cell) {
    if (file != null) {
      TextFiles.writeLines(file, pairs.stream().map(cell).toList());
    }
  }
}
