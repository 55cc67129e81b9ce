package org.precedent.corpus;

import org.precedent.syntax.Tree;
import org.precedent.text.Alignment;
import org.precedent.text.Sentence;

/**
 * A stored pair: the tree-string correspondence of a whole sentence.
 *
 * @param id its number in the store, which citations give
 * @param tree the source's parse
 * @param count how many times the pair was given
 * @param correctedAt the revision at which it was last given as a correction, or 0
 */
public record Example(
    int id,
    Sentence source,
    Sentence target,
    Tree tree,
    Alignment alignment,
    int count,
    long correctedAt) {}
