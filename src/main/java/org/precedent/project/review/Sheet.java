package org.precedent.project.review;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.precedent.formats.TextPair;
import org.precedent.formats.bytes.Bytes;
import org.precedent.formats.record.EntryChange;
import org.precedent.io.FileStamps;
import org.precedent.io.Lazy;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.project.TranslationFile;
import org.precedent.project.review.RowView.FaultView;
import org.precedent.text.Language;
import org.precedent.text.message.Message;

/** The review of one file in one language. Any number of pages may share it. */
public final class Sheet implements AutoCloseable {
  /** Why a row was not accepted. */
  public enum Obstacle {
    /** The file no longer has the message. */
    GONE,
    /** Someone has changed the entry in the file since the user began. */
    CONFLICT,
    EMPTY,
    /** It would break the program. */
    BROKEN,
    /** The file's format cannot hold the text. */
    UNFIT
  }

  /**
   * A row as it was before it was accepted, and the texts that it was given.
   *
   * @param saved those texts as the file has them, which may have adjusted their edges
   */
  private record Accepted(SheetRow before, List<String> texts, List<String> saved) {
    Accepted savedIn(TranslationFile file) {
      return new Accepted(
          before,
          texts,
          file.entry(before.unit().key()).map(it -> it.unit().translations()).orElse(texts));
    }
  }

  /** One step of undo. */
  private record Acceptance(List<Accepted> rows, Reversal reversal, List<Integer> lesson) {}

  private final String id;
  private final ReviewedFile file;
  private final DraftingStore store;
  private final Lazy<TypedTexts> typed;
  private final String epoch = UUID.randomUUID().toString();
  private final SheetRows rows = new SheetRows();
  private final Redrafter redrafter;
  private final Deque<Acceptance> history = new ConcurrentLinkedDeque<>();

  /** Held while the file is read or written. Sheets share it, as they may share a file. */
  private final ReentrantLock disk;

  private volatile String readAs = "";
  private volatile String unreadable = "";

  Sheet(
      String id,
      ReviewedFile file,
      DraftingStore store,
      Path typedFile,
      ReentrantLock disk,
      Progress log) {
    this.disk = disk;
    this.id = id;
    this.file = file;
    this.store = store;
    typed = new Lazy<>(() -> new TypedTexts(typedFile));
    redrafter = new Redrafter(rows, store, log);
  }

  public String id() {
    return id;
  }

  public String name() {
    return file.name();
  }

  public Language source() {
    return store.source();
  }

  public Language target() {
    return store.target();
  }

  /** The file that holds the translations, as it is now. */
  public byte[] content() {
    return Files.exists(file.path()) ? Bytes.readAll(file.path()) : new byte[0];
  }

  /** Notices changes on disk, and goes on drafting, with the wanted rows first. */
  public void attend(List<String> wanted) {
    // A save that is under way reads the file anyway, so only the first reading is waited for.
    if (readAs.isEmpty() || (!disk.isLocked() && !readAs.equals(fingerprint()))) {
      try {
        locked(this::reread);
      } catch (PrecedentException e) {
        // The rows stay as they were, and the page is told why.
        unreadable = String.valueOf(e.getMessage());
      }
    }
    redrafter.draft(wanted);
  }

  /** What has changed for a page that has seen a version of an epoch. */
  public SheetChanges changes(String seenEpoch, long seenVersion) {
    // Counted first, so that a page that hears of no more drafting has every draft.
    int drafting = redrafter.remaining();
    SheetRows.Since since = rows.since(seenEpoch.equals(epoch) ? seenVersion : 0);
    return new SheetChanges(
        epoch,
        since.version(),
        since.whole(),
        since.rows().stream().map(row -> row.view(target(), typed.get().of(row.id()))).toList(),
        drafting,
        redrafter.revision(),
        history.size(),
        typed.get().all().stream()
            .filter(text -> unreadable.isEmpty() && rows.get(text.id()).isEmpty())
            .toList(),
        unreadable.isEmpty() ? redrafter.problem() : unreadable);
  }

  /** Keeps what was typed. A text without forms drops what its row had. */
  public void type(List<RowText> texts) {
    typed.get().put(texts);
    texts.forEach(text -> rows.touch(text.id()));
  }

  void dropTyped() {
    typed.get().drop(typed.get().all().stream().map(RowText::id).toList());
  }

  /** The faults of each form's text. */
  public List<List<FaultView>> check(String row, List<String> texts) {
    List<Message> messages = row(row).unit().messages();
    return IntStream.range(0, Math.min(messages.size(), texts.size()))
        .mapToObj(form -> FaultView.of(messages.get(form), texts.get(form), target()))
        .toList();
  }

  /** What helps with one form of a row, which shows the text {@code shown}. */
  public Advice advise(String row, int form, String shown) {
    List<Message> messages = row(row).unit().messages();
    return Advice.on(messages.get(Math.min(form, messages.size() - 1)), shown, store);
  }

  /**
   * Saves rows without their draft marks, and has them learned. They are on disk when this returns.
   *
   * @param force whether to save those that would break the program; they are never learned
   * @return for each row that was not saved, the reason
   */
  public Map<String, Obstacle> accept(List<RowText> entries, boolean force) {
    return locked(
        () -> {
          TranslationFile read = reread();
          Map<String, Obstacle> refused = new LinkedHashMap<>();
          Map<String, Accepted> byKey = new LinkedHashMap<>();
          for (RowText entry : entries) {
            Optional<SheetRow> row = rows.get(entry.id());
            Optional<Obstacle> obstacle =
                row.isEmpty() ? Optional.of(Obstacle.GONE) : obstacle(row.get(), entry, force);
            if (obstacle.isPresent()) {
              refused.put(entry.id(), obstacle.get());
            } else {
              byKey.put(
                  row.orElseThrow().unit().key(),
                  new Accepted(row.get(), entry.texts(), entry.texts()));
            }
          }
          save(read, byKey).forEach(row -> refused.put(row, Obstacle.UNFIT));
          return refused;
        });
  }

