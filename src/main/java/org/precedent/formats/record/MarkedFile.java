package org.precedent.formats.record;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.precedent.formats.PairCollector;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.Reading;
import org.precedent.formats.Skip;
import org.precedent.formats.TextPair;
import org.precedent.formats.record.RecordLine.Mark;
import org.precedent.formats.record.RecordLine.Place;
import org.precedent.formats.units.Lessons;
import org.precedent.formats.units.MessageFile;
import org.precedent.formats.units.Unit;
import org.precedent.text.message.Message;

/** A translated file read together with the record, which gives every form its state. */
public final class MarkedFile {
  private final Path path;
  private final Path root;
  private final String name;
  private final MessageFile messages;
  private final ReadOptions options;
  private final List<RecordLine> recorded;
  private final Optional<Ledger> ledger;
  private final boolean hasRecord;
  private final List<FileEntry> entries = new ArrayList<>();

  private MarkedFile(
      Path path,
      MessageFile messages,
      ReadOptions options,
      LanguageRecord record,
      Optional<Ledger> ledger,
      boolean hasRecord) {
    this.hasRecord = hasRecord;
    this.path = path;
    this.messages = messages;
    this.options = options;
    this.ledger = ledger;
    root = record.root();
    name = record.nameOf(path);
    recorded = record.ofFile(name);
    List<Unit> units = messages.units();
    List<RecordLine> migrated =
        ledger
            .map(old -> old.migrate(path, units, (unit, form) -> place(unit, form.message())))
            .orElse(List.of());
    LineMatcher matcher = new LineMatcher(record, name, units, migrated);
    Set<String> keys = units.stream().map(Unit::key).collect(toSet());
    for (Unit unit : units) {
      entries.add(
          new FileEntry(
              unit, unit.forms().stream().map(form -> state(unit, form, matcher, keys)).toList()));
    }
  }

  /** Gives the states to the messages that have just been read from {@code path}. */
  public static MarkedFile of(
      Path path, MessageFile messages, ReadOptions options, Records records) {
    LanguageRecord record = records.read(records.rootOf(path), options.target());
    if (messages.marksDrafts()) {
      // A string catalogue holds pt-BR beside pt-PT, and each must leave the other's lines alone.
      LanguageRecord own = record.withOnly(options.target(), path);
      return new MarkedFile(path, messages, options, own, Optional.empty(), true);
    }
    return new MarkedFile(path, messages, options, record, records.ledgerOf(path), true);
  }

  /** The same for a file that no record knows, such as an upload or a document. */
  public static MarkedFile unrecorded(Path path, MessageFile messages, ReadOptions options) {
    Path folder = path.toAbsolutePath().normalize().resolveSibling("");
    return new MarkedFile(
        path, messages, options, new LanguageRecord(folder, List.of()), Optional.empty(), false);
  }

  /** The entries in the source's order. */
  public List<FileEntry> entries() {
    return List.copyOf(entries);
  }

  public MessageFile messages() {
    return messages;
  }

  /** The folder whose record serves the file. */
  public Path root() {
    return root;
  }

  /** Whether a record serves the file at all. */
  public boolean hasRecord() {
    return hasRecord;
  }

  /** The lines that the record has about the file. */
  public List<RecordLine> recorded() {
    return recorded;
  }

  /** Whether the record says just what it should about the file, and no ledger has to move. */
  public boolean isRecorded() {
    return !hasRecord
        || (ledger.filter(old -> old.names(path)).isEmpty()
            && Set.copyOf(recorded).equals(linesAfter(List.of())));
  }

  /** The lines that the record should have about the file after some changes. */
  public Set<RecordLine> linesAfter(Collection<EntryChange> changes) {
    Set<String> changed = changes.stream().map(EntryChange::key).collect(toSet());
    Set<RecordLine> lines = new HashSet<>();
    changes.forEach(change -> lines.addAll(change.lines()));
    entries.stream()
        .filter(entry -> !changed.contains(entry.key()))
        .forEach(entry -> lines.addAll(entry.lines()));
    // A draft that has left the file keeps its line, for git can bring it back.
    Set<List<String>> known =
        lines.stream().filter(MarkedFile::isOfAText).map(MarkedFile::text).collect(toSet());
    Stream.concat(recorded.stream(), entries.stream().flatMap(entry -> entry.lines().stream()))
        .filter(line -> line.mark() == Mark.WRITTEN && !known.contains(text(line)))
        .forEach(lines::add);
    return lines;
  }

  private static boolean isOfAText(RecordLine line) {
    return line.mark() != Mark.WAITING;
  }

  private static List<String> text(RecordLine line) {
    return List.of(line.place().key(), line.source(), line.words());
  }

  /** Takes files that the record now has out of their ledgers. */
  public static void retireLedgers(Collection<MarkedFile> files) {
    files.stream()
        .filter(file -> file.ledger.isPresent())
        .collect(groupingBy(file -> file.ledger.orElseThrow().file()))
        .values()
        .forEach(
            group ->
                group
                    .get(0)
                    .ledger
                    .orElseThrow()
                    .retire(group.stream().map(file -> file.path).toList()));
  }

