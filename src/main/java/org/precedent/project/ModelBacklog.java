package org.precedent.project;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.precedent.draft.AskedMessages;
import org.precedent.draft.ChatModel;
import org.precedent.formats.record.DraftOrigin;
import org.precedent.formats.record.FileEntry;
import org.precedent.formats.record.FormState;
import org.precedent.formats.record.SavedDraft;
import org.precedent.text.message.Message;

/**
 * What a sync of one language is to ask a language model, so that nothing is asked twice. The
 * messages whose answers left no draft are noted beside the store.
 */
final class ModelBacklog {
  private static final String NOTE = "asked";

  private final StoreNotes notes;
  private final AskedMessages asked;

  /** With {@code redraft} the earlier answers count for nothing. */
  ModelBacklog(ChatModel model, StoreNotes notes, boolean redraft) {
    this.notes = notes;
    asked = new AskedMessages(model, redraft ? List.of() : notes.get(NOTE).lines().toList());
  }

  AskedMessages asked() {
    return asked;
  }

  /** Whether a form has an untouched draft from the examples, which the model may better. */
  boolean isDue(FormState form) {
    return isFromExamples(form) && isNew(form);
  }

  static boolean isFromExamples(FormState form) {
    return form.draft()
        .map(SavedDraft::origin)
        .filter(origin -> origin == DraftOrigin.EXAMPLES || origin == DraftOrigin.FORMER)
        .isPresent();
  }

  private boolean isNew(FormState form) {
    return ChatModel.takes(form.message()) && !asked.wasInVain(form.message());
  }

  /** How many first requests there would be, given the sources that the team has translated. */
  int countRequests(List<Backlog> backlogs, Set<String> translated) {
    return (int)
        backlogs.stream()
            .flatMap(
                backlog ->
                    backlog.wanted().stream()
                        .flatMap(
                            entry ->
                                backlog
                                    .toDraft(entry)
                                    .filter(
                                        form ->
                                            isNew(form)
                                                && !translated.contains(form.message().text()))
                                    .map(
                                        form ->
                                            List.of(
                                                form.message(),
                                                entry.unit().note(),
                                                form.former()))))
            .distinct()
            .count();
  }

  /**
   * Notes what is not to be asked again.
   *
   * @param unchanged the entries for which an accepted answer was not worth saving, as when it
   *     repeats the text that they have
   */
  void save(List<Backlog> backlogs, List<FileEntry> unchanged) {
    Stream<FileEntry> entries = backlogs.stream().flatMap(backlog -> backlog.entries().stream());
    Stream<Message> inVain =
        Stream.concat(
            messages(entries).filter(asked::wasInVain),
            messages(unchanged.stream()).filter(asked::wasAccepted));
    notes.put(
        NOTE, inVain.map(asked::digest).distinct().sorted().collect(Collectors.joining("\n")));
  }

  private static Stream<Message> messages(Stream<FileEntry> entries) {
    return entries.flatMap(entry -> entry.forms().stream()).map(FormState::message);
  }
}
