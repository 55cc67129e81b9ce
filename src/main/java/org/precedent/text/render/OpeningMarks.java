package org.precedent.text.render;

import java.util.List;
import org.precedent.text.Characters;
import org.precedent.text.Sentence;
import org.precedent.text.Token;
import org.precedent.text.TokenClass;
import org.precedent.text.habits.Habit;
import org.precedent.text.habits.Habits;
import org.precedent.text.habits.Poll;
import org.precedent.text.habits.Topic;

/** Opens a sentence with the mark that goes with its last one, as ¿ goes with ? in Spanish. */
final class OpeningMarks {
  /** Unicode's inverted marks, which are neither brackets nor stops. */
  private static final List<String> OPENERS = List.of("¿", "¡", "⸘");

  private OpeningMarks() {}

  static void observe(Sentence target, Poll poll) {
    String opener = "";
    for (Token token : target.tokens()) {
      if (OPENERS.contains(token.word())) {
        opener = token.word();
      } else if (token.word().equals("?") || token.word().equals("!")) {
        poll.vote(Topic.OPENING_MARK, token.word(), opener);
        opener = "";
      }
    }
  }

  static void apply(TargetText draft, Habits habits) {
    for (TargetText.Passage passage : draft.passagesBackwards()) {
      int end = passage.to() - 1;
      while (end > passage.from() && !Characters.endsSentence(draft.surface(end))) {
        end--;
      }
      Habit habit = habits.find(Topic.OPENING_MARK, draft.surface(end));
      String wanted = habit == null || draft.isFixed(end) ? "" : habit.answer();
      boolean asks = draft.surface(end).equals("?") || draft.surface(end).equals("!");
      // A piece of a question brings its opening mark into a label, or into the middle of a clause.
      boolean opened = false;
      for (int index = passage.to() - 1; index >= passage.from(); index--) {
        if (!OPENERS.contains(draft.surface(index)) || draft.origin(index) >= 0) {
          continue;
        }
        boolean fits = asks && (habit == null || wanted.equals(draft.surface(index)));
        if (!opened && fits && startsClause(draft, index, passage)) {
          opened = true;
        } else if (draft.size() > 1) {
          draft.remove(index);
        }
      }
      if (!opened && !wanted.isEmpty() && end > passage.from()) {
        draft.insertBefore(start(draft, passage), wanted);
      }
    }
  }

  private static boolean startsClause(TargetText draft, int index, TargetText.Passage passage) {
    return index == passage.from()
        || draft.followsAsInExample(index)
        || !Character.isLetter(draft.surface(index - 1).charAt(0));
  }

  /** The first word after the syntax of a choice, which must stay outside the sentence. */
  private static int start(TargetText draft, TargetText.Passage passage) {
    boolean syntax = draft.word(passage.from()).word().equals(TokenClass.CHOICE.word());
    return passage.from() + (syntax ? 1 : 0);
  }
}