  /** What there is to learn: each reviewed form that {@link Lessons} has nothing against. */
  public Reading<TextPair> pairs() {
    PairCollector pairs = new PairCollector();
    for (FileEntry entry : entries) {
      for (FormState form : entry.forms()) {
        switch (form.standing()) {
          case MISSING -> pairs.skip(Skip.EMPTY_SIDE);
          case STALE, FUZZY, DRAFT -> pairs.skip(Skip.UNFINISHED);
          case COPIED, REVIEWED ->
              Lessons.teach(
                  new TextPair(form.message(), form.text(), entry.unit().position(), null),
                  options,
                  pairs);
        }
      }
    }
    return pairs.contents();
  }

  Place place(Unit unit, Message message) {
    return new Place(options.target(), name, unit.key(), message.plural());
  }

  /** The line that a text needs once a person has accepted it, if it needs one. */
  Optional<RecordLine> acceptedLine(Place place, Message message, String text) {
    return Lessons.isCopy(message, text, options)
        ? Optional.of(RecordLine.of(Mark.KEPT, place, message, text))
        : reviewedLine(place, message, text);
  }

  /** A file that marks drafts also has its own way to mark a changed source. */
  private Optional<RecordLine> reviewedLine(Place place, Message message, String text) {
    return messages.marksDrafts() || text.isEmpty()
        ? Optional.empty()
        : Optional.of(RecordLine.of(Mark.REVIEWED, place, message, text));
  }

  /** What is known of a text in the file, before any waiting draft. */
  private record Found(
      Standing standing,
      Optional<SavedDraft> own,
      Optional<FormerPair> former,
      Optional<RecordLine> line) {
    static Found plain(Standing standing, Optional<RecordLine> line) {
      return new Found(standing, Optional.empty(), Optional.empty(), line);
    }
  }

  private FormState state(Unit unit, Unit.Form form, LineMatcher matcher, Set<String> keys) {
    Message message = form.message();
    Place place = place(unit, message);
    Found found =
        form.translation().isEmpty()
            ? Found.plain(Standing.MISSING, Optional.empty())
            : find(unit, form, place, matcher);
    Optional<RecordLine> waiting =
        found.standing() == Standing.REVIEWED
            ? Optional.empty()
            : matcher.waitingFor(place, message, keys).map(line -> line.movedTo(place));
    List<RecordLine> lines = new ArrayList<>();
    found.line().ifPresent(lines::add);
    waiting.ifPresent(lines::add);
    return new FormState(
        message,
        form.translation(),
        found.standing(),
        found.own(),
        waiting.map(RecordLine::draft),
        found.former(),
        List.copyOf(lines));
  }

  private Found find(Unit unit, Unit.Form form, Place place, LineMatcher matcher) {
    Message message = form.message();
    String text = form.translation();
    boolean copy = Lessons.isCopy(message, text, options);
    if (messages.marksDrafts() && unit.state() == Unit.State.REVIEWED && !copy) {
      return Found.plain(Standing.REVIEWED, Optional.empty());
    }
    String hash = Fingerprints.of(text);
    Optional<RecordLine> line = matcher.about(place, message, hash).map(it -> it.movedTo(place));
    Optional<RecordLine> written = line.filter(it -> it.mark() == Mark.WRITTEN);
    Optional<SavedDraft> own = written.map(RecordLine::draft).filter(it -> it.text().equals(text));
    if (messages.marksDrafts() && unit.state() != Unit.State.REVIEWED) {
      return marked(unit, text, written.filter(it -> it.isFor(message) && own.isPresent()));
    }
    if (written.isPresent() && !messages.marksDrafts()) {
      Standing standing = written.get().isFor(message) ? Standing.DRAFT : Standing.STALE;
      return new Found(standing, own, Optional.empty(), written);
    }
    Optional<RecordLine> persons = line.filter(RecordLine::isAPersons);
    // Any edit of a person's translation is taken to answer the change of its source.
    Optional<RecordLine> stale = persons.filter(it -> !it.isFor(message) && it.hash().equals(hash));
    if (stale.isPresent() && !messages.marksDrafts()) {
      Optional<FormerPair> former =
          stale.filter(it -> !it.source().isEmpty()).map(it -> new FormerPair(it.source(), text));
      return new Found(Standing.STALE, Optional.empty(), former, stale);
    }
    if (copy && persons.filter(it -> it.mark() == Mark.KEPT).isEmpty()) {
      return Found.plain(Standing.COPIED, reviewedLine(place, message, text));
    }
    return Found.plain(Standing.REVIEWED, acceptedLine(place, message, text));
  }

  /** A text that the file itself marks as unfinished. A draft without a comment has a line. */
  private static Found marked(Unit unit, String text, Optional<RecordLine> written) {
    Optional<SavedDraft> own =
        DraftComment.read(unit, text).or(() -> written.map(RecordLine::draft));
    boolean draft = own.isPresent() || !unit.citation().isEmpty();
    Optional<FormerPair> former =
        (draft ? DraftComment.replaced(unit) : Optional.of(text))
            .filter(unused -> !unit.formerSource().isEmpty() && unit.forms().size() == 1)
            .map(translation -> new FormerPair(unit.formerSource(), translation));
    return new Found(draft ? Standing.DRAFT : Standing.FUZZY, own, former, written);
  }
}
