package org.precedent.text.render;

import java.util.HashSet;
import java.util.List;
import org.precedent.text.Characters;
import org.precedent.text.Lists;
import org.precedent.text.OutputWord;
import org.precedent.text.habits.LetterCase;

/**
 * Drops a word that the piece before it has already said. Where an example's links miss a word,
 * "due" is cut out as "Fälligkeitsdatum", and "date" then adds "Datum" again.
 */
final class Repeats {
  private static final String HYPHEN = "-";

  /** Shorter words may stand twice for a reason, as the German "die die" does. */
  private static final int LETTERS = 5;

  private static final int CHARACTERS = 2;

  private Repeats() {}

  static void apply(Manuscript draft) {
    if (repeatsItself(draft.source().words())) {
      return;
    }
    for (int index = draft.size() - 1; index > 0; index--) {
      int before = index > 1 && draft.surface(index - 1).equals(HYPHEN) ? index - 2 : index - 1;
      boolean meets =
          draft.word(index).gap() == OutputWord.Gap.UNKNOWN
              || draft.word(before + 1).gap() == OutputWord.Gap.UNKNOWN;
      if (meets
          && draft.origin(index) < 0
          && !draft.cuts().containsKey(index)
          && says(draft, before, index)) {
        for (; index > before; index--) {
          draft.remove(index);
        }
        index++;
      }
    }
  }

  /** Whether a word is the same as a later one, or a compound whose last noun that is. */
  private static boolean says(Manuscript draft, int earlier, int later) {
    String first = draft.word(earlier).word();
    String word = draft.word(later).word();
    int letter = word.codePointAt(0);
    boolean unspaced = Characters.isUnspaced(letter);
    if (!Character.isLetter(letter) || word.length() < (unspaced ? CHARACTERS : LETTERS)) {
      return false;
    }
    return first.equals(word)
        || (first.endsWith(word)
            && LetterCase.of(draft.surface(earlier)) == LetterCase.CAPITAL
            && LetterCase.of(draft.surface(later)) == LetterCase.CAPITAL);
  }

  /** A source that has a long word twice may need both, even side by side. */
  private static boolean repeatsItself(List<String> source) {
    List<String> words = Lists.filter(source, word -> word.length() > 3);
    return new HashSet<>(words).size() < words.size();
  }
}
