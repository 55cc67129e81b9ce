package org.precedent.formats.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.precedent.formats.Position;
import org.precedent.formats.TextOptions;
import org.precedent.formats.bytes.TextFiles;
import org.precedent.formats.units.MessageFile;
import org.precedent.formats.units.Unit;
import org.precedent.io.AtomicFiles;
import org.precedent.io.Digest;
import org.precedent.io.PrecedentException;
import org.precedent.text.message.Message;

/**
 * The file that says which translations are drafts, and which source each was made for. It serves
 * formats that have no mark of their own. It is sorted and has a line for each entry, so that
 * version control can merge it.
 */
public final class Ledger {
  static final String FILE_NAME = ".precedent-ledger";

  private static final int DIGITS = 6;

  /** A ledger lies above the folder that names a language, which may be this far from a file. */
  private static final int LEVELS = 5;

  /** Stands for a source of which it is only known that it was another one. */
  static final String OTHER_SOURCE = "0".repeat(DIGITS);

  private static final String HEADING =
      """
      # Written by Precedent; commit it. A line has an entry's key, a hash of the source that it was
      # translated from, a hash of the translation, and a mark if nobody has reviewed it.
      # To accept a draft or a stale entry, edit its translation or delete its line.
      """;

  private static final Pattern LINE =
      Pattern.compile(
          "(.*?)\\s+(\\p{XDigit}{6})\\s+(\\p{XDigit}{6})(?:\\s+(draft|outside))?", Pattern.DOTALL);

  /** Who wrote a translation. */
  enum Author {
    PERSON,
    DRAFT,
    OUTSIDE
  }

  /** What is known of one translation. A key may have several lines, as after a merge. */
  record Line(String key, String source, String translation, Author author) {
    private static final Comparator<Line> ORDER =
        Comparator.comparing(Line::key)
            .thenComparing(Line::translation)
            .thenComparing(Line::author)
            .thenComparing(Line::source);

    static Line of(Unit unit, Author author) {
      return new Line(
          printable(unit.key()),
          Digest.of(unit.messages().stream().map(Message::text).distinct(), DIGITS),
          Digest.of(unit.translations().stream(), DIGITS),
          author);
    }

    Line madeFor(String otherSource) {
      return new Line(key, otherSource, translation, author);
    }

    @Override
    public String toString() {
      String mark = author == Author.PERSON ? "" : " " + author.name().toLowerCase(Locale.ROOT);
      return key + " " + source + " " + translation + mark;
    }
  }

  private final Path file;
  private final SortedMap<String, SortedSet<Line>> sections = new TreeMap<>();

  private Ledger(Path file) {
    this.file = file;
  }

  /** Reads the ledger of a folder, which is empty if there is none. */
  public static Ledger in(Path folder) {
    Ledger ledger = new Ledger(folder.resolve(FILE_NAME));
    if (Files.isSymbolicLink(ledger.file)) {
      throw new PrecedentException(ledger.file + " is a link; put the file itself there");
    }
    if (Files.exists(ledger.file) && ledger.file.toFile().length() > 0) {
      ledger.parse(TextFiles.readLines(ledger.file, TextOptions.DEFAULT));
    }
    return ledger;
  }

  /** The nearest ledger that has lines about a translated file, if any has. */
  public static Optional<Ledger> about(Path translated) {
    Path file = translated.toAbsolutePath().normalize();
    return Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent)
        .limit(LEVELS)
        .map(Ledger::in)
        .filter(ledger -> !ledger.lines(file).isEmpty())
        .findFirst();
  }

  /** The messages of a translated file, with the marks that this ledger has for them. */
  public MarkedFile mark(Path translated, MessageFile messages) {
    return new MarkedFile(this, translated, messages);
  }

  private void parse(List<String> lines) {
    SortedSet<Line> section = null;
    for (int i = 0; i < lines.size(); i++) {
      String text = lines.get(i).strip();
      Matcher line = LINE.matcher(text);
      if (section != null && line.matches()) {
        String mark = line.group(4) == null ? "person" : line.group(4);
        Author author = Author.valueOf(mark.toUpperCase(Locale.ROOT));
        section.add(new Line(line.group(1), line.group(2), line.group(3), author));
      } else if (text.startsWith("[") && text.endsWith("]")) {
        section =
            sections.computeIfAbsent(
                text.substring(1, text.length() - 1), name -> new TreeSet<>(Line.ORDER));
      } else if (!text.isEmpty() && !text.startsWith("#")) {
        throw new Position(file.toString(), i + 1)
            .error("this is not a line of a ledger; after a merge, keep the lines of both sides");
      }
    }
  }

  /** The lines of a translated file. */
  List<Line> lines(Path translated) {
    return List.copyOf(sections.getOrDefault(name(translated), new TreeSet<>(Line.ORDER)));
  }

  /** Gives a translated file these lines, and writes the ledger unless it had them already. */
  void put(Path translated, Collection<Line> lines) {
    SortedSet<Line> sorted = new TreeSet<>(Line.ORDER);
    sorted.addAll(lines);
    if (List.copyOf(sorted).equals(lines(translated))) {
      return;
    }
    sections.put(name(translated), sorted);
    StringBuilder text = new StringBuilder(HEADING);
    sections.forEach(
        (name, section) -> {
          if (!section.isEmpty()) {
            text.append("\n[").append(name).append("]\n");
            section.forEach(line -> text.append(line).append('\n'));
          }
        });
    AtomicFiles.write(file, out -> out.write(text.toString().getBytes(UTF_8)));
  }

  private String name(Path translated) {
    Path folder = file.toAbsolutePath().normalize().resolveSibling("");
    String relative = folder.relativize(translated.toAbsolutePath().normalize()).toString();
    return printable(relative.replace(file.getFileSystem().getSeparator(), "/"));
  }

  /** Escapes what would break a line or be trimmed from it. */
  private static String printable(String key) {
    StringBuilder text = new StringBuilder(key.isEmpty() ? "\\0" : "");
    for (int i = 0; i < key.length(); i++) {
      char c = key.charAt(i);
      boolean plain = c == ' ' ? i > 0 && i < key.length() - 1 : !Character.isWhitespace(c);
      if (plain && c != '\\' && !Character.isISOControl(c)) {
        text.append(c);
      } else {
        text.append("\\u%04x".formatted((int) c));
      }
    }
    return text.toString();
  }
}
