package org.precedent.project;

import static java.util.stream.Collectors.toMap;

import java.nio.file.Files;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.TextPair;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.record.EntryChange;
import org.precedent.formats.record.FileEntry;
import org.precedent.formats.record.FormState;
import org.precedent.formats.record.MarkedFile;
import org.precedent.formats.record.SavedDraft;
import org.precedent.formats.record.Standing;
import org.precedent.formats.units.FileFormat;
import org.precedent.formats.units.Lessons;
import org.precedent.formats.units.MessageFile;
import org.precedent.formats.units.Unit;
import org.precedent.io.Lazy;
import org.precedent.io.Progress;
import org.precedent.project.layout.Toolchain;
import org.precedent.text.message.Message;

/**
 * One language's messages as they were read from a {@link ProjectFile}: the state of each, which of
 * them may be learned, and how changes to them are saved. Every command sees a file through this.
 */
public final class TranslationFile {
  private final ProjectFile file;
  private final @Nullable FileContent onDisk;
  private final MarkedFile marked;
  private final @Nullable Instant date;
  private final List<FileEntry> entries = new ArrayList<>();
  private final List<FileEntry> verbatim = new ArrayList<>();
  private final Lazy<Map<String, FileEntry>> byKey;
  private final Lazy<List<TextPair>> allPairs =
      new Lazy<>(() -> entries.stream().flatMap(entry -> pairs(entry).stream()).toList());

  private TranslationFile(
      ProjectFile file, @Nullable FileContent onDisk, MarkedFile marked, Set<String> elsewhere) {
    this.file = file;
    this.onDisk = onDisk;
    this.marked = marked;
    date = marked.messages().date().orElse(null);
    for (FileEntry entry : marked.entries()) {
      entry.unit().checkLimits();
      boolean missing = entry.unit().state() == Unit.State.UNTRANSLATED;
      if (entry.forms().stream().allMatch(form -> form.message().text().isEmpty())
          || (missing && (elsewhere.contains(entry.key()) || isLocked(entry)))) {
        continue;
      }
      (needsNoTranslation(entry) ? verbatim : entries).add(entry);
    }
    byKey =
        new Lazy<>(
            () ->
                marked.entries().stream()
                    .collect(toMap(FileEntry::key, Function.identity(), (first, same) -> first)));
  }

  /**
   * @param alone whether to leave unread the {@link Siblings} that may have missing entries
   */
  static TranslationFile read(ProjectFile file, boolean alone, Progress progress) {
    FileContent onDisk = Files.isRegularFile(file.path()) ? FileContent.read(file.path()) : null;
    FileContent template =
        onDisk != null && file.path().equals(file.template())
            ? onDisk
            : FileContent.read(file.template());
    ReadOptions options = file.options().withDialect(Toolchain.dialect(file.template()));
    MessageFile messages =
        SourceTexts.resolve(file, parse(file, options, template, onDisk, progress));
    // What is written to a device or a pipe cannot be read again, so it needs no record.
    boolean recorded =
        file.format().kind() != FileFormat.Kind.DOCUMENT
            && (onDisk != null || !Files.exists(file.path()));
    return new TranslationFile(
        file,
        onDisk,
        recorded
            ? MarkedFile.of(file.path(), messages, file.options(), file.context().records())
            : MarkedFile.unrecorded(file.path(), messages, file.options()),
        alone || messages.units().stream().noneMatch(it -> it.state() == Unit.State.UNTRANSLATED)
            ? Set.of()
            : Siblings.translatedKeys(file, template));
  }

  /** A file whose contents the caller has read and will write, and that no record knows. */
  public static TranslationFile of(
      ProjectFile file, FileContent template, @Nullable FileContent translated) {
    MessageFile messages = parse(file, file.options(), template, translated, Progress.SILENT);
    return new TranslationFile(
        file, translated, MarkedFile.unrecorded(file.path(), messages, file.options()), Set.of());
  }

