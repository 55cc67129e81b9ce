package org.precedent.corpus;

import org.precedent.syntax.Tree;
import org.precedent.text.Alignment;
import org.precedent.text.Sentence;

/**
 * A stored pair: the tree-string correspondence of a whole sentence.
 *
 * @param id its number in the store, which citations give
 * @param tree the source's parse, not binarised
 */
public record Example(int id, Sentence source, Sentence target, Tree tree, Alignment alignment) {}
