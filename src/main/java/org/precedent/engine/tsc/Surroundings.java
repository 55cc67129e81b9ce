package org.precedent.engine.tsc;

import java.util.function.IntUnaryOperator;
import org.precedent.corpus.Fragment;
import org.precedent.corpus.PackedTrees;
import org.precedent.corpus.StoredExample;
import org.precedent.corpus.Vocabulary;

/**
 * Describes the context of a piece in four ints: a word and a tag on the left, and the same on the
 * right. A translation is likelier where its examples' contexts agree with the input's.
 */
final class Surroundings {
  /** The feature of each int. */
  static final ForestFeature[] FEATURES = {
    ForestFeature.LEFT_WORD,
    ForestFeature.LEFT_TAG,
    ForestFeature.RIGHT_WORD,
    ForestFeature.RIGHT_TAG
  };

  private Surroundings() {}

  /** Around the words of a stored fragment. */
  static int[] of(Fragment fragment) {
    StoredExample example = fragment.example();
    return around(fragment.sourceTokens(), example::sourceWord, example::tag);
  }

  /** Around some words of the input. */
  static int[] of(InputTree tree, int[] tokens) {
    return around(tokens, bounded(tree.input.words()), bounded(tree.tags));
  }

  /** A TSC may have no words, so its context is the head words of its root's children. */
  static int[] of(StoredNode stored) {
    StoredExample example = stored.example();
    return below(example.trees(), stored.node(), example::sourceWord, example::tag);
  }

  /** The same for a node of the input. */
  static int[] of(InputTree tree, int node) {
    return below(tree.packed, node, bounded(tree.input.words()), bounded(tree.tags));
  }

  private static IntUnaryOperator bounded(int[] values) {
    return token -> token < 0 || token == values.length ? Vocabulary.BOUNDARY : values[token];
  }

  private static int[] around(int[] tokens, IntUnaryOperator words, IntUnaryOperator tags) {
    return describe(tokens[0] - 1, tokens[tokens.length - 1] + 1, words, tags);
  }

  private static int[] below(
      PackedTrees trees, int node, IntUnaryOperator words, IntUnaryOperator tags) {

    return describe(trees.head(trees.left(node)), trees.head(node - 1), words, tags);
  }

  private static int[] describe(
      int left, int right, IntUnaryOperator words, IntUnaryOperator tags) {
    return new int[] {
      words.applyAsInt(left), tags.applyAsInt(left), words.applyAsInt(right), tags.applyAsInt(right)
    };
  }
}
