package org.precedent.text.render;

import org.precedent.text.Language;
import org.precedent.text.Sentence;
import org.precedent.text.habits.Habits;
import org.precedent.text.habits.LetterCase;
import org.precedent.text.habits.Poll;
import org.precedent.text.habits.Topic;
import org.precedent.text.tokenize.OptionalEnding;

/** Leaves an English plural, as in "file(s)" and "URLs", only where the team writes them. */
final class Plurals {
  private static final String ENGLISH_ENDING = "(s)";
  private static final String ACRONYM_ENDING = "s";

  private Plurals() {}

  static void observe(Sentence source, Sentence target, Poll poll) {
    for (String surface : source.surfaces()) {
      if (LetterCase.isPluralAcronym(surface) && target.text().contains(singular(surface))) {
        poll.vote(Topic.OPTIONAL_ENDING, ACRONYM_ENDING, target.text().contains(surface));
      }
    }
    if (hasOptionalEnding(source)) {
      poll.vote(Topic.OPTIONAL_ENDING, ENGLISH_ENDING, target.text().contains(ENGLISH_ENDING));
    }
  }

  static void apply(TargetText draft, Language target, Habits habits) {
    for (int index = 0; index < draft.size(); index++) {
      String surface = draft.surface(index);
      if (draft.word(index).copiedFrom() >= 0
          && LetterCase.isPluralAcronym(surface)
          && !draft.isFixed(index)
          && !habits.holds(Topic.OPTIONAL_ENDING, ACRONYM_ENDING, !target.isUnspaced())) {
        draft.setSurface(index, singular(surface));
      }
      if (!OptionalEnding.isIn(surface) || draft.isFixed(index)) {
        continue;
      }
      if (draft.word(index).copiedFrom() >= 0) {
        if (!habits.holds(Topic.OPTIONAL_ENDING, ENGLISH_ENDING, !target.isUnspaced())) {
          draft.setSurface(index, OptionalEnding.singular(surface));
        }
      } else if (!hasOptionalEnding(draft.source())) {
        draft.setSurface(index, OptionalEnding.plural(surface));
      }
    }
  }

  private static String singular(String acronym) {
    return acronym.substring(0, acronym.length() - 1);
  }

  private static boolean hasOptionalEnding(Sentence sentence) {
    return sentence.tokens().stream().anyMatch(token -> OptionalEnding.isIn(token.surface()));
  }
}
