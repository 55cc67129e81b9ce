package org.precedent.draft;

import java.util.Optional;
import org.precedent.audit.WordCounts;
import org.precedent.text.Language;
import org.precedent.text.message.Message;

/** Tells whether an answer is in the language that was asked for. */
final class LanguageCheck {
  private final Language source;
  private final Language target;

  LanguageCheck(Language source, Language target) {
    this.source = source;
    this.target = target;
  }

  Optional<String> fault(Message message, String answer, WordCounts counts) {
    if (counts.copied() >= 2 && 2 * counts.copied() > counts.expected()) {
      return Optional.of("it leaves words in " + Prompt.name(source));
    }
    return counts.foreign() >= 2 && 2 * counts.foreign() >= counts.written()
        ? Optional.of("it is not in " + Prompt.name(target))
        : Optional.empty();
  }
}
