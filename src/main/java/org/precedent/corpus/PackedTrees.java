package org.precedent.corpus;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.IntBuffer;
import java.util.List;
import java.util.function.ToIntFunction;
import org.precedent.syntax.Tree;

/**
 * Binarised trees as rows of ints in post-order, so that a node's last child is the row before it.
 * Stored trees and the input's tree share this form, which makes matching a walk over two arrays.
 */
public final class PackedTrees {
  /** The child of a node that has none. */
  public static final int NONE = -1;

  private static final int LABEL = 0;
  private static final int START = 1;
  private static final int END = 2;
  private static final int HEAD = 3;
  private static final int FIRST_CHILD = 4;
  private static final int COLUMNS = 5;

  private final IntBuffer rows;

  PackedTrees(IntBuffer rows) {
    this.rows = rows;
  }

  /** Packs one binarised tree. Its root is the last node. */
  public static PackedTrees of(Tree binarized, ToIntFunction<String> labels) {
    IntArrayList rows = new IntArrayList();
    append(binarized, labels, rows);
    return new PackedTrees(IntBuffer.wrap(rows.toIntArray()));
  }

  /** Appends a tree's rows and returns its root's number. */
  static int append(Tree tree, ToIntFunction<String> labels, IntArrayList rows) {
    int first = NONE;
    for (Tree child : tree.children()) {
      int node = append(child, labels, rows);
      first = first == NONE ? node : first;
    }
    int[] row = {labels.applyAsInt(tree.label()), tree.start(), tree.end(), tree.head(), first};
    rows.addElements(rows.size(), row);
    return rows.size() / COLUMNS - 1;
  }

  public int size() {
    return rows.limit() / COLUMNS;
  }

  public int label(int node) {
    return rows.get(node * COLUMNS + LABEL);
  }

  public int start(int node) {
    return rows.get(node * COLUMNS + START);
  }

  public int end(int node) {
    return rows.get(node * COLUMNS + END);
  }

  public int head(int node) {
    return rows.get(node * COLUMNS + HEAD);
  }

  /** The first child, or {@link #NONE} for a leaf. */
  public int left(int node) {
    return rows.get(node * COLUMNS + FIRST_CHILD);
  }

  /** The second child, or {@link #NONE} for a leaf or a unary node. */
  public int right(int node) {
    int left = left(node);
    return left == NONE || left == node - 1 ? NONE : node - 1;
  }

  /** A hash of the labels of a node and of its children. */
  public long production(int node) {
    long children = (long) labelOrNone(left(node)) << 32 ^ labelOrNone(right(node));
    return HashCommon.murmurHash3(children) + label(node);
  }

  private int labelOrNone(int node) {
    return node == NONE ? Integer.MAX_VALUE : label(node);
  }

  Tree unpack(int node, Vocabulary vocabulary) {
    List<Tree> children = List.of();
    if (right(node) != NONE) {
      children = List.of(unpack(left(node), vocabulary), unpack(right(node), vocabulary));
    } else if (left(node) != NONE) {
      children = List.of(unpack(left(node), vocabulary));
    }
    return new Tree(vocabulary.word(label(node)), children, start(node), end(node), head(node));
  }
}
