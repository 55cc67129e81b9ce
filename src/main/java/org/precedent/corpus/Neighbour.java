package org.precedent.corpus;

/**
 * An example whose source is like an input.
 *
 * @param similarity the tf-idf cosine over words and word pairs, from 0 to 1
 * @param words those of the example's source
 */
public record Neighbour(StoredExample example, float similarity, int[] words) {
  public Neighbour(StoredExample example, float similarity) {
    this(example, similarity, example.sourceWords());
  }
}
