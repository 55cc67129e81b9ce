package org.precedent.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.precedent.io.Progress;

/** Reads example pairs, and text for the language model, from users' files. */
public final class PairReader {
  private final ReadOptions options;
  private final Progress progress;

  /** Warnings go to {@link Progress#note}. */
  public PairReader(ReadOptions options, Progress progress) {
    this.options = options;
    this.progress = progress;
  }

  /** Reads a file, in the format that its extension gives, or every such file under a folder. */
  public Contents<TextPair> read(Path path) {
    PairCollector pairs = new PairCollector();
    List<String> lines = TextFiles.readLines(path, options.bothText(), progress);
    for (int index = 0; index < lines.size(); index++) {
      String[] cells = (lines.get(index) + "\t").split("\t", -1);
      pairs.add(cells[0], cells[1], new Origin(path.toString(), index + 1));
    }
    return pairs.contents();
  }

  /** Reads line-aligned files. */
  public Contents<TextPair> read(AlignedFiles files) {
    return new AlignedReader(options, progress).read(files);
  }

  /** Reads text in the target language, one entry for each line that is not empty. */
  public Contents<String> readMonolingual(Path file) {
    List<String> lines = TextFiles.readLines(file, options.targetText(), progress);
    return new Contents<>(
        lines.stream().map(Blanks::strip).filter(line -> !line.isEmpty()).toList(), Map.of());
  }
}
