package org.precedent.syntax;

import java.util.ArrayList;
import java.util.List;
import org.precedent.text.Lists;

/**
 * A node of a parse tree over a sentence's tokens. A leaf stands for one token, and its label is
 * that token's part of speech; the words themselves stay in the sentence.
 *
 * @param start the first token below this node
 * @param end the token after the last
 * @param head the token that is this node's head word
 */
public record Tree(String label, List<Tree> children, int start, int end, int head) {
  public Tree {
    children = List.copyOf(children);
  }

  public static Tree leaf(String tag, int token) {
    return new Tree(tag, List.of(), token, token + 1, token);
  }

  /** A phrase that takes its head word from child number {@code headChild}. */
  public static Tree phrase(String label, List<Tree> children, int headChild) {
    int end = children.get(children.size() - 1).end;
    return new Tree(label, children, children.get(0).start, end, children.get(headChild).head);
  }

  public boolean isLeaf() {
    return children.isEmpty();
  }

  /** The index of the child that holds the head word. */
  public int headChild() {
    int child = 0;
    while (children.get(child).end <= head) {
      child++;
    }
    return child;
  }

  /** The same tree over tokens that are numbered {@code by} higher. */
  Tree shifted(int by) {
    List<Tree> moved = Lists.map(children, child -> child.shifted(by));
    return new Tree(label, moved, start + by, end + by, head + by);
  }

  /** The part of speech of each token, in order. */
  public List<String> tags() {
    List<String> tags = new ArrayList<>(end - start);
    for (Tree node : postOrder()) {
      if (node.isLeaf()) {
        tags.add(node.label);
      }
    }
    return tags;
  }

  /** All nodes, each after its children. */
  public List<Tree> postOrder() {
    List<Tree> nodes = new ArrayList<>(3 * (end - start));
    collect(nodes);
    return nodes;
  }

  private void collect(List<Tree> nodes) {
    for (int child = 0; child < children.size(); child++) {
      children.get(child).collect(nodes);
    }
    nodes.add(this);
  }
}
