package org.precedent.formats.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.precedent.formats.Blanks;
import org.precedent.formats.FileNames;
import org.precedent.formats.Position;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.bytes.LineReader;
import org.precedent.io.PrecedentException;

/** Splits CSV and TSV into cells. */
public final class DelimitedText {
  /**
   * Stands for a stray CR, which the CSV parser would take for the end of a row. Decoded text never
   * has two high surrogates together.
   */
  private static final String STRAY_RETURN = "\uD800\uD800";

  private static final Pattern BARE_RETURN = Pattern.compile("\r(?!$)", Pattern.UNIX_LINES);
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

  private static final int SAMPLE_LINES = 200;

  /**
   * How a file is written.
   *
   * @param exported whether it has the header of an export
   * @param keepsReturns whether a CR before a line's end is text
   */
  record Dialect(char delimiter, boolean exported, boolean keepsReturns, boolean quoted) {}

  private final String file;
  private final List<String> lines;
  private final ReadOptions options;
  private final boolean csv;

  /** How many lines of the file came before these. */
  private final int offset;

  private DelimitedText(String file, List<String> lines, int offset, ReadOptions options) {
    this.lines = new ArrayList<>(lines);
    this.file = file;
    this.offset = offset;
    this.options = options;
    this.csv = FileNames.extension(file).equals("csv");
  }

  /** Hands on the table in parts of about {@code linesAtOnce}. The first decides the dialect. */
  public static void read(
      LineReader reader, ReadOptions options, int linesAtOnce, Consumer<Table> parts) {
    Dialect dialect = null;
    int offset = 0;
    while (true) {
      List<String> lines = part(reader, linesAtOnce, dialect == null || dialect.quoted());
      if (lines.isEmpty()) {
        return;
      }
      DelimitedText text = new DelimitedText(reader.origin().file(), lines, offset, options);
      dialect = dialect == null ? text.dialect() : dialect;
      parts.accept(text.table(dialect));
      offset += lines.size();
    }
  }

  public static Table read(String file, List<String> lines, ReadOptions options) {
    DelimitedText text = new DelimitedText(file, lines, 0, options);
    return text.table(text.dialect());
  }

  static Dialect dialect(String file, List<String> lines, ReadOptions options) {
    return new DelimitedText(file, lines, 0, options).dialect();
  }

  /**
   * The next lines. They run on to the end of a quoted cell, but not for ever after a stray mark.
   */
  private static List<String> part(LineReader reader, int size, boolean quoted) {
    List<String> lines = new ArrayList<>();
    boolean open = false;
    while (lines.size() < (open ? 2L * size : size)) {
      String line = reader.readWithReturns();
      if (line == null) {
        break;
      }
      lines.add(line);
      open ^= quoted && line.chars().filter(c -> c == '"').count() % 2 == 1;
    }
    return lines;
  }

  private Dialect dialect() {
    char delimiter = delimiter();
    boolean exported = !lines.isEmpty() && ExportedTable.isHeader(lines.get(0));
    // An export ends its rows with LF, so unless it was converted a CR in its cells is text.
    return new Dialect(
        delimiter,
        exported,
        exported && !lines.get(0).endsWith("\r"),
        exported || delimiter != '\t' || SpreadsheetQuoting.isUsedIn(lines));
  }

  private Table table(Dialect dialect) {
    char delimiter = dialect.delimiter();
    if (!dialect.keepsReturns()) {
      lines.replaceAll(LineReader::withoutReturns);
    }
    UnaryOperator<String> clean = dialect.exported() ? ExportedTable::unguard : Blanks::strip;
    if (dialect.quoted()) {
      List<Table.Row> rows = parseQuoted(delimiter, clean);
      if (delimiter != '\t' && options.columns() == null) {
        checkWidths(rows, delimiter);
      }
      return new Table(file, "", rows);
    }
    List<Table.Row> rows = new ArrayList<>();
    for (int index = 0; index < lines.size(); index++) {
      if (!lines.get(index).isBlank()) {
        rows.add(
            row(
                offset + index + 1,
                Arrays.stream(lines.get(index).split("\t", Table.MAX_COLUMNS)),
                clean));
      }
    }
    return new Table(file, "", rows);
  }