  private static MessageFile parse(
      ProjectFile file,
      ReadOptions options,
      FileContent template,
      @Nullable FileContent onDisk,
      Progress progress) {
    FileFormat format = file.format();
    FileContent kept = file.start() == ProjectFile.Start.TEMPLATE ? null : onDisk;
    if (format.kind() == FileFormat.Kind.KEYED) {
      // A file that is not there yet has a name, from which some formats take their root.
      FileContent empty = new FileContent(file.path().toString(), new byte[0]);
      return format.open(template, kept == null ? empty : kept, options, progress);
    }
    if (kept == null || kept.bytes().length == 0 || format.kind() == FileFormat.Kind.DOCUMENT) {
      return file.isNew()
          ? format.start(template, file.options(), progress)
          : format.open(template, null, file.options(), progress);
    }
    return file.isNew() || Arrays.equals(kept.bytes(), template.bytes())
        ? format.open(kept, null, file.options(), progress)
        : CatalogueMerge.of(file, template, kept, progress);
  }

  public ProjectFile file() {
    return file;
  }

  /**
   * The entries in the source's order. Those that need no translation are left out, and so are
   * missing ones that the project has locked or translates in another file.
   */
  public List<FileEntry> entries() {
    return List.copyOf(entries);
  }

  /**
   * The entries that need no translation, such as a number or a URL, and have none of their own.
   */
  List<FileEntry> verbatim() {
    return List.copyOf(verbatim);
  }

  public Optional<FileEntry> entry(String key) {
    return Optional.ofNullable(byKey.get().get(key));
  }

  public List<MessageFile.Defect> defects() {
    return marked.messages().defects();
  }

  /** Whether the project never has this entry drafted. */
  public boolean isLocked(FileEntry entry) {
    return file.context().settings().locks(entry.key());
  }

  private boolean needsNoTranslation(FileEntry entry) {
    return file.format().kind() != FileFormat.Kind.DOCUMENT
        && entry.forms().stream()
            .allMatch(
                form ->
                    (form.text().isEmpty()
                            || (form.standing() == Standing.REVIEWED
                                && form.text().equals(form.message().text())))
                        && Lessons.needsNoTranslation(form.message()));
  }

  /**
   * What there is to learn: each reviewed form, and each translation of a source that has changed
   * since, as the translation of its former source.
   */
  public List<TextPair> pairs() {
    return allPairs.get();
  }

  /** What one entry teaches. */
  public List<TextPair> pairs(FileEntry entry) {
    List<TextPair> pairs = new ArrayList<>();
    for (FormState form : entry.forms()) {
      if (form.standing() == Standing.REVIEWED) {
        pair(entry, form.message(), form.text()).ifPresent(pairs::add);
      } else if (form.standing() == Standing.STALE) {
        form.former()
            .flatMap(old -> pair(entry, form.message().withText(old.source()), old.translation()))
            .ifPresent(pairs::add);
      }
    }
    return pairs;
  }

  private Optional<TextPair> pair(FileEntry entry, Message message, String text) {
    return Lessons.objection(message, text, file.options()).isPresent()
        ? Optional.empty()
        : Optional.of(new TextPair(message, text, entry.unit().position(), date));
  }

  /** The change by which a person accepts texts as an entry's translation. */
  public EntryChange accepting(FileEntry entry, List<String> texts) {
    return EntryChange.accept(marked, entry, texts);
  }

  /** The change that keeps drafts in the record, by the index of their forms. */
  public EntryChange keeping(FileEntry entry, Map<Integer, SavedDraft> drafts) {
    return EntryChange.waiting(marked, entry, drafts);
  }

  /** The translated file after some changes. Nothing is written. */
  public MessageFile.Spliced splice(List<EntryChange> changes) {
    return marked
        .messages()
        .splice(changes.stream().flatMap(change -> change.edit().stream()).toList());
  }

  /**
   * Makes changes to the file and the record as they are now. An entry that somebody has changed
   * since this was read is left to them.
   *
   * @return the keys of the changes that were not made
   */
  public List<String> save(List<EntryChange> changes) {
    FileSaver.Saved saved = FileSaver.save(Map.of(this, changes)).get(0);
    if (saved.failure() != null) {
      throw saved.failure();
    }
    return saved.refused();
  }

  MarkedFile marked() {
    return marked;
  }

  /** The bytes that the translated file had, if it was there. */
  Optional<byte[]> bytesOnDisk() {
    return Optional.ofNullable(onDisk).map(FileContent::bytes);
  }
}
