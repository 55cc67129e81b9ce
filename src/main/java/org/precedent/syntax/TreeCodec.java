package org.precedent.syntax;

import java.util.ArrayList;
import java.util.List;
import org.precedent.io.PrecedentException;

/**
 * The stored form of a tree: {@code (S (NP PRP) ^(VP ^VBD (NP DT ^NN)) .)}. A leaf is its tag, and
 * a caret marks the head among several children. A backslash makes the next character part of a
 * label. The form holds all of a tree that starts at token 0, and needs no head rules to read.
 */
final class TreeCodec {
  /** Deeper than any tree that a parser or the Penn reader makes. */
  private static final int MAX_DEPTH = 1000;

  private static final String SYNTAX = "() ^\\";

  private final String text;
  private int position;
  private int token;

  private TreeCodec(String text) {
    this.text = text;
  }

  static String encode(Tree tree) {
    StringBuilder text = new StringBuilder();
    append(tree, text);
    return text.toString();
  }

  private static void append(Tree tree, StringBuilder text) {
    if (tree.isLeaf()) {
      appendLabel(tree.label(), text);
      return;
    }
    appendLabel(tree.label(), text.append('('));
    int marked = tree.children().size() > 1 ? tree.headChild() : -1;
    for (int child = 0; child < tree.children().size(); child++) {
      append(tree.children().get(child), text.append(child == marked ? " ^" : " "));
    }
    text.append(')');
  }

  private static void appendLabel(String label, StringBuilder text) {
    for (int index = 0; index < label.length(); index++) {
      if (SYNTAX.indexOf(label.charAt(index)) >= 0) {
        text.append('\\');
      }
      text.append(label.charAt(index));
    }
  }

  static Tree decode(String text) {
    TreeCodec codec = new TreeCodec(text);
    Tree tree = codec.node(0);
    codec.require(codec.position == text.length());
    return tree;
  }

  private Tree node(int depth) {
    require(depth < MAX_DEPTH);
    if (!skip('(')) {
      return Tree.leaf(label(), token++);
    }
    String label = label();
    List<Tree> children = new ArrayList<>(4);
    int head = 0;
    while (skip(' ')) {
      if (skip('^')) {
        head = children.size();
      }
      children.add(node(depth + 1));
    }
    require(skip(')') && !children.isEmpty());
    return Tree.phrase(label, children, head);
  }

  private String label() {
    StringBuilder label = new StringBuilder();
    while (position < text.length() && (skip('\\') || SYNTAX.indexOf(text.charAt(position)) < 0)) {
      require(position < text.length());
      label.append(text.charAt(position++));
    }
    require(!label.isEmpty());
    // A store holds millions of nodes and about a hundred labels.
    return label.toString().intern();
  }

  private boolean skip(char expected) {
    boolean found = position < text.length() && text.charAt(position) == expected;
    position += found ? 1 : 0;
    return found;
  }

  private void require(boolean condition) {
    if (!condition) {
      throw new PrecedentException(
          "a stored tree is malformed at character "
              + (position + 1)
              + "; remove its example and import it again");
    }
  }
}
