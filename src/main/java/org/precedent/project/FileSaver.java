package org.precedent.project;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.precedent.formats.bytes.Bytes;
import org.precedent.formats.record.EntryChange;
import org.precedent.formats.record.FileEntry;
import org.precedent.formats.record.FormState;
import org.precedent.formats.record.MarkedFile;
import org.precedent.formats.record.RecordLine;
import org.precedent.formats.record.Records;
import org.precedent.formats.units.FileFormat;
import org.precedent.formats.units.MessageFile;
import org.precedent.io.FileLocks;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.io.UserFolders;
import org.precedent.text.Language;

/**
 * Saves changes to one language's files and to their record. Saves take turns across processes, and
 * each reads its files again first. A draft is recorded before it is written, and its former line
 * is dropped only afterwards, so wherever a run is killed the record knows every draft in the
 * files.
 */
final class FileSaver {
  /**
   * What became of one file's changes.
   *
   * @param refused the keys of those that were not made
   * @param written whether the translated file was replaced
   * @param failure why none was made, if that is so
   */
  record Saved(
      ProjectFile file,
      List<EntryChange> made,
      List<String> refused,
      boolean written,
      @Nullable PrecedentException failure) {}

  /** A file as it is now, with the changes that it takes and its content after them. */
  private record Plan(
      TranslationFile now, List<EntryChange> made, List<String> refused, byte[] content) {}

  private final Map<TranslationFile, List<EntryChange>> work;
  private final List<Saved> saved = new ArrayList<>();

  private FileSaver(Map<TranslationFile, List<EntryChange>> work) {
    this.work = work;
  }

  /** Saves files of one language. One that fails does not keep the others from being saved. */
  static List<Saved> save(Map<TranslationFile, List<EntryChange>> work) {
    FileSaver saver = new FileSaver(work);
    List<TranslationFile> due = new ArrayList<>();
    work.forEach(
        (file, changes) -> {
          if (changes.isEmpty() && isUpToDate(file)) {
            saver.saved.add(new Saved(file.file(), List.of(), List.of(), false, null));
          } else {
            due.add(file);
          }
        });
    due.stream()
        .collect(groupingBy(file -> file.marked().root(), LinkedHashMap::new, toList()))
        .forEach(saver::saveInTurn);
    return saver.saved;
  }

  private static boolean isUpToDate(TranslationFile file) {
    ProjectFile place = file.file();
    return file.bytesOnDisk().isPresent()
        && file.marked().isRecorded()
        && (place.format().kind() == FileFormat.Kind.KEYED
            ? place.start() != ProjectFile.Start.TEMPLATE
            : place.path().equals(place.template()));
  }

  /** A project whose files mark their own drafts gets no record, so the user's runs lock too. */
  private void saveInTurn(Path root, List<TranslationFile> files) {
    boolean recorded =
        files.stream()
            .filter(file -> file.marked().hasRecord())
            .anyMatch(
                file ->
                    !file.marked().recorded().isEmpty()
                        || !file.marked().linesAfter(changes(file)).isEmpty());
    Runnable save = () -> save(root, files);
    FileLocks.holding(
        UserFolders.current().cache().resolve("saving.lock"),
        "",
        recorded ? () -> Records.changing(root, save) : save);
  }

  private void save(Path root, List<TranslationFile> files) {
    List<Plan> plans = new ArrayList<>();
    for (TranslationFile file : files) {
      try {
        plans.add(plan(file));
      } catch (PrecedentException e) {
        fail(file.file(), changes(file), e);
      }
    }
    ProjectFile first = files.get(0).file();
    Records records = first.context().records();
    Language language = first.target();
    List<Plan> recorded = plans.stream().filter(plan -> plan.now().marked().hasRecord()).toList();
    Set<RecordLine> before =
        recorded.isEmpty() ? Set.of() : Set.copyOf(records.read(root, language).lines());
    Set<RecordLine> meanwhile = new HashSet<>(before);
    recorded.stream()
        .flatMap(plan -> plan.now().marked().linesAfter(plan.made()).stream())
        .filter(line -> line.mark() == RecordLine.Mark.WRITTEN)
        .forEach(meanwhile::add);
    if (meanwhile.size() > before.size()) {
      records.write(root, language, meanwhile);
    }
    Set<RecordLine> after = new HashSet<>(before);
    for (Plan plan : plans) {
      MarkedFile marked = plan.now().marked();
      List<EntryChange> made = write(plan);
      if (marked.hasRecord()) {
        marked.recorded().forEach(after::remove);
        after.addAll(marked.linesAfter(made));
      }
    }
    if (!after.equals(meanwhile)) {
      records.write(root, language, after);
    }
    MarkedFile.retireLedgers(plans.stream().map(plan -> plan.now().marked()).toList());
  }

  private List<EntryChange> changes(TranslationFile file) {
    return work.getOrDefault(file, List.of());
  }

  private Plan plan(TranslationFile file) {
    TranslationFile now = file.file().open(Progress.SILENT);
    List<EntryChange> due =
        changes(file).stream()
            .filter(
                change -> now.entry(change.key()).filter(it -> isAs(it, change.seen())).isPresent())
            .toList();
    MessageFile.Spliced spliced = now.splice(due);
    Set<String> unfit = Set.copyOf(spliced.refused());
    List<EntryChange> made = due.stream().filter(change -> !unfit.contains(change.key())).toList();
    List<String> refused = keys(changes(file));
    refused.removeAll(Set.copyOf(keys(made)));
    return new Plan(now, made, refused, spliced.content());
  }

  private static boolean isAs(FileEntry now, FileEntry seen) {
    return now.unit().forms().equals(seen.unit().forms()) && standings(now).equals(standings(seen));
  }

  private static List<?> standings(FileEntry entry) {
    return entry.forms().stream().map(FormState::standing).toList();
  }

  /** Replaces the translated file if it would change, and gives the changes that now hold. */
  private List<EntryChange> write(Plan plan) {
    ProjectFile file = plan.now().file();
    Optional<byte[]> old = plan.now().bytesOnDisk();
    boolean untouched =
        file.format().kind() == FileFormat.Kind.KEYED
            && file.start() != ProjectFile.Start.TEMPLATE
            && plan.made().stream().allMatch(change -> change.edit().isEmpty());
    boolean differs = old.map(it -> !untouched && !Arrays.equals(it, plan.content())).orElse(true);
    try {
      if (differs) {
        replace(file, old.filter(bytes -> bytes.length > 0).isPresent(), plan.content());
      }
      saved.add(new Saved(file, plan.made(), plan.refused(), differs, null));
      return plan.made();
    } catch (PrecedentException e) {
      fail(file, plan.made(), e);
      return List.of();
    }
  }

  private static void replace(ProjectFile file, boolean hasContent, byte[] content) {
    // A document has no keys by which a person's corrections could be kept.
    if (hasContent
        && file.format().kind() == FileFormat.Kind.DOCUMENT
        && file.start() != ProjectFile.Start.TEMPLATE) {
      throw new PrecedentException(
          file.path() + " is there and differs; name another output, or replace it with --force");
    }
    try {
      Path folder = file.path().toAbsolutePath().resolveSibling("");
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw new PrecedentException("cannot make the folder of " + file.path() + ": " + e, e);
    }
    Bytes.write(file.path(), content);
  }

  private void fail(ProjectFile file, List<EntryChange> changes, PrecedentException failure) {
    saved.add(new Saved(file, List.of(), keys(changes), false, failure));
  }

  private static List<String> keys(Collection<EntryChange> changes) {
    return new ArrayList<>(changes.stream().map(EntryChange::key).toList());
  }
}
