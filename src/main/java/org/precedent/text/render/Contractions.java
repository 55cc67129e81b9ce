package org.precedent.text.render;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.precedent.text.Language;
import org.precedent.text.OutputWord;
import org.precedent.text.WordLists;
import org.precedent.text.habits.LetterCase;
import org.precedent.text.tokenize.EnglishSegmenter;

/** Mends English contractions whose halves have been parted, such as "will" and "n't". */
final class Contractions {
  private static final WordLists ENGLISH = WordLists.of(Language.ENGLISH);
  private static final Map<String, String> FULL_WORDS = ENGLISH.map("contractions");
  private static final Map<String, String> STEMS = ENGLISH.map("negated-stems");
  private static final String NEGATION = "n't";

  private Contractions() {}

  static void apply(TargetText draft, Language source, Language target) {
    for (int index = draft.size() - 1; index >= 0; index--) {
      boolean copy = draft.word(index).copiedFrom() >= 0;
      if (copy ? source.isEnglish() && !draft.isFixed(index) : target.isEnglish()) {
        mend(draft, index, copy);
      }
    }
  }

  /** An untranslated half stays a contraction only beside the other half. */
  private static void mend(TargetText draft, int index, boolean copy) {
    String word = draft.word(index).word();
    if (copy && word.equals("'s") && !draft.followsAsInInput(index) && index > 0) {
      draft.remove(index);
      return;
    }
    boolean parted =
        copy
            ? !draft.followsAsInInput(index)
            : word.equals(NEGATION) && (index == 0 || !takesNegation(draft.word(index - 1).word()));
    boolean negated = index + 1 < draft.size() && draft.word(index + 1).word().equals(NEGATION);
    String form = parted ? FULL_WORDS.get(word) : null;
    // "CA" and "SHA" are no verbs.
    if (form == null && LetterCase.of(draft.surface(index)).isPlain()) {
      form = negated ? STEMS.get(word) : verbOf(word);
    }
    if (form != null && !form.equals(word)) {
      draft.respell(index, form);
    }
  }

  private static boolean takesNegation(String word) {
    return STEMS.containsKey(word) || STEMS.containsValue(word);
  }

  private static @Nullable String verbOf(String stem) {
    return STEMS.keySet().stream()
        .filter(verb -> stem.equals(STEMS.get(verb)))
        .findFirst()
        .orElse(null);
  }

  /** Whether word number {@code index} is written together with the one before it. */
  static boolean leansBack(TargetText draft, int index) {
    OutputWord word = draft.word(index);
    if (word.word().equals("not")) {
      return word.gap() != OutputWord.Gap.SPACE && draft.word(index - 1).word().equals("can");
    }
    return EnglishSegmenter.CLITICS.contains(word.word());
  }
}
