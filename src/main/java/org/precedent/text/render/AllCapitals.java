package org.precedent.text.render;

import java.util.Locale;
import org.precedent.text.Language;
import org.precedent.text.Sentence;
import org.precedent.text.habits.Habit;
import org.precedent.text.habits.Habits;
import org.precedent.text.habits.LetterCase;
import org.precedent.text.habits.Poll;
import org.precedent.text.habits.SourceWords;
import org.precedent.text.habits.Topic;

/** Writes in capitals what the source does: a whole sentence, or a label such as "WARNING:". */
final class AllCapitals {
  /** A team that writes "Warnung:" for "WARNING:" may still keep a heading in capitals. */
  private static final String LABEL = "label";

  private static final String WHOLE = "whole";

  /** The most words that a label's translation may have. */
  private static final int MAX_LABEL_WORDS = 4;

  private AllCapitals() {}

  static void observe(Sentence source, Sentence target, SourceWords words, Poll poll) {
    if (words.isShouted(label(source))) {
      poll.vote(
          Topic.ALL_CAPITALS,
          source.words().contains(":") ? LABEL : WHOLE,
          !LetterCase.hasLowerCase(label(target)));
    }
  }

  /** What precedes the first colon, or all of a text that has none. */
  private static Sentence label(Sentence text) {
    int colon = text.words().indexOf(":");
    return colon < 0 ? text : text.slice(0, colon);
  }

  static void apply(TargetText draft, Language target, Habits habits) {
    if (target.isUnspaced()) {
      return;
    }
    SourceWords words = new SourceWords(habits);
    for (TargetText.Passage passage : draft.passagesBackwards()) {
      int colon = draft.words(passage).indexOf(":");
      int to = passage.from();
      if (words.isShouted(passage.source())) {
        to = passage.to();
      } else if (colon > 0
          && colon <= MAX_LABEL_WORDS
          && words.isShouted(label(passage.source()))) {
        to += colon;
      }
      String subject = to == passage.to() && colon < 0 ? WHOLE : LABEL;
      Habit habit = to > passage.from() ? habits.find(Topic.ALL_CAPITALS, subject) : null;
      if (habit != null && habit.firm() && !habit.isYes()) {
        return;
      }
      for (int index = passage.from(); index < to; index++) {
        if (!draft.isFixed(index)) {
          draft.setSurface(
              index, draft.surface(index).toUpperCase(Locale.forLanguageTag(target.tag())));
        }
      }
    }
  }
}
