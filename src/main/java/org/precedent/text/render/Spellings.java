package org.precedent.text.render;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.precedent.text.Language;
import org.precedent.text.Lists;
import org.precedent.text.WordLists;
import org.precedent.text.habits.Habit;
import org.precedent.text.habits.Habits;
import org.precedent.text.habits.Poll;
import org.precedent.text.habits.Topic;

/**
 * Spells a word as the team does, where writers differ, since a background's pieces bring other
 * ways. A language's data says which letters vary: Russian ё or е, German ß or Swiss ss, or the
 * last long vowel of a Japanese loan word. Apostrophes, straight or curly, vary everywhere.
 */
final class Spellings {
  private static final String APOSTROPHE = "'";

  /** Shorter words, such as キー, always have their last letter. */
  private static final int MIN_STEM = 3;

  private final Map<String, String> letters;
  private final List<String> lastLetters;
  private final List<String> exceptions;

  Spellings(Language language) {
    WordLists lists = WordLists.of(language);
    letters = lists.map("spellings");
    lastLetters = lists.list("optional-last-letter");
    exceptions = lists.list("not-spellings");
  }

  void learn(Neighbours neighbours, Poll poll) {
    for (Neighbours.Word word : neighbours.words()) {
      String plain = plain(word.text);
      if (!lastLetters.isEmpty() || Lists.any(List.copyOf(letters.values()), plain::contains)) {
        poll.vote(Topic.SPELLING, plain, word.text, word.count);
      }
      if (word.text.contains(APOSTROPHE) && word.isLetters()) {
        String written = word.surface.contains(APOSTROPHE) ? APOSTROPHE : "’";
        poll.vote(Topic.SPELLING, APOSTROPHE, written, word.count);
      }
    }
  }

  void apply(TargetText draft, Habits habits) {
    for (int index = 0; index < draft.size(); index++) {
      String word = draft.word(index).word();
      if (draft.origin(index) >= 0 || !Character.isLetter(word.charAt(0))) {
        continue;
      }
      Habit usual = habits.find(Topic.SPELLING, plain(word));
      if (usual != null
          && usual.firm()
          && !usual.answer().equals(word)
          && draft.surface(index).substring(1).equals(word.substring(1))
          && !(index + 1 < draft.size()
              && lastLetters.contains(draft.surface(index + 1).substring(0, 1)))) {
        boolean capital = Character.isUpperCase(draft.surface(index).charAt(0));
        String first = usual.answer().substring(0, 1);
        draft.setSurface(
            index,
            (capital ? first.toUpperCase(Locale.ROOT) : first) + usual.answer().substring(1));
      }
      Habit apostrophe = word.contains(APOSTROPHE) ? habits.find(Topic.SPELLING, APOSTROPHE) : null;
      if (apostrophe != null && apostrophe.firm()) {
        draft.setSurface(index, draft.surface(index).replaceAll("['’]", apostrophe.answer()));
      }
    }
  }

  /** The form that a word's spellings share. An exception is another word than its plain form. */
  private String plain(String word) {
    if (exceptions.contains(word)) {
      return word;
    }
    String plain = word;
    for (Map.Entry<String, String> letter : letters.entrySet()) {
      plain = plain.replace(letter.getKey(), letter.getValue());
    }
    int last = plain.length() - 1;
    return last >= MIN_STEM && lastLetters.contains(plain.substring(last))
        ? plain.substring(0, last)
        : plain;
  }
}
