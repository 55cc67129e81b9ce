package org.precedent.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.precedent.formats.ExportedPair;
import org.precedent.formats.PairCollector;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.TextPair;
import org.precedent.formats.bytes.LineReader;
import org.precedent.formats.bytes.TextFiles;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;

/** Writes CSV and TSV. */
public final class TableWriter {
  private final ReadOptions languages;

  public TableWriter(ReadOptions languages) {
    this.languages = languages;
  }

  /** With a byte-order mark, without which spreadsheets misread UTF-8. */
  public String csv(List<ExportedPair> pairs) throws IOException {
    return '\uFEFF' + quoted(pairs, ',');
  }

  /**
   * Source, tab, target. Where a spreadsheet would run a cell of such plain lines, or they would
   * read back differently, the cells are guarded and quoted under a header, as in CSV.
   */
  public String tsv(List<ExportedPair> pairs) throws IOException {
    StringBuilder plain = new StringBuilder();
    pairs.forEach(
        pair -> plain.append(pair.source()).append('\t').append(pair.target()).append('\n'));
    String text = plain.toString();
    boolean inert =
        pairs.stream()
            .flatMap(pair -> Stream.of(pair.source(), pair.target()))
            .allMatch(ExportedTable::staysTextUnquoted);
    return inert && readsBack(text, pairs) ? text : quoted(pairs, '\t');
  }

  private boolean readsBack(String text, List<ExportedPair> pairs) {
    InputStream in = new ByteArrayInputStream(text.getBytes(UTF_8));
    try (LineReader lines = TextFiles.open(in, "export.tsv", languages.text())) {
      PairCollector collected = new PairCollector();
      TableReader reader = new TableReader(languages, false, Progress.SILENT, collected);
      DelimitedText.read(lines, languages, Integer.MAX_VALUE, reader::read);
      List<TextPair> read = collected.contents().entries();
      return read.size() == pairs.size()
          && IntStream.range(0, read.size())
              .allMatch(
                  i ->
                      read.get(i).source().equals(pairs.get(i).source())
                          && read.get(i).target().equals(pairs.get(i).target()));
    } catch (PrecedentException e) {
      return false;
    }
  }

  /** Every cell is quoted, so that no spreadsheet splits one at its locale's own delimiter. */
  private String quoted(List<ExportedPair> pairs, char delimiter) throws IOException {
    StringBuilder text = new StringBuilder();
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setRecordSeparator('\n')
            .setQuoteMode(QuoteMode.ALL)
            .get();
    try (CSVPrinter printer = new CSVPrinter(text, format)) {
      printer.printRecord(ExportedTable.header(languages));
      for (ExportedPair pair : pairs) {
        printer.printRecord(ExportedTable.guard(pair.source()), ExportedTable.guard(pair.target()));
      }
    }
    return text.toString();
  }
}
