package org.precedent.engine.stsg;

import java.util.List;
import org.precedent.corpus.Example;
import org.precedent.corpus.StoredExample;
import org.precedent.syntax.Tree;

/** An aligned example with a parse of each side, as rules are extracted from it. */
record TreePair(
    StoredExample example,
    List<String> sourceWords,
    List<String> targetWords,
    Tree sourceTree,
    Tree targetTree) {

  static TreePair of(StoredExample stored, Example example, Tree targetTree) {
    return new TreePair(
        stored, example.source().words(), example.target().words(), example.tree(), targetTree);
  }
}
