package org.precedent.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.precedent.formats.record.DraftOrigin;
import org.precedent.formats.record.EntryChange;
import org.precedent.formats.record.FileEntry;
import org.precedent.formats.record.FormState;
import org.precedent.formats.record.SavedDraft;
import org.precedent.formats.record.Standing;
import org.precedent.io.Progress;
import org.precedent.text.Language;
import org.precedent.text.message.Fault;
import org.precedent.text.message.Validation;

/** Accepts drafts without the review page. Each goes into its file as a reviewed translation. */
public final class BulkAcceptance {
  /**
   * What was accepted in one language.
   *
   * @param left how many entries still have a draft
   * @param keys those of the accepted entries
   */
  public record Report(
      Language language, int left, List<String> keys, List<Path> changed, List<String> problems) {}

  /** The keys to accept, or none to choose by the drafts. */
  private final Set<String> keys;

  private final Predicate<Optional<SavedDraft>> good;

  private BulkAcceptance(Set<String> keys, Predicate<Optional<SavedDraft>> good) {
    this.keys = keys;
    this.good = good;
  }

  /** Takes the drafts that are the team's own translation of the very same source. */
  public static BulkAcceptance exact() {
    return new BulkAcceptance(
        Set.of(), draft -> draft.filter(it -> it.origin() == DraftOrigin.EXACT).isPresent());
  }

  /** Takes the drafts that have a confidence of at least this. */
  public static BulkAcceptance confident(double least) {
    return new BulkAcceptance(
        Set.of(), draft -> draft.map(SavedDraft::confidence).filter(it -> it >= least).isPresent());
  }

  /** Takes the drafts of these keys. In a catalogue, a message's key is its source. */
  public static BulkAcceptance of(Set<String> keys) {
    return new BulkAcceptance(keys, draft -> true);
  }

  /** The key, or the source of a message whose key also holds a context. */
  private String name(FileEntry entry) {
    String source = entry.forms().get(0).message().text();
    return keys.contains(source) && !keys.contains(entry.key()) && entry.key().contains(source)
        ? source
        : entry.key();
  }

  /** Accepts the chosen drafts in the files of one language. */
  public Report run(List<ProjectFile> files, Progress progress) {
    List<String> problems = new ArrayList<>();
    LanguageFiles language = LanguageFiles.read(files, progress, problems::add);
    Set<String> sources = new HashSet<>();
    Set<List<String>> approved = new HashSet<>();
    language
        .pairs()
        .forEach(
            pair -> {
              sources.add(pair.source());
              approved.add(List.of(pair.source(), pair.target()));
            });
    // A draft is outdated if the team has since translated its source in another way.
    Predicate<FormState> current =
        form ->
            !keys.isEmpty()
                || !sources.contains(form.message().text())
                || approved.contains(List.of(form.message().text(), text(form)));
    Map<TranslationFile, List<EntryChange>> work = new LinkedHashMap<>();
    int drafts = 0;
    for (TranslationFile file : language.files()) {
      for (FileEntry entry : file.entries()) {
        List<FormState> open = entry.forms().stream().filter(form -> !isSettled(form)).toList();
        if (open.isEmpty() || !open.stream().allMatch(BulkAcceptance::hasDraft)) {
          continue;
        }
        drafts++;
        if ((keys.isEmpty() || keys.contains(name(entry)))
            && open.stream().allMatch(form -> good.test(form.draft()) && current.test(form))
            && isSound(entry, file.file().target(), problems)) {
          List<String> texts = entry.forms().stream().map(BulkAcceptance::text).toList();
          work.computeIfAbsent(file, same -> new ArrayList<>()).add(file.accepting(entry, texts));
        }
      }
    }
    List<String> accepted = new ArrayList<>();
    List<Path> changed = new ArrayList<>();
    for (FileSaver.Saved saved : FileSaver.save(work)) {
      saved.made().forEach(change -> accepted.add(name(change.seen())));
      if (saved.written()) {
        changed.add(saved.file().path());
      }
      if (saved.failure() != null) {
        problems.add(String.valueOf(saved.failure().getMessage()));
      } else if (!saved.refused().isEmpty()) {
        problems.add(saved.file().path() + " cannot take " + String.join(", ", saved.refused()));
      }
    }
    return new Report(files.get(0).target(), drafts - accepted.size(), accepted, changed, problems);
  }

  private static boolean isSettled(FormState form) {
    return form.standing() == Standing.REVIEWED
        || (form.standing() == Standing.COPIED && form.waiting().isEmpty());
  }

  private static boolean hasDraft(FormState form) {
    return form.waiting().isPresent() || form.standing() == Standing.DRAFT;
  }

  private static String text(FormState form) {
    return form.waiting().map(SavedDraft::text).orElse(form.text());
  }

  /** The record is a text file that anyone may have edited, so its drafts are validated again. */
  private static boolean isSound(FileEntry entry, Language target, List<String> problems) {
    Optional<Fault> error =
        entry.forms().stream()
            .flatMap(form -> Validation.faults(form.message(), text(form), target).stream())
            .filter(Fault::isError)
            .findFirst();
    error.ifPresent(
        fault -> problems.add(entry.unit().position() + ": not accepted, for " + fault.message()));
    return error.isEmpty();
  }
}
