package org.precedent.engine.tsc;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.precedent.corpus.Fragment;
import org.precedent.corpus.PackedTrees;
import org.precedent.corpus.StoredExample;
import org.precedent.syntax.Tree;

/**
 * An input node at which TSCs are matched.
 *
 * <p>A matching tree is given as a <em>shape</em>: one bit for each node that it opens, by
 * breadth-first number from this node. An open phrase has all its children in the tree; an open
 * leaf is a word of it. A child that is not open is a substitution node. Shapes reach over the
 * first 64 nodes, and what lies deeper is matched at the substitution nodes.
 */
public final class MatchSite {
  /** The shape that opens this node alone: the minimal TSC. */
  public static final long MINIMAL = 1;

  /** The shape of a stored node that does not match. */
  public static final long NO_MATCH = 0;

  /** How strictly trees must agree. */
  public enum Strictness {
    /** As published: inner nodes agree in head word and label. */
    SAME_HEADS(true, false),
    /** Inner nodes agree in label only. */
    ANY_HEADS(false, false),
    /** As {@link #SAME_HEADS}, and the pieces that binarising made may be substitution nodes. */
    SAME_HEADS_BINARIZED(true, true),
    ANY_HEADS_BINARIZED(false, true);

    final boolean heads;
    final boolean binarized;

    Strictness(boolean heads, boolean binarized) {
      this.heads = heads;
      this.binarized = binarized;
    }
  }

  public final int root;
  private final InputTree tree;
  private final PackedTrees packed;
  private final long[] bits;

  public MatchSite(InputTree tree, int root) {
    this.tree = tree;
    this.root = root;
    packed = tree.packed;
    bits = new long[root + 1];
    IntArrayList queue = IntArrayList.of(root);
    for (int next = 0; next < Math.min(queue.size(), Long.SIZE); next++) {
      int node = queue.getInt(next);
      bits[node] = 1L << next;
      for (int side = 0; side < 2 && child(packed, node, side) != PackedTrees.NONE; side++) {
        queue.add(child(packed, node, side));
      }
    }
  }

  private static int child(PackedTrees trees, int node, int side) {
    return side == 0 ? trees.left(node) : trees.right(node);
  }

  public Tree node() {
    return tree.node(root);
  }

  /** A hash of the labels of the node and its children. */
  public long production() {
    return packed.production(root);
  }

  /** The largest matching tree shared with a closed node whose substitution nodes are closed. */
  public long largestShape(StoredNode stored, Strictness strictness) {
    StoredExample example = stored.example();
    int node = stored.node();
    return example.isClosed(example.trees().start(node), example.trees().end(node))
        ? open(root, example, node, strictness)
        : NO_MATCH;
  }

  private long open(int node, StoredExample example, int stored, Strictness strictness) {
    PackedTrees trees = example.trees();
    boolean needsHead = strictness.heads || packed.left(node) == PackedTrees.NONE;
    if (bits[node] == 0
        || !tree.hasSameProduction(node, trees, stored)
        || (needsHead && !tree.hasSameHead(node, example, stored))) {
      return NO_MATCH;
    }
    long shape = bits[node];
    for (int side = 0; side < 2 && child(packed, node, side) != PackedTrees.NONE; side++) {
      int child = child(packed, node, side);
      int twin = child(trees, stored, side);
      long below = open(child, example, twin, strictness);
      if (below == NO_MATCH
          && (!example.isClosed(trees.start(twin), trees.end(twin))
              || (!strictness.binarized && tree.isPartial(child)))) {
        return NO_MATCH;
      }
      shape |= below;
    }
    return shape;
  }

  /** The match score: the summed similarity of the shape's nodes and the stored ones. */
  public float score(long shape, StoredNode stored, Likeness likeness) {
    return score(shape, root, stored.example(), stored.node(), likeness);
  }

  private float score(long shape, int node, StoredExample example, int stored, Likeness likeness) {
    boolean open = (shape & bits[node]) != 0;
    float score =
        open && tree.isPartial(node) ? 0 : tree.similarity(node, example, stored, likeness);
    for (int side = 0; open && side < 2 && child(packed, node, side) != PackedTrees.NONE; side++) {
      int twin = child(example.trees(), stored, side);
      score += score(shape, child(packed, node, side), example, twin, likeness);
    }
    return score;
  }

  /**
   * Whether a stored node has a shape's labels and words. If so, fills in the spans of its gaps.
   */
  public boolean fits(long shape, StoredNode stored, IntArrayList gaps) {
    gaps.clear();
    return fits(shape, root, stored.example(), stored.node(), gaps);
  }

  private boolean fits(long shape, int node, StoredExample example, int stored, IntArrayList gaps) {
    PackedTrees trees = example.trees();
    if ((shape & bits[node]) == 0) {
      gaps.add(trees.start(stored));
      gaps.add(trees.end(stored));
      return true;
    }
    if (!tree.hasSameProduction(node, trees, stored)) {
      return false;
    }
    if (packed.left(node) == PackedTrees.NONE) {
      return tree.hasSameHead(node, example, stored);
    }
    return fits(shape, packed.left(node), example, trees.left(stored), gaps)
        && (packed.right(node) == PackedTrees.NONE
            || fits(shape, packed.right(node), example, trees.right(stored), gaps));
  }

  /** The TSCs of a stored node, given the gaps that {@link #fits} found. */
  public static List<Fragment> cut(StoredNode stored, IntArrayList gaps, int slack) {
    PackedTrees trees = stored.example().trees();
    int node = stored.node();
    return Fragment.cut(
        stored.example(), trees.start(node), trees.end(node), gaps.toIntArray(), slack);
  }

  /** A shape's words and substitution nodes, each from left to right. */
  public record Leaves(int[] tokens, int[] slots) {}

  public Leaves leaves(long shape) {
    IntArrayList tokens = new IntArrayList();
    IntArrayList slots = new IntArrayList();
    collect(shape, root, tokens, slots);
    return new Leaves(tokens.toIntArray(), slots.toIntArray());
  }

  private void collect(long shape, int node, IntArrayList tokens, IntArrayList slots) {
    if ((shape & bits[node]) == 0) {
      slots.add(node);
    } else if (packed.left(node) == PackedTrees.NONE) {
      tokens.add(packed.start(node));
    } else {
      for (int side = 0; side < 2 && child(packed, node, side) != PackedTrees.NONE; side++) {
        collect(shape, child(packed, node, side), tokens, slots);
      }
    }
  }
}
