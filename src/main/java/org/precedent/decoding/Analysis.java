package org.precedent.decoding;

import java.util.List;
import org.precedent.syntax.Tree;
import org.precedent.text.Sentence;

/** An input, tokenised, split and parsed. It can be decoded any number of times. */
public record Analysis(Sentence sentence, List<Part> parts) {
  /**
   * A sentence or clause that is translated by itself.
   *
   * @param offset the number of its first token in the whole input
   */
  public record Part(int offset, Sentence sentence, Tree tree) {}
}
