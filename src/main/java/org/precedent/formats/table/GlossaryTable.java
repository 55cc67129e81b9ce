package org.precedent.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.precedent.formats.Excerpt;
import org.precedent.formats.LanguageTags;
import org.precedent.formats.Position;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.TextPair;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.bytes.SourceText;
import org.precedent.formats.bytes.SourceText.Edit;
import org.precedent.io.PrecedentException;
import org.precedent.text.Language;
import org.precedent.text.message.Message;

/**
 * A TSV or CSV file with a column for each language, as one pair of languages sees it. Only the
 * headings say which column is whose, since a guess could give one language another's terms.
 */
public final class GlossaryTable {
  /** How far down the header may be. */
  private static final int TITLE_ROWS = 10;

  /** The {@link Language#closeness} of the language itself, and of one without its region. */
  private static final int SAME = 3;

  private static final int GENERAL = 2;

  private static final Pattern LINE = Pattern.compile("[^\n]*+\n|[^\n]++");
  private static final Pattern LINE_OF_OLD_MAC = Pattern.compile("[^\r]*+\r|[^\r]++");

  private final ReadOptions options;
  private final Map<String, Language> codes;
  private final SourceText text;
  private final List<MatchResult> lines;
  private final DelimitedText.Dialect dialect;
  private final Headings headings;
  private final Table.Row header;
  private final List<Table.Row> rows;
  private final int sourceColumn;

  /**
   * Reads a glossary. An empty file is one that has only the source's heading.
   *
   * @param codes the languages of headings that are the project's own, such as "cn"
   */
  public GlossaryTable(FileContent file, ReadOptions options, Map<String, Language> codes) {
    this.options = options;
    this.codes = codes;
    SourceText read = SourceText.decode(file, options.text());
    text =
        read.text().isBlank()
            ? new SourceText(file.name(), options.source() + "\n", UTF_8, false)
            : read;
    Pattern line = text.lineEnd().equals("\r") ? LINE_OF_OLD_MAC : LINE;
    lines = line.matcher(text.text()).results().toList();
    List<String> texts = lines.stream().map(it -> it.group().replaceAll("[\r\n]", "")).toList();
    dialect = DelimitedText.dialect(file.name(), texts, options);
    headings = new Headings(options);
    List<Table.Row> all = DelimitedText.read(file.name(), texts, options).rows();
    header =
        all.stream()
            .limit(TITLE_ROWS)
            .filter(row -> !sourceColumns(row).isEmpty())
            .min(Comparator.comparing(row -> row.filled() < 2))
            .orElseThrow(this::lacksHeader);
    rows = all.stream().filter(row -> row.line() > header.line()).toList();
    sourceColumn = sourceColumns(header).get(0);
    if (headings.targetColumns(header).stream()
        .anyMatch(column -> Headings.isTargetRole(header.cell(column)))) {
      throw lacksHeader();
    }
  }

  private PrecedentException lacksHeader() {
    return new Position(text.file(), 1)
        .error(
            "a project's glossary needs a first row that gives each column's language, such as %s, de and fr"
                .formatted(options.source()));
  }

  private List<Integer> sourceColumns(Table.Row row) {
    List<Integer> own = columns(row, options.source());
    return own.isEmpty() ? headings.sourceColumns(row) : own;
  }

  /** The columns that serve a language, the closest first: pt-BR and then pt, but never pt-PT. */
  private List<Integer> columns(Table.Row row, Language language) {
    return IntStream.range(0, row.cells().size())
        .filter(column -> closeness(row.cell(column), language) >= GENERAL)
        .boxed()
        .sorted(Comparator.comparing(column -> -closeness(row.cell(column), language)))
        .toList();
  }

  private int closeness(String heading, Language language) {
    Optional<Language> named =
        Optional.ofNullable(codes.get(heading)).or(() -> new LanguageTags().parse(heading));
    if (named.isPresent()) {
      return language.closeness(named.get());
    }
    String name = Locale.forLanguageTag(language.tag()).getDisplayName(Locale.ENGLISH);
    return heading.equalsIgnoreCase(name) ? SAME : headings.names(heading, language) ? GENERAL : 0;
  }

  private List<Integer> targetColumns() {
    return columns(header, options.target()).stream().filter(it -> it != sourceColumn).toList();
  }

