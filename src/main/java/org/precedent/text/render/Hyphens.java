package org.precedent.text.render;

import java.util.regex.Pattern;
import org.precedent.text.Characters;
import org.precedent.text.OutputWord;
import org.precedent.text.habits.Habits;

/**
 * Drops the hyphen of a compound whose other half stayed behind in the example. A piece cut from
 * "Audio-Karte" may start with the hyphen, and would join "Karte" to a preposition. The hyphen of
 * an English compound also goes where the script joins words without one.
 */
final class Hyphens {
  private static final String HYPHEN = "-";
  private static final Pattern FREE_HYPHEN = Pattern.compile("(?<![\\w-])-(?![\\w-])|\\w-(?!\\w)");
  private static final Pattern JOINS_LETTERS = Pattern.compile("\\p{L}-\\p{L}");
  private static final Pattern JOINS_NO_LETTERS = Pattern.compile("(?<!\\p{L})-|-(?!\\p{L})");

  private Hyphens() {}

  static void apply(TargetText draft, Habits habits) {
    for (int index = draft.size() - 1; index >= 0 && draft.size() > 1; index--) {
      if (draft.surface(index).equals(HYPHEN)
          && !draft.isKept(index)
          && (dangles(draft, index) || isLoose(draft, index, habits) || isForeign(draft, index))) {
        draft.remove(index);
      }
    }
  }

  /** Whether a hyphen has no word on one side, though each of the source's joins two words. */
  private static boolean dangles(TargetText draft, int index) {
    boolean opens =
        draft.word(index).gap() == OutputWord.Gap.UNKNOWN
            && !draft.word(index).initial()
            && (index == 0 || "(（„«".contains(draft.surface(index - 1)));
    boolean closes =
        index + 1 == draft.size()
            || (draft.word(index + 1).gap() == OutputWord.Gap.UNKNOWN
                && (Characters.isStop(draft.surface(index + 1))
                    || ")）".contains(draft.surface(index + 1))));
    return (opens || closes) && !FREE_HYPHEN.matcher(draft.source().text()).find();
  }

  /** Whether a hyphen meets a function word of another example. */
  private static boolean isLoose(TargetText draft, int index, Habits habits) {
    if (index == 0 || index + 1 == draft.size() || draft.origin(index) >= 0) {
      return false;
    }
    OutputWord.Gap left = draft.word(index).gap();
    OutputWord.Gap right = draft.word(index + 1).gap();
    boolean loose =
        (left == OutputWord.Gap.UNKNOWN && standsAlone(draft, index - 1, habits))
            || (right == OutputWord.Gap.UNKNOWN && standsAlone(draft, index + 1, habits));
    boolean dash = left == OutputWord.Gap.SPACE || right == OutputWord.Gap.SPACE;
    return loose && !dash && !draft.source().words().contains(HYPHEN);
  }

  /** Whether a compound's hyphen has come between unspaced words that no example hyphenates. */
  private static boolean isForeign(TargetText draft, int index) {
    if (index == 0 || index + 1 == draft.size()) {
      return false;
    }
    String before = draft.surface(index - 1);
    String source = draft.source().text();
    return Characters.isUnspaced(Characters.before(before, before.length()))
        && Characters.isUnspaced(Characters.at(draft.surface(index + 1), 0))
        && (draft.word(index).gap() == OutputWord.Gap.UNKNOWN
            || draft.word(index + 1).gap() == OutputWord.Gap.UNKNOWN)
        && JOINS_LETTERS.matcher(source).find()
        && !JOINS_NO_LETTERS.matcher(source).find();
  }

  private static boolean standsAlone(TargetText draft, int index, Habits habits) {

    return draft.surface(index).equals(HYPHEN)
        || (Leftovers.needsFollower(draft.word(index).word(), habits) && draft.origin(index) < 0);
  }
}
