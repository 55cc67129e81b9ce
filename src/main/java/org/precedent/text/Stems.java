package org.precedent.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Finds a term in a text whatever its inflection, by cutting off what may be an ending. It needs no
 * grammar of the language, and errs on the side of finding the term.
 */
public final class Stems {
  /** A word keeps at least this much of itself when it is inflected, but for a last vowel. */
  private static final int SHORTEST = 4;

  /** A word of this length may have an ending of three letters, as Russian's verbs have. */
  private static final int LONG = 8;

  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}]+");
  private static final Pattern ACCENT_OR_KEY =
      Pattern.compile("\\p{InCombiningDiacriticalMarks}|[&_~](?=\\p{L})");
  private static final Pattern LAST_VOWEL = Pattern.compile("[aeiouyаеиоуыьэюя]$");

  /** Japanese writes endings in hiragana, and is of two minds about a last long vowel. */
  private static final Pattern JAPANESE_ENDING =
      Pattern.compile("(?<=[\\p{IsHan}\\p{IsKatakana}])(?:\\p{IsHiragana}+|ー)$");

  private Stems() {}

  /** Whether a text has some form of each word of a term. */
  public static boolean holds(String text, String term) {
    String folded = fold(text);
    return WORD.matcher(fold(term))
        .results()
        .map(MatchResult::group)
        .map(Stems::of)
        .allMatch(folded::contains);
  }

  /** Without case, accents and the marks of access keys. A plural may bring an umlaut. */
  public static String fold(String text) {
    String bare =
        ACCENT_OR_KEY.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
    return Normalizer.normalize(bare, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  /** The part of a word that all its forms are likely to share, folded. */
  public static String of(String word) {
    String folded = fold(word);
    int length = folded.length();
    if (folded.codePoints().anyMatch(Characters::isUnspaced)) {
      return JAPANESE_ENDING.matcher(folded).replaceFirst("");
    }
    if (length <= SHORTEST) {
      return length < SHORTEST ? folded : LAST_VOWEL.matcher(folded).replaceFirst("");
    }
    return folded.substring(0, Math.max(SHORTEST, length - (length >= LONG ? 3 : 2)));
  }
}
