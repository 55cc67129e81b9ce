package org.precedent.formats.record;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.precedent.formats.record.RecordLine.Mark;
import org.precedent.formats.record.RecordLine.Place;
import org.precedent.formats.units.Unit;
import org.precedent.io.Lazy;
import org.precedent.text.message.Message;

/**
 * Finds the record's line about each text of one translated file.
 *
 * <p>A text is known by its words and its source, so it keeps its line when its file or key is
 * renamed. Places matter where a draft has the same words and source as a person's translation, as
 * every exact match does. Where they cannot settle it, the text counts as a draft that may hold a
 * person's work: it is neither learned nor replaced.
 */
final class LineMatcher {
  private final LanguageRecord record;
  private final String file;
  private final Map<String, List<RecordLine>> byKey;
  private final Lazy<Set<List<String>>> present;
  private final Map<String, Boolean> lostFiles = new HashMap<>();

  /**
   * @param migrated the lines that a ledger has about the file
   */
  LineMatcher(LanguageRecord record, String file, List<Unit> units, List<RecordLine> migrated) {
    this.record = record;
    this.file = file;
    byKey = record.ofFile(file).stream().collect(groupingBy(line -> line.place().key()));
    migrated.stream()
        .filter(line -> at(line.place()).noneMatch(own -> own.words().equals(line.words())))
        .collect(groupingBy(line -> line.place().key()))
        .forEach((key, lines) -> byKey.merge(key, lines, LineMatcher::both));
    present = new Lazy<>(() -> units.stream().flatMap(LineMatcher::texts).collect(toSet()));
  }

  private static List<RecordLine> both(List<RecordLine> first, List<RecordLine> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static Stream<List<String>> texts(Unit unit) {
    return unit.translations().stream()
        .map(text -> List.of(unit.key(), Fingerprints.words(Fingerprints.of(text))));
  }

  /** The line about a text with this fingerprint, as the record has it. */
  Optional<RecordLine> about(Place place, Message message, String hash) {
    String words = Fingerprints.words(hash);
    List<RecordLine> here =
        at(place)
            .filter(line -> line.mark() != Mark.WAITING && line.words().equals(words))
            .sorted(likest(place, hash))
            .toList();
    return first(here, line -> line.isAPersons() && line.isFor(message))
        .or(() -> first(here, line -> line.mark() == Mark.WRITTEN && line.isFor(message)))
        .or(() -> first(here, line -> line.mark() == Mark.WRITTEN))
        .or(() -> first(here, line -> true))
        .or(() -> moved(place, message, hash));
  }

  private Optional<RecordLine> moved(Place place, Message message, String hash) {
    List<RecordLine> alike = record.withWords(Fingerprints.words(hash));
    Comparator<RecordLine> order =
        Comparator.comparing((RecordLine line) -> !line.isFor(message))
            .thenComparingInt(line -> -closeness(line, place))
            .thenComparing(likest(place, hash));
    Optional<RecordLine> draft =
        alike.stream()
            .filter(line -> line.mark() == Mark.WRITTEN)
            .filter(line -> line.isFor(message) || hasLeft(line))
            .min(order);
    Optional<RecordLine> persons =
        alike.stream()
            .filter(line -> line.isAPersons() && hasLeft(line))
            .filter(line -> line.isFor(message) || hasKey(line, place))
            .min(order);
    if (draft.isEmpty()) {
      return persons;
    }
    RecordLine line = draft.get();
    if (persons.isPresent() && isCloser(persons.get(), line, place, message)) {
      return persons;
    }
    boolean certain =
        (hasKey(line, place) || (line.isFor(message) && hasLeft(line)))
            && alike.stream()
                .filter(RecordLine::isAPersons)
                .allMatch(other -> isCloser(line, other, place, message));
    return Optional.of(certain ? line : line.touched());
  }

  private boolean isCloser(RecordLine line, RecordLine other, Place place, Message message) {
    return line.isFor(message) == other.isFor(message)
        ? closeness(line, place) > closeness(other, place)
        : line.isFor(message);
  }

  /**
   * The key counts most, then whether the line's own place is vacant, then the likeness of paths.
   */
  private int closeness(RecordLine line, Place place) {
    List<String> steps = List.of(place.file().split("/", -1));
    int shared =
        (int) Stream.of(line.place().file().split("/", -1)).filter(steps::contains).count();
    return (hasKey(line, place) ? 2000 : 0) + (hasLeft(line) ? 1000 + shared : 0);
  }

  /** The draft that waits for a form: its own, or else one whose entry has been renamed. */
  Optional<RecordLine> waitingFor(Place place, Message message, Set<String> keys) {
    Predicate<RecordLine> fits =
        line ->
            line.mark() == Mark.WAITING
                && line.draft() != null
                && line.source().equals(message.text())
                && line.place().form().equals(place.form());
    Comparator<RecordLine> best =
        Comparator.comparing((RecordLine line) -> !hasKey(line, place))
            .thenComparing(line -> line.draft() == null || !line.draft().origin().isOutside())
            .thenComparing(RecordLine.ORDER);
    return at(place)
        .filter(fits)
        .min(best)
        .or(
            () ->
                record.waitingFor(message.text()).stream()
                    .filter(fits)
                    .filter(line -> line.place().language().matches(place.language()))
                    .filter(
                        line ->
                            isOfThisFile(line)
                                ? !keys.contains(line.place().key())
                                : hasLostItsFile(line))
                    .min(best));
  }

  /** Whether a line's text is known to be no longer where the line has it. */
  private boolean hasLeft(RecordLine line) {
    return isOfThisFile(line)
        ? !present.get().contains(List.of(line.place().key(), line.words()))
        : hasLostItsFile(line);
  }

  private boolean hasLostItsFile(RecordLine line) {
    return lostFiles.computeIfAbsent(line.place().file(), name -> record.hasLostItsFile(line));
  }

  private boolean isOfThisFile(RecordLine line) {
    return line.place().file().equals(file);
  }

  private Stream<RecordLine> at(Place place) {
    return byKey.getOrDefault(place.key(), List.of()).stream();
  }

  private static boolean hasKey(RecordLine line, Place place) {
    return line.place().key().equals(place.key());
  }

  private static Comparator<RecordLine> likest(Place place, String hash) {
    return Comparator.comparing((RecordLine line) -> !line.hash().equals(hash))
        .thenComparing(line -> !line.place().form().equals(place.form()))
        .thenComparing(line -> line.mark() != Mark.KEPT)
        .thenComparing(line -> line.draft() != null)
        .thenComparing(RecordLine.ORDER);
  }

  private static Optional<RecordLine> first(List<RecordLine> lines, Predicate<RecordLine> test) {
    return lines.stream().filter(test).findFirst();
  }
}
