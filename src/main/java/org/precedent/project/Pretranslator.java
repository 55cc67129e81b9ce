package org.precedent.project;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.precedent.ExampleBase;
import org.precedent.draft.CitationLine;
import org.precedent.draft.Draft;
import org.precedent.draft.DraftRequest;
import org.precedent.draft.Drafter;
import org.precedent.formats.record.EntryChange;
import org.precedent.formats.record.FileEntry;
import org.precedent.formats.record.FormState;
import org.precedent.formats.record.SavedDraft;
import org.precedent.formats.units.MessageFile;
import org.precedent.io.Progress;

/**
 * Drafts what files lack, and saves them. A draft that fails validation is never written.
 *
 * <pre>{@code
 * ProjectFile file = ProjectFile.of(Path.of("en.json"), Path.of("de.json"), base.readOptions());
 * Pretranslator.Outcome outcome = Pretranslator.of(base).fill(file.open(Progress.SILENT));
 * }</pre>
 */
public final class Pretranslator {
  /**
   * What drafting did.
   *
   * @param filled how many entries got a draft
   * @param left how many stay untranslated, since no draft was valid and confident enough
   * @param outside how many of the drafts came from a language model or a command
   * @param waiting how many of the drafts are not in their files, but wait in the record
   */
  public record Outcome(int filled, int left, int outside, int waiting) {
    static Outcome of(int left, List<EntryChange> made) {
      List<EntryChange> drafts = made.stream().filter(it -> !it.drafts().isEmpty()).toList();
      long outside =
          drafts.stream()
              .filter(it -> it.drafts().stream().anyMatch(draft -> draft.origin().isOutside()))
              .count();
      long waiting = drafts.stream().filter(EntryChange::waits).count();
      return new Outcome(drafts.size(), left, (int) outside, (int) waiting);
    }
  }

  private final Drafter drafter;
  private final Progress progress;
  private int failures;

  public Pretranslator(Drafter drafter, Progress progress) {
    this.drafter = drafter;
    this.progress = progress;
  }

  /** With the default engine and options. */
  public static Pretranslator of(ExampleBase base) {
    return new Pretranslator(Drafter.of(base), Progress.SILENT);
  }

  /**
   * Drafts the entries that want a draft, and saves the file. The drafts go into it even if it
   * cannot mark them, and the record then does.
   */
  public Outcome fill(TranslationFile file) {
    Backlog backlog = Backlog.toFill(file, drafter.options());
    List<FileSaver.Saved> saved = new ArrayList<>();
    fill(List.of(backlog), saved::add);
    FileSaver.Saved only = saved.get(0);
    if (only.failure() != null) {
      throw only.failure();
    }
    return Outcome.of(backlog.countUntranslated(only.made()), only.made());
  }

  /** Drafts as {@link #fill} does, but hands over the file's new content and saves nothing. */
  public Outcome fill(TranslationFile file, Consumer<byte[]> content) {
    Backlog backlog = Backlog.toFill(file, drafter.options());
    Map<DraftRequest, Draft> drafts = new ConcurrentHashMap<>();
    draft(List.of(backlog), drafts);
    List<EntryChange> changes = changes(backlog, drafts);
    changes.removeIf(change -> change.edit().isEmpty());
    MessageFile.Spliced spliced = file.splice(changes);
    content.accept(spliced.content());
    changes.removeIf(change -> spliced.refused().contains(change.key()));
    return Outcome.of(backlog.countUntranslated(changes), changes);
  }

  /**
   * Fills files of one language. If drafting is cancelled or fails, what is done is still saved.
   */
  void fill(List<Backlog> backlogs, Consumer<FileSaver.Saved> listener) {
    Map<DraftRequest, Draft> drafts = new ConcurrentHashMap<>();
    boolean finished = false;
    try {
      draft(backlogs, drafts);
      finished = true;
    } finally {
      Map<TranslationFile, List<EntryChange>> work = new LinkedHashMap<>();
      for (Backlog backlog : backlogs) {
        List<EntryChange> changes = changes(backlog, drafts);
        // A language is not started with an empty file, nor a document saved half done.
        boolean drafted = changes.stream().anyMatch(change -> !change.drafts().isEmpty());
        if (finished
            ? drafted || !backlog.file().file().isNew()
            : drafted && backlog.file().marked().hasRecord()) {
          work.put(backlog.file(), changes);
        }
      }
      FileSaver.save(work).forEach(listener);
    }
  }

  /** How many messages could not be translated at all. Each has had its warning. */
  public int failures() {
    return failures;
  }

  private void draft(List<Backlog> backlogs, Map<DraftRequest, Draft> drafts) {
    List<DraftRequest> requests = new ArrayList<>();
    for (Backlog backlog : backlogs) {
      for (FileEntry entry : backlog.wanted()) {
        backlog.toDraft(entry).forEach(form -> requests.add(drafter.request(entry, form)));
      }
    }
    drafter.draft(requests, draft -> drafts.put(draft.request(), draft));
    failures += (int) drafts.values().stream().filter(Draft::isEmpty).count();
  }

  private List<EntryChange> changes(Backlog backlog, Map<DraftRequest, Draft> drafts) {
    List<EntryChange> changes = backlog.drafting((entry, form) -> offer(entry, form, drafts));
    changes.addAll(backlog.upkeep());
    return changes;
  }

  private Optional<SavedDraft> offer(
      FileEntry entry, FormState form, Map<DraftRequest, Draft> drafts) {
    Optional<Draft> draft = Optional.ofNullable(drafts.get(drafter.request(entry, form)));
    draft
        .filter(made -> !made.isEmpty())
        .flatMap(Draft::error)
        .ifPresent(
            error ->
                progress.note(
                    "warning: %s: no valid draft, for %s"
                        .formatted(entry.unit().position(), error.message())));
    return draft
        .filter(drafter::isOffered)
        .filter(made -> made.supersedes(form))
        .map(made -> CitationLine.saved(made, drafter.options().citations()));
  }
}