  private Optional<Obstacle> obstacle(SheetRow row, RowText entry, boolean force) {
    List<Message> messages = row.unit().messages();
    List<String> texts = entry.texts();
    boolean agreed = row.isAccepted() && row.unit().translations().equals(texts);
    if (texts.size() != messages.size() || !(agreed || row.stamp().equals(entry.stamp()))) {
      return Optional.of(Obstacle.CONFLICT);
    }
    for (int form = 0; form < texts.size(); form++) {
      if (texts.get(form).isBlank() && !messages.get(form).text().isBlank()) {
        return Optional.of(Obstacle.EMPTY);
      }
      if (!force && breaks(messages.get(form), texts.get(form))) {
        return Optional.of(Obstacle.BROKEN);
      }
    }
    return Optional.empty();
  }

  private boolean breaks(Message message, String text) {
    return FaultView.of(message, text, target()).stream().anyMatch(FaultView::error);
  }

  /** Gives the rows that the file cannot hold. */
  private List<String> save(TranslationFile read, Map<String, Accepted> byKey) {
    if (byKey.isEmpty()) {
      return List.of();
    }
    byte[] before = content();
    List<EntryChange> changes =
        byKey.values().stream()
            .map(row -> read.accepting(row.before().entry(), row.texts()))
            .toList();
    List<String> unfit =
        file.save(read, changes).stream().map(byKey::remove).map(row -> row.before().id()).toList();
    if (!byKey.isEmpty()) {
      Reversal reversal = new Reversal(before, content());
      typed.get().drop(byKey.values().stream().map(row -> row.before().id()).toList());
      TranslationFile now = reread();
      List<Accepted> saved = byKey.values().stream().map(row -> row.savedIn(now)).toList();
      List<TextPair> lesson = lessons(now, byKey.keySet()::contains);
      history.push(new Acceptance(saved, reversal, redrafter.learn(lesson)));
    }
    return unfit;
  }

  private static List<TextPair> lessons(TranslationFile read, Predicate<String> keys) {
    return read.entries().stream()
        .filter(entry -> keys.test(entry.key()))
        .flatMap(entry -> read.pairs(entry).stream())
        .toList();
  }

  /**
   * Has the store learn the translations that the file came with, and gives their number. Those
   * accepted here are left out, as undo could not take them out of an import.
   */
  int learnTranslations() {
    return locked(
        () -> {
          Set<String> acceptedHere = new HashSet<>();
          history.forEach(
              step -> step.rows().forEach(row -> acceptedHere.add(row.before().unit().key())));
          List<TextPair> pairs = lessons(reread(), key -> !acceptedHere.contains(key));
          redrafter.mirror(name() + " (dropped as " + id + ")", pairs);
          return pairs.size();
        });
  }

  /**
   * Takes back the last acceptance, in the file and in the store, and gives its rows. An entry that
   * someone has changed since then stays as it is.
   */
  public List<String> undo() {
    return locked(
        () -> {
          Acceptance last = history.peek();
          if (last == null) {
            return List.of();
          }
          TranslationFile read = reread();
          List<Accepted> undone = last.rows().stream().filter(this::stillStands).toList();
          Optional<byte[]> before = last.reversal().of(content());
          file.save(
              read,
              undone.stream()
                  .map(row -> row.before().entry())
                  .map(old -> EntryChange.restore(read.entry(old.key()).orElseThrow(), old))
                  .toList());
          before.filter(bytes -> bytes.length > 0).ifPresent(old -> Bytes.write(file.path(), old));
          history.pop();
          redrafter.forget(last.lesson());
          reread();
          type(undone.stream().flatMap(row -> typedAgain(row).stream()).toList());
          return undone.stream().map(row -> row.before().id()).toList();
        });
  }

  private boolean stillStands(Accepted accepted) {
    return rows.get(accepted.before().id())
        .filter(row -> row.isAccepted() && row.unit().translations().equals(accepted.saved()))
        .isPresent();
  }

  /** What the user had typed into a row comes back with it. */
  private Optional<RowText> typedAgain(Accepted accepted) {
    return rows.get(accepted.before().id())
        .filter(row -> !accepted.texts().equals(accepted.before().texts()))
        .map(row -> new RowText(row.id(), row.stamp(), accepted.texts()));
  }

  private SheetRow row(String row) {
    if (readAs.isEmpty()) {
      locked(this::reread);
    }
    return rows.get(row)
        .orElseThrow(() -> new PrecedentException(name() + " no longer has this message"));
  }

  private TranslationFile reread() {
    String fingerprint = fingerprint();
    try {
      TranslationFile read = file.read();
      rows.merge(read.entries());
      unreadable = "";
      return read;
    } finally {
      readAs = fingerprint;
    }
  }

  /** Changes whenever one of the files does. */
  private String fingerprint() {
    return file.inputs().stream().map(FileStamps::of).toList().toString();
  }

  private <T> T locked(Supplier<T> work) {
    disk.lock();
    try {
      return work.get();
    } finally {
      disk.unlock();
    }
  }

  @Override
  public void close() {
    redrafter.close();
  }
}
