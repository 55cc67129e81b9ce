package org.precedent.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.precedent.io.Progress;

/** Reads dictionaries and glossaries. */
public final class TermReader {
  private final ReadOptions options;
  private final Progress progress;

  public TermReader(ReadOptions options, Progress progress) {
    this.options = options;
    this.progress = progress;
  }

  /** Reads CC-CEDICT in the options' direction, or any file of pairs. */
  public Contents<DictionaryEntry> readDictionary(Path file) {
    Contents<TextPair> pairs = new PairReader(options, progress).read(file);
    Map<String, Integer> senses = new HashMap<>();
    List<DictionaryEntry> entries = new ArrayList<>();
    for (TextPair pair : pairs.entries()) {
      int rank = senses.merge(pair.source(), 1, Integer::sum) - 1;
      entries.add(new DictionaryEntry(pair.source(), pair.target(), rank));
    }
    return new Contents<>(entries, pairs.skipped());
  }

  /** Reads any file of pairs. A term without a translation is one that is never translated. */
  public Contents<GlossaryTerm> readGlossary(Path file) {
    Contents<TextPair> pairs = new PairReader(options, progress).read(file);
    return new Contents<>(
        pairs.entries().stream()
            .map(pair -> new GlossaryTerm(pair.source(), pair.target(), pair.origin()))
            .toList(),
        pairs.skipped());
  }
}
