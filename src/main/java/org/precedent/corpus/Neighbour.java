package org.precedent.corpus;

/**
 * An example whose source is like an input.
 *
 * @param similarity the tf-idf cosine over words and word pairs, from 0 to 1
 */
public record Neighbour(StoredExample example, float similarity) {}
