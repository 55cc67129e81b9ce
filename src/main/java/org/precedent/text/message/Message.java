package org.precedent.text.message;

import java.util.List;
import java.util.stream.Stream;
import org.precedent.text.Lists;

/**
 * A text to translate, with what its file says about it.
 *
 * @param syntax the name of the dialect of its placeholders, such as "c" or "icu"; empty to guess
 * @param context what tells it apart from other messages with the same text, or empty
 * @param plural the CLDR plural category that the translation is for, such as "few", or empty
 * @param servesOneNumber whether the file uses this form for a single number, though its category
 *     has more, as a Russian catalogue does that has one form for 1 and another for 21
 * @param kept the parts of the text that must stay as they are, such as a product's name
 * @param locked those of them that the file itself marks, which even the team's translation of the
 *     same words elsewhere cannot overrule
 */
public record Message(
    String text,
    String syntax,
    String context,
    String plural,
    boolean servesOneNumber,
    List<String> kept,
    List<String> locked) {
  public Message {
    kept = List.copyOf(kept);
    locked = List.copyOf(locked);
  }

  public Message(String text, String syntax, String context, String plural) {
    this(text, syntax, context, plural, false, List.of(), List.of());
  }

  /** A bare text, whose syntax is guessed. */
  public static Message of(String text) {
    return new Message(text, "", "", "");
  }

  public Message withText(String other) {
    return new Message(other, syntax, context, plural, servesOneNumber, kept, locked);
  }

  public Message withSyntax(String name) {
    return new Message(text, name, context, plural, servesOneNumber, kept, locked);
  }

  public Message withContext(String other) {
    return new Message(text, syntax, other, plural, servesOneNumber, kept, locked);
  }

  public Message withPlural(String category) {
    return new Message(text, syntax, context, category, servesOneNumber, kept, locked);
  }

  /** The same as a form for a single number, which may then be spelt out. */
  public Message forOneNumber() {
    return new Message(text, syntax, context, plural, true, kept, locked);
  }

  /** The same with more parts that must stay as they are. Those that it lacks are ignored. */
  public Message keeping(List<String> parts) {
    Stream<String> found = parts.stream().filter(part -> !part.isBlank() && text.contains(part));
    List<String> all = Stream.concat(kept.stream(), found).distinct().toList();
    return new Message(text, syntax, context, plural, servesOneNumber, all, locked);
  }

  /** The same with the parts that its file marks as not to be translated. */
  public Message locking(List<String> parts) {
    List<String> all = keeping(parts).kept;
    return new Message(
        text, syntax, context, plural, servesOneNumber, all, Lists.filter(all, parts::contains));
  }
}
