package org.precedent.engine.greedy;

import org.precedent.corpus.Fragment;
import org.precedent.corpus.Layout;
import org.precedent.snapshot.MatchingTree;

/**
 * The homologous TSCs of one matching tree: its commonest targets, and a sample of the places where
 * the examples have them. It is immutable, and good for any input that has a tree with its key.
 *
 * @param key a hash of the tree, with its labels if it has no words
 */
record Homologues(long key, MatchingTree tree, TargetString[] targets, Sighting[] sightings) {
  /** The most targets, so that a sighting can list its own in the bits of an int. */
  static final int MAX_TARGETS = Integer.SIZE;

  /**
   * One target.
   *
   * @param key its {@link Fragment#translationKey}
   * @param symbols its words and slots, as {@link Fragment#target} gives them
   * @param share the part of the sightings that have it
   * @param features those that do not depend on the input
   * @param senses for each source word, its translation as the sense model knows it
   * @param commonCharacters the presence model's columns of its characters
   * @param fluency see {@link Fluency#alone}
   */
  record TargetString(
      long key,
      int[] symbols,
      Layout layout,
      float share,
      float[] features,
      int[] senses,
      int[] commonCharacters,
      float[] fluency) {}

  /**
   * One place in the examples where the tree gives a TSC.
   *
   * @param example the example's index in the corpus
   * @param node the root's number in the example's packed trees
   * @param targets a bit for each of the targets that can be cut there
   */
  record Sighting(
      int example,
      int node,
      Setting setting,
      int targets,
      boolean isCorrection,
      boolean isBackground) {
    boolean has(int target) {
      return (targets >>> target & 1) != 0;
    }
  }
}
