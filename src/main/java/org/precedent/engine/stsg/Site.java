package org.precedent.engine.stsg;

import org.precedent.syntax.Tree;

/**
 * A place in a tree where a rule can have its root or a slot: a node, or a sequence of nodes.
 *
 * @param depth that of the node, which tells apart the nodes of a unary chain; 0 for a sequence
 */
record Site(int from, int to, int depth, Kind kind) {
  /** How a site stands to the tree. */
  enum Kind {
    NODE,
    SIBLINGS,
    CROSSING
  }

  private static final Kind[] KINDS = Kind.values();

  boolean isNode() {
    return kind == Kind.NODE;
  }

  int width() {
    return to - from;
  }

  /** Whether a node at some depth lies within this site. */
  boolean holds(Tree node, int nodeDepth) {
    return from <= node.start() && node.end() <= to && nodeDepth >= depth;
  }

  /** Whether another site is this one or lies within it. */
  boolean holds(Site other) {
    return from <= other.from
        && other.to <= to
        && (other.width() < width() || other.depth >= depth);
  }

  boolean overlaps(int start, int end) {
    return from < end && start < to;
  }

  /** The site in one int. Its positions must fit in a byte each. */
  int pack() {
    return from | to << 8 | kind.ordinal() << 16 | depth << 18;
  }

  static Site unpack(int packed) {
    return new Site(packed & 0xFF, (packed >> 8) & 0xFF, packed >>> 18, KINDS[(packed >> 16) & 3]);
  }
}
