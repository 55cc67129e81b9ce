package org.precedent.formats.units;

import java.util.Optional;
import java.util.regex.Pattern;
import org.precedent.formats.PairCollector;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.Skip;
import org.precedent.formats.TextPair;
import org.precedent.text.message.Fault;
import org.precedent.text.message.Message;
import org.precedent.text.message.MessageParts;
import org.precedent.text.message.MessageSyntaxes;
import org.precedent.text.message.Validation;

/** Which reviewed translations of a file of messages are learned, by any command. */
public final class Lessons {
  /** Two words of which the second is no name, as in "Attachment added". */
  private static final Pattern PHRASE = Pattern.compile("\\p{L}{2} \\p{Ll}{2}");

  private static final Pattern ADDRESS =
      Pattern.compile("(?i)(?:[a-z][a-z0-9+.-]*+://|www\\.|mailto:)\\S++");

  /** Languages differ in how they write these, as in 1.5, 50% and 12:30. */
  private static final Pattern LOCAL_NUMBER = Pattern.compile("\\d[.,:/]\\d|\\d ?%|\\p{Sc}");

  private Lessons() {}

  /** Gives a collector a pair, or has it count why not. */
  public static void teach(TextPair pair, ReadOptions options, PairCollector pairs) {
    objection(pair.message(), pair.target(), options)
        .ifPresentOrElse(pairs::skip, () -> pairs.add(pair));
  }

  /** Why a translation is not learned, if there is a reason. */
  public static Optional<Skip> objection(Message message, String text, ReadOptions options) {
    if (message.text().isBlank() || text.isBlank()) {
      return Optional.of(Skip.EMPTY_SIDE);
    }
    if (isCopy(message, text, options)
        || (text.equals(message.text()) && needsNoTranslation(message))) {
      return Optional.of(Skip.COPIED);
    }
    return Validation.faults(message, text, options.target()).stream().anyMatch(Fault::isError)
        ? Optional.of(Skip.BROKEN)
        : Optional.empty();
  }

  /** Whether a message is the same in every language: a URL, a number, or a lone placeholder. */
  public static boolean needsNoTranslation(Message message) {
    String text = message.text().strip();
    if (text.contains(" ") || ADDRESS.matcher(text).matches()) {
      return !text.contains(" ");
    }
    MessageParts parts = MessageSyntaxes.read(message);
    return parts.placeholders().isEmpty()
        ? text.codePoints().noneMatch(Character::isLetter) && !LOCAL_NUMBER.matcher(text).find()
        : parts.placeholders().size() == 1 && parts.words().isBlank() && message.plural().isEmpty();
  }

  /**
   * Many tools fill an untranslated entry with its source. Learning that would teach the drafts to
   * leave words as they are. A name or a single word may well be the same in both languages.
   */
  public static boolean isCopy(Message message, String text, ReadOptions options) {
    return text.equals(message.text())
        && !options.source().code().equals(options.target().code())
        && PHRASE.matcher(text).find();
  }
}
