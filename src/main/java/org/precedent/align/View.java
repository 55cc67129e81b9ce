package org.precedent.align;

import java.util.List;

/**
 * A way of reading a word as units. Most words are too rare to align on their own evidence; the
 * coarser views let them borrow that of their relatives.
 */
enum View {
  /** Every word stands for itself. */
  WORDS,
  /** Inflected and derived forms of a word are one unit. */
  STEMS,
  /** As {@link #STEMS}, but a word of ideographs is read one character at a time. */
  CHARACTERS;

  private static final int MAX_CHARACTERS = 4;
  private static final int MIN_STEM = 3;
  private static final int MAX_STEM = 6;
  private static final List<String> ENDINGS = List.of("ing", "ed", "ly", "s");

  List<String> units(String word) {
    if (this == CHARACTERS
        && word.length() <= MAX_CHARACTERS
        && !word.isEmpty()
        && word.codePoints().allMatch(Character::isIdeographic)) {
      return word.codePoints().mapToObj(Character::toString).toList();
    }
    return List.of(this == WORDS ? word : stem(word));
  }

  /** Drops an English ending, then cuts the word short, which serves any suffixing language. */
  static String stem(String word) {
    if (word.length() <= MIN_STEM || !word.chars().allMatch(View::isStemLetter)) {
      return word;
    }
    int end = word.length();
    for (String ending : ENDINGS) {
      if (word.endsWith(ending) && word.length() - ending.length() >= MIN_STEM) {
        end = word.length() - ending.length();
      }
    }
    // Spelling changes at the joint: "carry" and "carries", "tune" and "tuned", "stop" and
    // "stopped".
    while (end > MIN_STEM
        && ("eiy".indexOf(word.charAt(end - 1)) >= 0
            || word.charAt(end - 1) == word.charAt(end - 2))) {
      end--;
    }
    return word.substring(0, Math.min(end, MAX_STEM));
  }

  private static boolean isStemLetter(int character) {
    return Character.isLetter(character) && !Character.isIdeographic(character);
  }
}
