package org.precedent.text.render;

import org.precedent.text.Characters;
import org.precedent.text.Language;
import org.precedent.text.Sentence;
import org.precedent.text.Token;
import org.precedent.text.habits.Habits;
import org.precedent.text.habits.Poll;
import org.precedent.text.habits.Topic;
import org.precedent.text.tokenize.Accelerator;

/**
 * How a memory writes accelerators.
 *
 * @param appended whether the key follows the label in brackets, rather than marking a letter of it
 * @param spaced whether a space precedes those brackets
 * @param wide whether they are full-width
 * @param beforeStop whether they precede a final colon, ellipsis or other stop
 */
record AcceleratorStyle(boolean appended, boolean spaced, boolean wide, boolean beforeStop) {
  static void observe(Sentence target, Poll poll) {
    Accelerator accelerator = Accelerator.of(target);
    if (accelerator == null) {
      return;
    }
    poll.vote(Topic.ACCELERATOR, "appended", accelerator.isAppended());
    if (accelerator.isAppended()) {
      poll.vote(Topic.ACCELERATOR, "spaced", target.text().charAt(accelerator.start()) == ' ');
      poll.vote(Topic.ACCELERATOR, "wide", target.text().charAt(accelerator.end() - 1) == '）');
      Token last = target.token(target.size() - 1);
      if (Characters.isStop(last.surface())) {
        poll.vote(Topic.ACCELERATOR, "before stop", accelerator.end() <= last.start());
      }
    }
  }

  static AcceleratorStyle of(Habits habits, Language language) {
    boolean usuallyAppended = language.isUnspaced() || language.code().equals("ko");
    return new AcceleratorStyle(
        habits.holds(Topic.ACCELERATOR, "appended", usuallyAppended),
        habits.holds(Topic.ACCELERATOR, "spaced", false),
        habits.holds(Topic.ACCELERATOR, "wide", false),
        habits.holds(Topic.ACCELERATOR, "before stop", true));
  }

  /** Gives a translation the accelerator of its source. */
  void restore(Accelerator accelerator, TargetText draft) {
    if (!appended
        && (markLetter(accelerator, draft, true) || markLetter(accelerator, draft, false))) {
      return;
    }
    int place = draft.size();
    while (beforeStop && place > 1 && Characters.isStop(draft.surface(place - 1))) {
      place--;
    }
    String key = "" + accelerator.mark() + Character.toUpperCase(accelerator.key());
    String brackets = (spaced ? " " : "") + (wide ? "（" + key + "）" : "(" + key + ")");
    draft.setGap(place, brackets + draft.gap(place));
  }

  /** Marks the source's key, at the start of a word if possible; or else any first letter. */
  private static boolean markLetter(Accelerator accelerator, TargetText draft, boolean sameKey) {
    char key = Character.toLowerCase(accelerator.key());
    int bestWord = -1;
    int bestOffset = Integer.MAX_VALUE;
    for (int index = 0; index < draft.size(); index++) {
      String surface = draft.surface(index);
      if (draft.isProtected(index) || !surface.chars().allMatch(AcceleratorStyle::isKey)) {
        continue;
      }
      for (int offset = 0; offset < Math.min(surface.length(), bestOffset); offset++) {
        if (!sameKey || Character.toLowerCase(surface.charAt(offset)) == key) {
          bestWord = index;
          bestOffset = offset;
        }
      }
    }
    if (bestWord >= 0) {
      StringBuilder marked = new StringBuilder(draft.surface(bestWord));
      draft.setSurface(bestWord, marked.insert(bestOffset, accelerator.mark()).toString());
    }
    return bestWord >= 0;
  }

  private static boolean isKey(int character) {
    return Character.isLetter(character) && !Characters.isUnspaced(character);
  }
}
