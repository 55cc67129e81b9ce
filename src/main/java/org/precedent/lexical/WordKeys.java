package org.precedent.lexical;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.precedent.lm.TargetModels;

/**
 * The keys under which two target words count as the same translation, as hashes. The whole word is
 * the surest key. Looser ones let "Konto" stand for "Konten" and "Kontoauszug", and 文件 for 文件名.
 *
 * @param own the loose keys that the word is known by: its stem, or each of its characters
 * @param held the loose keys of all the words that it may hold, as a compound holds its parts
 */
record WordKeys(int whole, int[] own, int[] held, int length) {
  private static final int STEM = 4;

  /** A part of a compound has at least this many letters before it. */
  private static final int MIN_PREFIX = 3;

  static WordKeys of(String word) {
    int whole = ~word.hashCode();
    if (Character.isIdeographic(word.codePointAt(0)) || TargetModels.characters(word).size() > 1) {
      IntArrayList hashes = new IntArrayList(word.length());
      for (int at = 0; at < word.length(); at = word.offsetByCodePoints(at, 1)) {
        if (Character.isIdeographic(word.codePointAt(at))) {
          hashes.add(Character.toString(word.codePointAt(at)).hashCode());
        }
      }
      int[] keys = hashes.toIntArray();
      return new WordKeys(whole, keys, keys, word.length());
    }
    if (word.length() < STEM || !Character.isLetter(word.charAt(0))) {
      return new WordKeys(whole, new int[0], new int[0], word.length());
    }
    IntArrayList held = new IntArrayList(word.length());
    for (int at = 0; at + STEM <= word.length(); at = Math.max(at + 1, MIN_PREFIX)) {
      held.add(word.substring(at, at + STEM).hashCode());
    }
    return new WordKeys(whole, new int[] {held.getInt(0)}, held.toIntArray(), word.length());
  }
}
