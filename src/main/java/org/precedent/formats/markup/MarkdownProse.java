package org.precedent.formats.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Document;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.precedent.formats.Limits;
import org.precedent.formats.bytes.SourceText;
import org.precedent.formats.join.TextLines;
import org.precedent.formats.units.ConflictMarkers;
import org.precedent.io.PrecedentException;

/** Finds the prose of a Markdown file. Emphasis, links and code stay in a passage, as Markdown. */
final class MarkdownProse {
  private static final Parser PARSER =
      Parser.builder()
          .extensions(List.of(TablesExtension.create()))
          .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
          .build();

  /** A line that tells a site generator what to do, such as {@code :::tip}. */
  private static final Pattern DIRECTIVE =
      Pattern.compile("(?::::|!!!|\\[!\\w++]).*|\\{[{%].*[%}]}|\\{:.*}|\\[(?:\\[_?)?(?i:toc)_?]++");

  /** The box of a task, or the label of a footnote. */
  private static final Pattern LABEL = Pattern.compile("\\[[ xX]] ++|\\[\\^[^\\]\\s]{1,50}]: *+");

  private static final Pattern HEADING_ID = Pattern.compile(" \\{#[^{}]++}\\z");
  private static final Pattern BLOCK_MARK =
      Pattern.compile("^(?:\\d{1,9}(?=[.)](?: |$))|(?=[-+*] |#++(?: |$)|>|[-=_]++$|```|~~~))");
  private static final Pattern TAG = Pattern.compile("(?<!\\\\)</?[A-Za-z!?][^<>]*+>?");
  private static final Pattern PIPE = Pattern.compile("(?<!\\\\)\\|");

  private record Line(int start, int end) {}

  private final SourceText file;
  private final String text;
  private final List<Passage> passages = new ArrayList<>();

  /** Where the plain words are, by their start. */
  private final NavigableMap<Integer, String> words = new TreeMap<>();

  /** The labels to add to links such as {@code [guide]}, whose text is also their name. */
  private final NavigableMap<Integer, String> labels = new TreeMap<>();

  private MarkdownProse(SourceText file) {
    this.file = file;
    text = file.text();
  }

  static List<Passage> of(SourceText file) {
    MarkdownProse prose = new MarkdownProse(file);
    FrontMatter front = FrontMatter.of(file.text());
    prose.passages.addAll(front.passages());
    Node document;
    try {
      document = PARSER.parse(front.blanked(file.text()));
    } catch (StackOverflowError e) {
      // The parser has no limit of its own for emphasis within emphasis.
      throw prose.tooDeep(0);
    }
    prose.visit(document, 0);
    return prose.passages;
  }

