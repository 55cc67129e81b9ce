package org.precedent.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;

/**
 * One translation of a node: a rule, with a derivation for each of its slots.
 *
 * @param edgeFeatures what the edge adds to the rule's features
 * @param children by slot number, which is source order
 */
public record Derivation(Node node, Rule rule, float[] edgeFeatures, List<Derivation> children) {
  /** The target's word ids. */
  public int[] words() {
    IntArrayList words = new IntArrayList();
    collect(words);
    return words.toIntArray();
  }

  private void collect(IntArrayList words) {
    for (int symbol : rule.target) {
      if (symbol >= 0) {
        words.add(symbol);
      } else {
        children.get(~symbol).collect(words);
      }
    }
  }

  /** Adds the features of all its rules and edges to a vector. */
  void addTo(float[] features) {
    float[] own = rule.features();
    for (int index = 0; index < own.length; index++) {
      features[index] += own[index];
    }
    for (int index = 0; index < edgeFeatures.length; index++) {
      features[index] += edgeFeatures[index];
    }
    for (Derivation child : children) {
      child.addTo(features);
    }
  }
}
