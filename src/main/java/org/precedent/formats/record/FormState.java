package org.precedent.formats.record;

import java.util.List;
import java.util.Optional;
import org.precedent.text.message.Message;

/**
 * One plural form, one item of an array, or the whole of a plain message, with its state.
 *
 * @param text what the translated file has, or an empty string
 * @param standing that of {@code text}
 * @param own present if {@code text} is exactly a draft of Precedent's. Only such a text may give
 *     way to a newer draft; any other may hold a person's work
 * @param waiting the draft that waits in the record to take the place of {@code text}
 * @param lines what the record should say about this form
 */
public record FormState(
    Message message,
    String text,
    Standing standing,
    Optional<SavedDraft> own,
    Optional<SavedDraft> waiting,
    Optional<FormerPair> former,
    List<RecordLine> lines) {
  /** The draft that accepting this form would take: the waiting one, or else the file's. */
  public Optional<SavedDraft> draft() {
    return waiting.or(() -> own.filter(unused -> standing == Standing.DRAFT));
  }

  /** Whether a draft may take this form's place in the file without a person's text being lost. */
  public boolean isReplaceable() {
    return text.isEmpty() || own.isPresent();
  }
}
