package org.precedent.engine.forest;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.precedent.corpus.Fragment;
import org.precedent.corpus.Neighbour;
import org.precedent.corpus.PackedTrees;
import org.precedent.corpus.StoredExample;
import org.precedent.engine.tsc.InputTree;
import org.precedent.engine.tsc.TscMatcher;
import org.precedent.snapshot.MatchingTree;

/** Where a matching tree lies in one parse, the input's or an example's. */
final class Footprint {
  /** The tokens that are its words, from left to right. */
  final int[] tokens;

  /** Its substitution nodes, from left to right. */
  private final int[] slots;

  private final MatchingTree tree;
  private final PackedTrees trees;
  private final int root;

  /** The word ids of the input that the matching tree was cut from. */
  private final int[] words;

  private int tokensFound;
  private int slotsFound;

  /** Which of the tokens is a spare word, or -1. */
  private int spareWord = -1;

  private Footprint(MatchingTree tree, PackedTrees trees, int root, int[] words) {
    this.tree = tree;
    this.trees = trees;
    this.root = root;
    this.words = words;
    tokens = new int[tree.words()];
    slots = new int[tree.slots()];
  }

  /** In the input that the matching tree was cut from. The tree must have a word. */
  static Footprint of(MatchingTree tree, InputTree input) {
    Footprint footprint = new Footprint(tree, input.packed, tree.node(), input.input.words());
    footprint.lay(tree, tree.node());
    return footprint;
  }

  long key() {
    return tree.key();
  }

  /** The id of a word that every example with this matching tree has. */
  int anchor() {
    return words[tokens[spareWord == 0 ? 1 : 0]];
  }

  /** The TSCs at a node of an example; none if that branches differently or has other words. */
  List<Fragment> cut(StoredExample example, int node) {
    Footprint twin = new Footprint(tree, example.trees(), node, words);
    boolean fits = twin.lay(tree, node);
    for (int word = 0; fits && word < tokens.length; word++) {
      int token = twin.tokens[word];
      fits =
          word == spareWord
              ? example.firstTargetOf(token) < 0
              : example.sourceWord(token) == words[tokens[word]];
    }
    return fits
        ? Fragment.cut(example, twin.from(), twin.to(), twin.gaps(), TscMatcher.SLACK)
        : List.of();
  }

  /** The TSCs at the first node of a near example that has any. */
  List<Fragment> cutAnywhere(Neighbour neighbour) {
    int token = IntArrayList.wrap(neighbour.words()).indexOf(anchor());
    StoredExample example = neighbour.example();
    List<Fragment> found = List.of();
    for (int node = example.firstNode();
        token >= 0 && found.isEmpty() && node <= example.root();
        node++) {
      int start = example.trees().start(node);
      int end = example.trees().end(node);
      int beyond = end - start - tokens.length;
      if (start <= token && token < end && (slots.length == 0 ? beyond == 0 : beyond > 0)) {
        found = cut(example, node);
      }
    }
    return found;
  }

  /** Lays a part of the matching tree on a node, and tells whether they branch alike. */
  private boolean lay(@Nullable MatchingTree part, int top) {
    if (part == null) {
      return false;
    }
    if (part.kind() == MatchingTree.Kind.SLOT) {
      slots[slotsFound++] = top;
      return true;
    }
    int node = top;
    while (node > 0 && trees.left(node) == node - 1) {
      node--;
    }
    if (trees.left(node) != PackedTrees.NONE) {
      return lay(part.left(), trees.left(node)) && lay(part.right(), node - 1);
    }
    if (part.kind() == MatchingTree.Kind.BRANCH) {
      return false;
    }
    spareWord = part.kind() == MatchingTree.Kind.SPARE_WORD ? tokensFound : spareWord;
    tokens[tokensFound++] = trees.start(node);
    return true;
  }

  int from() {
    return trees.start(root);
  }

  int to() {
    return trees.end(root);
  }

  /** The start and end of each substitution node. */
  int[] gaps() {
    int[] gaps = new int[2 * slots.length];
    for (int slot = 0; slot < slots.length; slot++) {
      gaps[2 * slot] = trees.start(slots[slot]);
      gaps[2 * slot + 1] = trees.end(slots[slot]);
    }
    return gaps;
  }
}
