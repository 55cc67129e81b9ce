package org.precedent.formats.units;

import java.util.List;
import java.util.Optional;
import org.precedent.formats.Position;
import org.precedent.text.message.Message;
import org.precedent.text.message.MessageSyntaxes;

/**
 * One message of a file, with its translation.
 *
 * @param key unique in its file, and the same after the file is edited or reordered, as far as the
 *     format allows
 * @param forms one, or for a plural message one for each form that the target language needs
 * @param note what the developer tells the translator, or an empty string
 * @param position where the translation stands, or else the source
 * @param citation the line that was written with a draft, or an empty string
 * @param formerSource the source that a draft was made for, if the file says that it has changed
 *     since; else an empty string
 */
public record Unit(
    String key,
    List<Form> forms,
    State state,
    String note,
    Position position,
    String citation,
    String formerSource) {

  /** How far a unit has come. */
  public enum State {
    /** A form has no translation. Other forms may have theirs, which should be kept. */
    UNTRANSLATED,
    /** The file marks it as fuzzy, unfinished or in need of review. It is never learned. */
    DRAFT,
    /** It is translated, and the file has nothing against it. */
    REVIEWED
  }

  /**
   * A text to translate. Both texts are as the program sees them, without the file's escapes.
   *
   * @param translation an empty string if there is none
   */
  public record Form(Message message, String translation) {}

  public Unit {
    forms = List.copyOf(forms);
  }

  public Unit(String key, List<Form> forms, State state, String note, Position position) {
    this(key, forms, state, note, position, "", "");
  }

  public List<Message> messages() {
    return forms.stream().map(Form::message).toList();
  }

  public List<String> translations() {
    return forms.stream().map(Form::translation).toList();
  }

  /** Throws an error at the unit's position if a source is past the limits of translation. */
  public void checkLimits() {
    for (Form form : forms) {
      Optional<String> excess = MessageSyntaxes.excess(form.message().text());
      if (excess.isPresent()) {
        throw position.error(excess.get());
      }
    }
  }
}