  private void visit(Node node, int depth) {
    if (node.getSourceSpans().isEmpty() && !(node instanceof Document)) {
      return;
    }
    if (depth > Limits.NESTING) {
      throw tooDeep(start(node));
    }
    for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
      visit(child, depth + 1);
    }
    if (node instanceof Paragraph || node instanceof Heading) {
      // A block of code may show such markers on purpose.
      ConflictMarkers.refuse(file, start(node), end(node));
    }
    if (node instanceof Text plain && !isAddress(plain)) {
      words.put(start(node), plain.getLiteral());
    } else if (node instanceof Link || node instanceof Image) {
      addLabel(node);
    } else if (node instanceof Paragraph) {
      addParagraph(node);
    } else if (node instanceof Heading || node instanceof TableCell) {
      addLine(node);
    } else if (node instanceof HtmlBlock && node.getParent() instanceof Document) {
      passages.addAll(
          HtmlFormat.passages(text.substring(start(node), end(node)), start(node), file.charset()));
    }
  }

  private static boolean isAddress(Text plain) {
    return plain.getLiteral().strip().matches("(?:https?://|www\\.)\\S*+");
  }

  private void addLabel(Node link) {
    String written = text.substring(start(link), end(link)).replaceFirst("^!", "");
    if (written.matches("\\[[^^\\[\\]][^\\[\\]]*+](?:\\[])?")) {
      String label = Passage.flowed(written.substring(1, written.indexOf(']')));
      boolean collapsed = written.endsWith("[]");
      labels.put(end(link) - (collapsed ? 1 : 0), collapsed ? label : "[" + label + "]");
    }
  }

  /** The lines of a paragraph flow together, but for a hard break or a line that is no prose. */
  private void addParagraph(Node paragraph) {
    List<Line> run = new ArrayList<>();
    boolean formula = false;
    for (SourceSpan span : paragraph.getSourceSpans()) {
      String written =
          text.substring(span.getInputIndex(), span.getInputIndex() + span.getLength());
      String line = written.strip();
      int start = span.getInputIndex() + written.indexOf(line);
      Matcher label = LABEL.matcher(line);
      boolean labelled = label.lookingAt();
      boolean fence = line.startsWith("$$");
      boolean prose = !formula && !fence && !DIRECTIVE.matcher(line).matches();
      formula ^= line.equals("$$");
      if (!prose || labelled) {
        add(run, false);
      }
      if (prose) {
        boolean slash = line.endsWith("\\") && !line.endsWith("\\\\");
        run.add(
            new Line(
                start + (labelled ? label.end() : 0), start + line.length() - (slash ? 1 : 0)));
        if (slash || written.endsWith("  ")) {
          add(run, false);
        }
      }
    }
    add(run, false);
  }

  private void addLine(Node node) {
    Node first = node.getFirstChild();
    Node last = node.getLastChild();
    if (first != null && !first.getSourceSpans().isEmpty() && !last.getSourceSpans().isEmpty()) {
      // Within a cell the parser's offsets are wrong after an escaped bar.
      boolean cell = node instanceof TableCell;
      int from = start(cell ? node : first);
      String line = text.substring(from, end(cell ? node : last));
      String content = HEADING_ID.matcher(line).replaceFirst("").strip();
      int start = from + line.indexOf(content);
      add(new ArrayList<>(List.of(new Line(start, start + content.length()))), cell);
    }
  }

  /** Makes a passage of some lines, if they have words, and empties the list. */
  private void add(List<Line> lines, boolean cell) {
    if (lines.isEmpty()) {
      return;
    }
    int start = lines.get(0).start();
    int end = lines.get(lines.size() - 1).end();
    String source = String.join(" ", lines.stream().map(this::labelled).toList());
    lines.clear();
    // The words may start in the label before the passage.
    Map.Entry<Integer, String> before = words.floorEntry(start);
    int from =
        before != null && before.getKey() + before.getValue().length() > start
            ? before.getKey()
            : start;
    if (start < end
        && Passage.hasLetters(source)
        && words.subMap(from, end).values().stream().anyMatch(Passage::hasLetters)) {
      passages.add(
          new Passage(
              start,
              end,
              source,
              "markdown",
              (translation, document) -> Optional.of(spell(translation, source, cell))));
    }
  }

  private String labelled(Line line) {
    StringBuilder written = new StringBuilder(text.substring(line.start(), line.end()));
    labels
        .subMap(line.start(), false, line.end(), true)
        .descendingMap()
        .forEach((at, label) -> written.insert(at - line.start(), label));
    return oneLine(written.toString());
  }

  /** A translation on one line, which starts no block and brings no HTML that its source lacks. */
  private static String spell(String translation, String source, boolean cell) {
    String line = oneLine(translation.strip());
    line =
        TAG.matcher(line)
            .replaceAll(
                tag ->
                    Matcher.quoteReplacement(
                        (source.contains(tag.group()) ? "" : "\\") + tag.group()));
    if (cell) {
      return PIPE.matcher(line).replaceAll("\\\\|");
    }
    return BLOCK_MARK.matcher(source).lookingAt()
        ? line
        : BLOCK_MARK.matcher(line).replaceFirst("$0\\\\");
  }

  private static String oneLine(String text) {
    return text.replaceAll("[\\r\\n]\\s*+", " ");
  }

  private PrecedentException tooDeep(int offset) {
    return TextLines.error(
        file,
        offset,
        "the Markdown is nested deeper than the limit of " + Limits.NESTING + "; flatten it");
  }

  private static int start(Node node) {
    return node.getSourceSpans().get(0).getInputIndex();
  }

  private static int end(Node node) {
    SourceSpan last = node.getSourceSpans().get(node.getSourceSpans().size() - 1);
    return last.getInputIndex() + last.getLength();
  }
}
