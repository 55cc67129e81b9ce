package org.precedent.formats.terms;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.precedent.formats.PairCollector;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.Reading;
import org.precedent.formats.TextPair;
import org.precedent.formats.bytes.TextFiles;
import org.precedent.formats.files.PairReader;
import org.precedent.formats.table.DelimitedText;
import org.precedent.formats.table.Table;
import org.precedent.formats.table.TableReader;
import org.precedent.io.Progress;

/** Reads dictionaries and glossaries. */
public final class TermReader {
  private final ReadOptions options;
  private final Progress progress;

  /** Warnings go to {@link Progress#note}. */
  public TermReader(ReadOptions options, Progress progress) {
    this.options = options;
    this.progress = progress;
  }

  /** Reads CC-CEDICT in the options' direction, or any file of pairs. */
  public Reading<DictionaryEntry> readDictionary(Path file) {
    if (!PairReader.isTextTable(file)) {
      return ranked(new PairReader(options, progress).read(file));
    }
    List<String> lines = TextFiles.readLines(file, options.text());
    if (Cedict.recognizes(lines)) {
      return Cedict.read(file.toString(), lines, options);
    }
    Table table = DelimitedText.read(file.toString(), lines, options);
    PairCollector pairs = new PairCollector();
    new TableReader(options, false, progress, pairs).read(table);
    return ranked(pairs.contents());
  }

  /** Reads any file of pairs. In a table, a term without a translation is never translated. */
  public Reading<GlossaryTerm> readGlossary(Path file) {
    Reading<TextPair> pairs = new PairReader(options, true, progress).read(file);
    return new Reading<>(
        pairs.entries().stream()
            .map(
                pair ->
                    new GlossaryTerm(pair.source().strip(), pair.target().strip(), pair.origin()))
            .toList(),
        pairs.skipped());
  }

  /** Ranks the translations of each word in the order that the file lists them. */
  private static Reading<DictionaryEntry> ranked(Reading<TextPair> pairs) {
    Map<String, Integer> senses = new HashMap<>();
    List<DictionaryEntry> entries = new ArrayList<>();
    for (TextPair pair : pairs.entries()) {
      String source = pair.source().strip();
      int rank = senses.merge(source, 1, Integer::sum) - 1;
      entries.add(new DictionaryEntry(source, pair.target().strip(), rank));
    }
    return new Reading<>(entries, pairs.skipped());
  }
}
