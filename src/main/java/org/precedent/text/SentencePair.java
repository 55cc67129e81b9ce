package org.precedent.text;

/**
 * A source and its translation, ready for alignment.
 *
 * @param twins links every {@link Token.Kind#PROTECTED} token to its twin on the other side
 */
public record SentencePair(Sentence source, Sentence target, Alignment twins) {
  /** A pair with a longer side is found whole, but is neither aligned nor cut into fragments. */
  public static final int MAX_ALIGNED_TOKENS = 250;

  public boolean isAlignable() {
    return source.size() <= MAX_ALIGNED_TOKENS && target.size() <= MAX_ALIGNED_TOKENS;
  }
}
