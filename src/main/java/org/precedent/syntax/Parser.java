package org.precedent.syntax;

import org.precedent.text.Sentence;

/** Tags and parses sentences of one language. It is safe for concurrent use. */
@FunctionalInterface
public interface Parser {
  /**
   * Parses a sentence of at least one token. The tree has one leaf for each token and no ROOT
   * wrapper. A sentence that the parser fails on gets a flat tree.
   */
  Tree parse(Sentence sentence);
}
