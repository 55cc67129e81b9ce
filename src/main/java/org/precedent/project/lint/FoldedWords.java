package org.precedent.project.lint;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.precedent.text.Stems;

/**
 * The words of a text, without case, accents or punctuation. Chinese has no spaces, so each of its
 * characters counts as a word; in Japanese, so does each run of one kind of kana.
 */
record FoldedWords(List<String> words) {
  private static final Pattern WORD =
      Pattern.compile(
          "\\p{IsHan}|\\p{IsHiragana}+|[\\p{IsKatakana}ー]+"
              + "|[\\p{L}\\p{M}\\p{N}&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]]+");

  /** A shorter word is mostly an article, a preposition or a particle. */
  private static final int CONTENT_WORD = 4;

  static FoldedWords of(String text) {
    return new FoldedWords(
        WORD.matcher(Stems.fold(text)).results().map(MatchResult::group).toList());
  }

  /** The text with nothing between its words, so that "E-Mail" and "Email" are alike. */
  String joined() {
    return String.join("", words);
  }

  /** The words of which another text has no form, not even as a part of a compound. */
  FoldedWords without(FoldedWords other) {
    String text = other.joined();
    List<String> stems = other.words.stream().filter(FoldedWords::isLong).map(Stems::of).toList();
    return new FoldedWords(
        words.stream()
            .filter(word -> !other.words.contains(word))
            .filter(word -> !isLong(word) || !text.contains(Stems.of(word)))
            .filter(word -> stems.stream().noneMatch(word::startsWith))
            .distinct()
            .toList());
  }

  boolean isEmpty() {
    return words.isEmpty();
  }

  /** Whether it has a word that is long enough to name something. */
  boolean hasContent() {
    return words.stream().filter(word -> word.matches("\\p{IsHan}")).count() > 1
        || words.stream().anyMatch(word -> isLong(word) && !word.matches("\\p{IsHiragana}+"));
  }

  /** A Korean syllable counts as its two or three letters. */
  private static boolean isLong(String word) {
    return Normalizer.normalize(word, Normalizer.Form.NFD).length() >= CONTENT_WORD;
  }
}
