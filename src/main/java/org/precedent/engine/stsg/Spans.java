package org.precedent.engine.stsg;

/** Which spans of a tree may be the root or a slot of a rule. Each includes those before it. */
public enum Spans {
  /** Nodes, as published. */
  NODES,
  /** The nodes of the tree binarised from its heads outwards. */
  BINARIZED,
  /** Runs of siblings, which are the nodes of every binarisation. */
  SIBLINGS,
  /** Sequences of a few nodes, whether they are siblings or not. */
  SEQUENCES,
  /** Any span. It is labelled with the nodes that cover it. */
  ANY;

  boolean includes(Spans other) {
    return compareTo(other) >= 0;
  }
}