  /**
   * Each term with its translation. A language without a column has none, nor has an empty cell.
   */
  public List<TextPair> terms() {
    List<Integer> columns = targetColumns();
    List<TextPair> terms = new ArrayList<>();
    for (Table.Row row : rows) {
      String term = cell(row, sourceColumn);
      // Tables that were joined end to end repeat their header.
      if (!term.isEmpty() && !row.cells().equals(header.cells())) {
        Position origin = new Position(text.file(), row.line());
        columns.stream()
            .map(column -> cell(row, column))
            .filter(translation -> !translation.isEmpty())
            .findFirst()
            .ifPresent(found -> terms.add(new TextPair(Message.of(term), found, origin, null)));
      }
    }
    return terms;
  }

  private static String cell(Table.Row row, int column) {
    return ExportedTable.unguard(row.cell(column)).strip();
  }

  /**
   * The file with one term's translation set, and with a row and a column for it if need be. Every
   * other byte stays as it is.
   *
   * @param translation an empty string clears the cell
   */
  public byte[] with(String term, String translation) {
    List<Edit> edits = new ArrayList<>();
    int column =
        targetColumns().stream()
            .filter(it -> closeness(header.cell(it), options.target()) == SAME)
            .findFirst()
            .orElse(-1);
    if (column < 0) {
      column = rows.stream().mapToInt(GlossaryTable::width).reduce(width(header), Math::max);
      edits.add(setting(header, column, options.target().tag()));
    }
    List<Table.Row> own =
        rows.stream().filter(row -> cell(row, sourceColumn).equalsIgnoreCase(term)).toList();
    for (Table.Row row : own) {
      edits.add(setting(row, column, translation));
    }
    if (own.isEmpty()) {
      edits.add(newRow(term, column, translation));
    }
    byte[] changed = text.adopting(edits).orElseThrow(() -> cannotHold(term, translation));
    // Quotation marks in a new cell can change how the whole of a TSV file is read.
    List<TextPair> after =
        new GlossaryTable(new FileContent(text.file(), changed), options, codes).terms();
    boolean holds =
        after.stream()
            .anyMatch(it -> it.source().equalsIgnoreCase(term) && it.target().equals(translation));
    if (!(holds || translation.isEmpty()) || !without(term, after).equals(without(term, terms()))) {
      throw cannotHold(term, translation);
    }
    return changed;
  }

  private static List<TextPair> without(String term, List<TextPair> terms) {
    return terms.stream().filter(it -> !it.source().equalsIgnoreCase(term)).toList();
  }

  private PrecedentException cannotHold(String term, String translation) {
    return new PrecedentException(
        "%s cannot hold %s as %s; save it as UTF-8, or leave out the quotation marks"
            .formatted(text.file(), Excerpt.of(term), Excerpt.of(translation)));
  }

  /** The number of a row's cells, without the empty ones at its end. */
  private static int width(Table.Row row) {
    return IntStream.range(0, row.cells().size())
            .filter(column -> !row.cell(column).isEmpty())
            .max()
            .orElse(-1)
        + 1;
  }

  private Edit newRow(String term, int column, String translation) {
    int width = Math.max(header.cells().size(), Math.max(column, sourceColumn) + 1);
    String row =
        IntStream.range(0, width)
            .mapToObj(it -> it == sourceColumn ? term : it == column ? translation : "")
            .map(this::written)
            .collect(Collectors.joining(String.valueOf(dialect.delimiter())));
    boolean ended = text.text().endsWith("\n") || text.text().endsWith("\r");
    return Edit.insert(text.text().length(), (ended ? "" : "\n") + row + "\n");
  }

  /** The edit that replaces one cell, or lengthens a row that is too short to have it. */
  private Edit setting(Table.Row row, int column, String value) {
    String delimiter = String.valueOf(dialect.delimiter());
    String quoted = dialect.quoted() ? "(?: *+(?:\"[^\"]*+\")++)?" : "";
    Matcher cell =
        Pattern.compile(quoted + "[^\r\n" + Pattern.quote(delimiter) + "]*+").matcher(text.text());
    int start = lines.get(row.line() - 1).start();
    for (int index = 0; cell.find(start) && index < column; index++) {
      if (!text.text().startsWith(delimiter, cell.end())) {
        return Edit.insert(cell.end(), delimiter.repeat(column - index) + written(value));
      }
      start = cell.end() + 1;
    }
    return new Edit(cell.start(), cell.end(), written(value));
  }

  /** In a quoted TSV file every cell is quoted, since one bare cell would make the marks text. */
  private String written(String cell) {
    String guarded = ExportedTable.guard(cell);
    boolean quoted =
        dialect.quoted()
            && !cell.isEmpty()
            && (dialect.delimiter() == '\t' || cell.matches("(?s).*[\",;].*"));
    return quoted ? '"' + guarded.replace("\"", "\"\"") + '"' : guarded;
  }
}
