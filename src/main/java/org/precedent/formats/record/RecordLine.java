package org.precedent.formats.record;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.precedent.text.Language;
import org.precedent.text.message.Message;

/**
 * One fact of the record. Each line stands alone, and none says that a text is reviewed unless a
 * person wrote or accepted it. So a merge that keeps the lines of both sides promotes no draft.
 *
 * @param place where the text was last seen. It only helps to choose among lines, since a text is
 *     known by its source and its fingerprint wherever it moves
 * @param source what the text was made for; empty if it is only known to have been another source
 * @param hash the text's fingerprint
 * @param draft for a waiting draft, and for a written one that nobody has touched
 * @param correction for a correction
 */
public record RecordLine(
    Mark mark,
    Place place,
    String source,
    String hash,
    @Nullable SavedDraft draft,
    @Nullable Correction correction) {
  /** The files' order, in which a message's lines stand together. */
  static final Comparator<RecordLine> ORDER =
      Comparator.comparing((RecordLine line) -> line.place().file())
          .thenComparing(line -> line.place().key())
          .thenComparing(line -> line.place().form())
          .thenComparing(RecordLine::source)
          .thenComparing(RecordLine::mark)
          .thenComparing(RecordLine::hash)
          .thenComparing(RecordLine::toString);

  /** What a line says of its text. */
  public enum Mark {
    /** It is a person's translation of the source. */
    REVIEWED,
    /** A person accepted it although it repeats its source. */
    KEPT,
    /** It is a draft that is in no file. */
    WAITING,
    /**
     * It is a draft that was put into a file. The line stays, since git can bring the text back.
     */
    WRITTEN,
    /** It is a correction that was sent to the server, for no particular entry. */
    CORRECTION
  }

  /**
   * Where a form of a message is.
   *
   * @param file the translated file's path from the project's root
   * @param form its plural category, or an empty string
   */
  public record Place(Language language, String file, String key, String form) {}

  /**
   * A person's translation that no file holds.
   *
   * @param over the fingerprints of the files' translations of the source when it was sent. Any
   *     other translation in the files is newer, and so overrules it
   */
  public record Correction(String text, List<String> over) {}

  /** A line about a text, which it knows only by its fingerprint. */
  static RecordLine of(Mark mark, Place place, Message message, String text) {
    return new RecordLine(mark, place, message.text(), Fingerprints.of(text), null, null);
  }

  static RecordLine of(Mark mark, Place place, Message message, SavedDraft draft) {
    return new RecordLine(mark, place, message.text(), Fingerprints.of(draft.text()), draft, null);
  }

  RecordLine movedTo(Place other) {
    return new RecordLine(mark, other, source, hash, draft, correction);
  }

  /** The same draft, once it may hold a person's work. */
  RecordLine touched() {
    return new RecordLine(mark, place, source, hash, null, correction);
  }

  boolean isAPersons() {
    return mark == Mark.REVIEWED || mark == Mark.KEPT;
  }

  boolean isFor(Message message) {
    return Fingerprints.areAlike(source, message.text());
  }

  String words() {
    return Fingerprints.words(hash);
  }
}
