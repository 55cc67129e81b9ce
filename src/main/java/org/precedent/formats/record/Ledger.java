package org.precedent.formats.record;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.precedent.formats.Position;
import org.precedent.formats.units.Unit;
import org.precedent.io.AtomicFiles;
import org.precedent.io.Digest;
import org.precedent.io.PrecedentException;

/**
 * Migrates a {@code .precedent-ledger} into the record. A ledger has a section for each translated
 * file, and in it a line for each entry: the key, a hash of the source that it was translated from,
 * a hash of the translation, and "draft" or "outside" if nobody has reviewed it. Hashes cannot be
 * turned into texts, so a section moves when its file is next saved.
 */
final class Ledger {
  private static final String FILE_NAME = ".precedent-ledger";
  private static final int DIGITS = 6;

  /** A ledger lies above the folder that names a language, which may be this far from a file. */
  private static final int LEVELS = 5;

  private static final Pattern LINE =
      Pattern.compile(
          "(.*?)\\s+(\\p{XDigit}{6})\\s+(\\p{XDigit}{6})(?:\\s+(draft|outside))?", Pattern.DOTALL);
  private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})|^\\\\0$");

  private record Line(String text, String key, String source, String translation, String mark) {}

  private record Section(String heading, List<Line> lines) {}

  private final Path file;
  private final Map<String, Section> sections = new LinkedHashMap<>();

  Ledger(Path file, List<String> texts) {
    this.file = file;
    Section section = null;
    for (int index = 0; index < texts.size(); index++) {
      String text = texts.get(index).strip();
      Matcher line = LINE.matcher(text);
      if (section != null && line.matches()) {
        String mark = Objects.requireNonNullElse(line.group(4), "");
        section
            .lines()
            .add(new Line(text, unescaped(line.group(1)), line.group(2), line.group(3), mark));
      } else if (text.startsWith("[") && text.endsWith("]")) {
        section =
            sections.computeIfAbsent(
                unescaped(text.substring(1, text.length() - 1)),
                name -> new Section(text, new ArrayList<>()));
      } else if (!text.isEmpty() && !text.startsWith("#")) {
        throw new Position(file.toString(), index + 1)
            .error("this is not a line of a ledger; after a merge, keep the lines of both sides");
      }
    }
  }

  /** The ledgers above a translated file, the nearest first. */
  static Stream<Path> around(Path translated) {
    Path folder = translated.toAbsolutePath().normalize().getParent();
    return Stream.iterate(folder, Objects::nonNull, Path::getParent)
        .limit(LEVELS)
        .map(each -> each.resolve(FILE_NAME))
        .filter(Files::exists);
  }

  Path file() {
    return file;
  }

  boolean names(Path translated) {
    return sections.containsKey(name(translated));
  }

  /** The record's lines for the drafts and stale entries among a translated file's units. */
  List<RecordLine> migrate(
      Path translated, List<Unit> units, BiFunction<Unit, Unit.Form, RecordLine.Place> places) {
    // A file that was renamed since the last sync has its drafts under its former name.
    Stream<Line> lines =
        sections.entrySet().stream()
            .filter(
                section ->
                    names(translated)
                        ? section.getKey().equals(name(translated))
                        : !exists(section.getKey()))
            .flatMap(section -> section.getValue().lines().stream());
    Map<String, List<Line>> byTranslation = lines.collect(groupingBy(Line::translation));
    Set<String> keys = units.stream().map(Unit::key).collect(toSet());
    List<RecordLine> migrated = new ArrayList<>();
    for (Unit unit : units) {
      for (Unit.Form form : unit.forms()) {
        for (List<Unit.Form> hashed : runsAround(form, unit.forms())) {
          String source = hash(hashed.stream().map(each -> each.message().text()).distinct());
          List<Line> candidates =
              byTranslation.getOrDefault(
                  hash(hashed.stream().map(Unit.Form::translation)), List.of());
          Optional<Line> line = lineAbout(unit.key(), source, candidates, keys);
          if (line.isPresent()) {
            boolean stale = !line.get().source().equals(source);
            migrated.add(migrate(line.get(), stale, places.apply(unit, form), form));
            break;
          }
        }
      }
    }
    return migrated;
  }

  /** A line hashed a whole unit, whose forms may since have been grouped in another way. */
  private static List<List<Unit.Form>> runsAround(Unit.Form form, List<Unit.Form> forms) {
    List<Unit.Form> filled = forms.stream().filter(each -> !each.translation().isEmpty()).toList();
    return form.translation().isEmpty() ? List.of() : List.of(filled, List.of(form));
  }

  /** The key's own line, or else that of a key which has been renamed to it. */
  private static Optional<Line> lineAbout(
      String key, String source, List<Line> candidates, Set<String> keys) {
    List<Line> own = candidates.stream().filter(line -> line.key().equals(key)).toList();
    Stream<Line> renamed =
        candidates.stream()
            .filter(line -> !keys.contains(line.key()))
            .filter(line -> line.source().equals(source) || line.key().startsWith(key + "."));
    return (own.isEmpty() ? renamed : own.stream())
        .min(
            Comparator.comparing((Line line) -> !line.source().equals(source))
                .thenComparing(Line::mark));
  }

  private static RecordLine migrate(
      Line line, boolean stale, RecordLine.Place place, Unit.Form form) {
    String source = stale ? "" : form.message().text();
    String hash = Fingerprints.of(form.translation());
    if (line.mark().isEmpty()) {
      return new RecordLine(RecordLine.Mark.REVIEWED, place, source, hash, null, null);
    }
    DraftOrigin origin = line.mark().equals("outside") ? DraftOrigin.OUTSIDE : DraftOrigin.EXAMPLES;
    SavedDraft draft = new SavedDraft(form.translation(), origin, null, "");
    return new RecordLine(RecordLine.Mark.WRITTEN, place, source, hash, draft, null);
  }

  /** Removes the sections of files that the record now has, and the ledger with the last one. */
  void retire(Collection<Path> migrated) {
    Map<String, Section> left = new LinkedHashMap<>(sections);
    migrated.forEach(translated -> left.remove(name(translated)));
    // The drafts of a file that is gone may yet turn up under another name.
    left.entrySet()
        .removeIf(
            section ->
                !exists(section.getKey())
                    && section.getValue().lines().stream().allMatch(l -> l.mark().isEmpty()));
    try {
      if (left.isEmpty()) {
        Files.deleteIfExists(file);
      } else if (left.size() < sections.size()) {
        String text = left.values().stream().map(Ledger::text).collect(joining("\n"));
        AtomicFiles.write(file, out -> out.write(text.getBytes(UTF_8)));
      }
    } catch (IOException e) {
      throw new PrecedentException("cannot delete " + file + ": " + e, e);
    }
  }

  private static String text(Section section) {
    return section.lines().stream()
        .map(Line::text)
        .collect(joining("\n", section.heading() + "\n", "\n"));
  }

  private boolean exists(String name) {
    return new File(file.resolveSibling("").toFile(), name).exists();
  }

  private String name(Path translated) {
    Path relative = file.resolveSibling("").relativize(translated.toAbsolutePath().normalize());
    return relative.toString().replace(file.getFileSystem().getSeparator(), "/");
  }

  private static String hash(Stream<String> texts) {
    return Digest.of(texts, DIGITS);
  }

  private static String unescaped(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape ->
                escape.group(1) == null
                    ? ""
                    : Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(escape.group(1), 16))));
  }
}