  private static Table.Row row(int line, Stream<String> cells, UnaryOperator<String> clean) {
    return new Table.Row(line, cells.limit(Table.MAX_COLUMNS).map(clean).toList());
  }

  private char delimiter() {
    Matcher announced =
        Pattern.compile("(?i)\"?sep=([^\"\r])\"?\r?").matcher(lines.isEmpty() ? "" : lines.get(0));
    boolean isAnnounced = announced.matches();
    if (isAnnounced) {
      lines.set(0, "");
    }
    if (options.delimiter() != null) {
      return options.delimiter();
    } else if (isAnnounced) {
      return announced.group(1).charAt(0);
    } else if (!lines.isEmpty() && ExportedTable.isHeader(lines.get(0))) {
      return lines.get(0).replaceAll("[^,;\t]", "").charAt(0);
    }
    List<String> head = lines.stream().filter(line -> !line.isBlank()).limit(SAMPLE_LINES).toList();
    if (!csv && head.stream().filter(line -> line.contains("\t")).count() * 2 >= head.size()) {
      return '\t';
    }
    List<String> unquoted =
        QUOTED.matcher(String.join("\n", head)).replaceAll("q").lines().toList();
    double tabs = regularity(unquoted, '\t');
    double commas = regularity(unquoted, ',');
    double semicolons = regularity(unquoted, ';');
    double best = Math.max(commas, semicolons);
    if ((tabs > 0 && tabs >= best) || (!csv && best <= 0.5)) {
      return '\t';
    } else if (commas == semicolons && best > 0) {
      throw new PrecedentException(
          file + " could be separated by commas or by semicolons; say which with --delimiter");
    }
    return semicolons > commas ? ';' : ',';
  }

  /**
   * The share of lines that have the commonest number of a delimiter. A line counts for less where
   * a space follows the delimiter, as it does in prose.
   */
  private static double regularity(List<String> lines, char delimiter) {
    Map<Long, Double> byCount = new HashMap<>();
    for (String line : lines) {
      long count = line.chars().filter(c -> c == delimiter).count();
      if (count > 0) {
        boolean prose = delimiter != '\t' && line.contains(delimiter + " ");
        byCount.merge(count, prose ? 0.6 : 1, Double::sum);
      }
    }
    return byCount.isEmpty() ? 0 : Collections.max(byCount.values()) / lines.size();
  }

  private List<Table.Row> parseQuoted(char delimiter, UnaryOperator<String> clean) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get();
    StringBuilder text = new StringBuilder();
    lines.forEach(
        line -> text.append(BARE_RETURN.matcher(line).replaceAll(STRAY_RETURN)).append('\n'));
    List<Table.Row> rows = new ArrayList<>();
    int line = offset + 1;
    try (CSVParser parser = CSVParser.parse(text.toString(), format)) {
      for (CSVRecord record : parser) {
        Table.Row row =
            row(line, record.stream().map(cell -> cell.replace(STRAY_RETURN, "\r")), clean);
        if (row.filled() > 0) {
          rows.add(row);
        }
        line = offset + (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new Position(file, line)
          .error(
              "a quoted cell in this row does not end where it should; close it, and write any"
                  + " quotation mark inside it twice");
    }
    return rows;
  }

  /** A delimiter left unquoted in the text would silently cut a sentence in two. */
  private void checkWidths(List<Table.Row> rows, char delimiter) {
    List<Table.Row> wide = rows.stream().filter(row -> row.filled() > 1).toList();
    if (wide.isEmpty()) {
      return;
    }
    Map<Integer, Integer> counts = new TreeMap<>();
    wide.forEach(row -> counts.merge(row.cells().size(), 1, Integer::sum));
    int width =
        new Headings(options).nameBothSides(wide.get(0))
            ? wide.get(0).cells().size()
            : Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    for (Table.Row row : rows) {
      if (row.cells().stream().skip(width).anyMatch(cell -> !cell.isBlank())) {
        throw new Position(file, row.line())
            .error(
                "this row has %s cells where %s are expected; put quotation marks around text that holds '%s', or choose the columns with --columns"
                    .formatted(row.cells().size(), width, delimiter));
      }
    }
  }
}
