package org.precedent.engine.forest;

import org.precedent.corpus.PackedTrees;
import org.precedent.corpus.StoredExample;
import org.precedent.corpus.Translations;
import org.precedent.corpus.Vocabulary;
import org.precedent.engine.tsc.InputTree;
import org.precedent.engine.tsc.StoredNode;

/**
 * Describes the context of a piece in four values: a word and a tag on the left, and the same on
 * the right. A translation is likelier where its examples' contexts agree with the input's.
 */
final class Surroundings {
  /** The feature of each value. */
  static final ForestFeature[] FEATURES = {
    ForestFeature.LEFT_WORD,
    ForestFeature.LEFT_TAG,
    ForestFeature.RIGHT_WORD,
    ForestFeature.RIGHT_TAG
  };

  /** Around the words of a stored fragment. */
  static final Translations.Describer DESCRIBER =
      fragment -> of(fragment.example(), fragment.firstWord() - 1, fragment.lastWord() + 1);

  private Surroundings() {}

  /** Around some words of the input. */
  static long of(InputTree tree, int[] tokens) {
    return of(tree, tokens[0] - 1, tokens[tokens.length - 1] + 1);
  }

  /** A TSC may have no words, so its context is the head words of its root's children. */
  static long of(StoredNode stored) {
    PackedTrees trees = stored.example().trees();
    int node = stored.node();
    return of(stored.example(), trees.head(trees.left(node)), trees.head(node - 1));
  }

  /** The same for a node of the input. */
  static long of(InputTree tree, int node) {
    return of(tree, tree.packed.head(tree.packed.left(node)), tree.packed.head(node - 1));
  }

  private static long of(StoredExample example, int left, int right) {
    return Translations.context(
        example.sourceWord(left), example.tag(left), example.sourceWord(right), example.tag(right));
  }

  private static long of(InputTree tree, int left, int right) {
    int[] words = tree.input.words();
    return Translations.context(
        at(words, left), at(tree.tags, left), at(words, right), at(tree.tags, right));
  }

  private static int at(int[] values, int token) {
    return token < 0 || token == values.length ? Vocabulary.BOUNDARY : values[token];
  }
}
