package org.precedent.project.review;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.precedent.draft.CitationLine;
import org.precedent.draft.DraftOptions;
import org.precedent.formats.TextPair;
import org.precedent.formats.bytes.Bytes;
import org.precedent.formats.record.EntryChange;
import org.precedent.formats.record.FileEntry;
import org.precedent.formats.record.SavedDraft;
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
    /** It would break the program, or hide a count. */
    BROKEN,
    /** The file's format cannot hold the text. */
    UNFIT
  }

  private final String id;
  private final ReviewedFile file;
  private final DraftingStore store;
  private final Lazy<TypedTexts> typed;
  private final String epoch = UUID.randomUUID().toString();
  private final SheetRows rows = new SheetRows();
  private final Redrafter redrafter;
  private final Teacher teacher;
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
    redrafter = new Redrafter(rows, store, this::keep, log);
    teacher = new Teacher(store, file.name() + " (dropped as " + id + ")");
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

  DraftingStore store() {
    return store;
  }

  /** The file that holds the translations, as it is now. */
  public byte[] content() {
    if (!Files.exists(file.path())) {
      throw new PrecedentException(name() + " has no translation yet; accept one first");
    }
    return bytes();
  }

  private byte[] bytes() {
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
    int asking = redrafter.asking();
    SheetRows.Since since = rows.since(seenEpoch.equals(epoch) ? seenVersion : 0);
    return new SheetChanges(
        epoch,
        since.version(),
        since.whole(),
        since.rows().stream().map(row -> row.view(target(), typed.get().of(row.id()))).toList(),
        drafting,
        asking,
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

  /** Waits until the store can draft. That may take minutes at a project's first review. */
  public void awaitStore() {
    store.translator().prepare();
  }

  /** What helps with one form of a row, which shows the text {@code shown}. */
  public Advice advise(String row, int form, String shown) {
    return Advice.on(message(row, form), shown, store);
  }

  /** The terms that were changed in editing one form of a row. */
  public List<TermChange> changedTerms(String row, int form, String before, String after) {
    return TermChange.in(message(row, form).text(), before, after, store.base());
  }

  private Message message(String row, int form) {
    List<Message> messages = row(row).unit().messages();
    return messages.get(Math.min(form, messages.size() - 1));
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
          Map<String, Acceptance.Row> byKey = new LinkedHashMap<>();
          for (RowText entry : entries) {
            Optional<SheetRow> row = rows.get(entry.id());
            Optional<Obstacle> obstacle =
                row.isEmpty() ? Optional.of(Obstacle.GONE) : obstacle(row.get(), entry, force);
            if (obstacle.isPresent()) {
              refused.put(entry.id(), obstacle.get());
            } else {
              byKey.put(
                  row.orElseThrow().unit().key(),
                  new Acceptance.Row(row.get(), entry.texts(), entry.texts()));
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
    return FaultView.of(message, text, target()).stream().anyMatch(FaultView::blocking);
  }

  /** Gives the rows that the file cannot hold. */
  private List<String> save(TranslationFile read, Map<String, Acceptance.Row> byKey) {
    if (byKey.isEmpty()) {
      return List.of();
    }
    byte[] before = bytes();
    List<EntryChange> changes =
        byKey.values().stream()
            .map(row -> read.accepting(row.before().entry(), row.texts()))
            .toList();
    List<String> unfit =
        file.save(read, changes).stream().map(byKey::remove).map(row -> row.before().id()).toList();
    if (!byKey.isEmpty()) {
      Reversal reversal = new Reversal(before, bytes());
      typed.get().drop(byKey.values().stream().map(row -> row.before().id()).toList());
      TranslationFile now = load();
      history.push(
          new Acceptance(byKey.values().stream().map(row -> row.savedIn(now)).toList(), reversal));
      teach(now);
    }
    return unfit;
  }

  /** Has an outside translator's drafts wait in the record, so that they are asked for once. */
  private void keep(List<OutsideQueue.FormOf> answers) {
    DraftOptions.Citations citations = store.drafter().options().citations();
    Map<FileEntry, Map<Integer, SavedDraft>> drafts = new LinkedHashMap<>();
    locked(
        () -> {
          TranslationFile read = reread();
          for (OutsideQueue.FormOf answer : answers) {
            rows.get(answer.row().id())
                .filter(row -> !row.isAccepted() && row.hasMessagesOf(answer.row()))
                .map(row -> drafts.computeIfAbsent(row.entry(), entry -> new HashMap<>()))
                .ifPresent(
                    forms ->
                        forms.put(answer.form(), CitationLine.saved(answer.draft(), citations)));
          }
          file.keep(read, drafts);
          return reread();
        });
  }

  private Set<String> acceptedHere() {
    return history.stream().flatMap(Acceptance::keys).collect(Collectors.toSet());
  }

  /**
   * Has the store learn the translations that the file came with, and gives their number. Those
   * accepted here are left out, as undo could not take them out of an import.
   */
  int learnTranslations() {
    return locked(
        () -> {
          List<TextPair> pairs = Teacher.ownPairs(reread(), acceptedHere());
          redrafter.change(() -> teacher.importPairs(pairs));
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
          List<Acceptance.Row> undone =
              last.rows().stream().filter(row -> row.stillStandsIn(rows)).toList();
          Optional<byte[]> before = last.reversal().of(bytes());
          file.save(
              read,
              undone.stream()
                  .map(row -> row.before().entry())
                  .map(old -> EntryChange.restore(read.entry(old.key()).orElseThrow(), old))
                  .toList());
          before.filter(bytes -> bytes.length > 0).ifPresent(old -> Bytes.write(file.path(), old));
          history.pop();

          reread();
          type(undone.stream().flatMap(row -> row.typedAgainIn(rows).stream()).toList());
          return undone.stream().map(row -> row.before().id()).toList();
        });
  }

  SheetRow row(String row) {
    return find(row)
        .orElseThrow(() -> new PrecedentException(name() + " no longer has this message"));
  }

  /** The id of the row of an entry's key. */
  Optional<String> rowOf(String key) {
    return find(SheetRow.idOf(key)).map(SheetRow::id);
  }

  private Optional<SheetRow> find(String row) {
    if (readAs.isEmpty()) {
      locked(this::reread);
    }
    return rows.get(row);
  }

  /** Drafts the rows again from the project's settings and glossary as they are now. */
  void redraft() {
    redrafter.change(store::drafter);
  }

  private TranslationFile reread() {
    TranslationFile read = load();
    teach(read);
    return read;
  }

  private void teach(TranslationFile read) {
    teacher.follow(read, acceptedHere()).ifPresent(redrafter::change);
  }

  private TranslationFile load() {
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
    if (!history.isEmpty()) {
      // A project's store drops a correction only when it sees the translation leave the files.
      redrafter.change(store::relearn);
    }
    redrafter.close();
  }
}
