package org.precedent.syntax;

import java.util.List;
import java.util.stream.Stream;
import org.precedent.text.Lists;

/**
 * Makes trees binary from the head outwards: the head child takes its right siblings one by one,
 * then its left. Every new node therefore has a head word. Unary chains are kept.
 */
public final class Binarizer {
  /** Starts the label of a node that binarising added. */
  public static final String PARTIAL = "@";

  private Binarizer() {}

  public static Tree binarize(Tree tree) {
    if (tree.isLeaf()) {
      return tree;
    }
    List<Tree> children = Lists.map(tree.children(), Binarizer::binarize);
    if (children.size() <= 2) {
      return Tree.phrase(tree.label(), children, tree.headChild());
    }
    String partial = PARTIAL + tree.label();
    int head = tree.headChild();
    Tree built = children.get(head);
    for (int right = head + 1; right < children.size(); right++) {
      built = Tree.phrase(partial, List.of(built, children.get(right)), 0);
    }
    for (int left = head - 1; left >= 0; left--) {
      built = Tree.phrase(partial, List.of(children.get(left), built), 1);
    }
    return new Tree(tree.label(), built.children(), tree.start(), tree.end(), tree.head());
  }

  /** Undoes {@link #binarize}. */
  public static Tree restore(Tree binarized) {
    List<Tree> children =
        binarized.children().stream()
            .map(Binarizer::restore)
            .flatMap(
                child ->
                    !child.isLeaf() && child.label().equals(partialOf(binarized))
                        ? child.children().stream()
                        : Stream.of(child))
            .toList();
    return new Tree(
        binarized.label(), children, binarized.start(), binarized.end(), binarized.head());
  }

  private static String partialOf(Tree node) {
    return node.label().startsWith(PARTIAL) ? node.label() : PARTIAL + node.label();
  }
}
