package org.precedent.project.lint;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.precedent.formats.units.Unit;
import org.precedent.text.message.Message;
import org.precedent.text.message.MessageSyntaxes;

/**
 * One form of an entry that a person has translated.
 *
 * @param source what a reader sees of the message: no placeholders, markup or accelerator
 * @param target the same of the translation
 */
record Reviewed(Unit unit, Message message, String translation, String source, String target) {
  private static final Pattern APPENDED_ACCELERATOR = Pattern.compile(" ?[(（][_&~]\\w[)）]");
  private static final Pattern ACCELERATOR = Pattern.compile("[_&~](?=\\p{L})");
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]+");

  static Reviewed of(Unit unit, Unit.Form form) {
    Message message = form.message();
    return new Reviewed(
        unit,
        message,
        form.translation(),
        shown(message),
        shown(message.withText(form.translation())));
  }

  private static String shown(Message message) {
    String words = MessageSyntaxes.of(message).readAll(message.text()).words();
    words = APPENDED_ACCELERATOR.matcher(words).replaceFirst("");
    // Several marks are those of names, as in max_line_length.
    if (ACCELERATOR.matcher(words).results().count() == 1) {
      words = ACCELERATOR.matcher(words).replaceFirst("");
    }
    return Normalizer.normalize(words, Normalizer.Form.NFKC);
  }

  static List<String> words(String text) {
    return WORD.matcher(text).results().map(MatchResult::group).toList();
  }

  /** A warning that holds for as long as the translation and {@code about} stay as they are. */
  Flaw warning(Finding.Check check, String about, String text) {
    List<String> subject = List.of(message.plural(), translation, about);
    return new Flaw(unit.position(), false, check, unit.key(), subject, text);
  }
}
