package org.precedent.text;

/**
 * One word of a sentence.
 *
 * @param word what the models see: the lower-cased form, or the name of a class such as ⟨number⟩
 * @param surface the word as written, without an accelerator mark
 * @param start offset of its first UTF-16 unit in the sentence's text
 * @param end offset after its last
 */
public record Token(String word, String surface, int start, int end, Kind kind) {
  /** How translation treats a token. */
  public enum Kind {
    /** A word or a punctuation mark, translated freely. */
    WORD,
    /**
     * A placeholder, tag, URL, path, option or number. Its word names its class. In an input it is
     * copied exactly once; in an example it is linked to its twin on the other side and to nothing
     * else.
     */
    PROTECTED,
    /** A placeholder of an example that the other side lacks. No fragment may hold it. */
    STRAY
  }

  /** Whether it has a capital after its first letter, as "YouTube" and "MPEG" have. */
  public boolean isName() {
    for (int index = 1; index < surface.length(); index++) {
      if (Character.isUpperCase(surface.charAt(index))) {
        return true;
      }
    }
    return false;
  }
}
