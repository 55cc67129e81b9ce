package org.precedent.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.precedent.io.PrecedentException;

/** Reads one tree in Penn brackets, by recursive descent of bounded depth. */
final class PennReader {
  private static final int MAX_DEPTH = 400;

  /** Binarising turns width into depth, so a phrase's children are bounded too. */
  private static final int MAX_CHILDREN = 1000;

  private static final Set<String> WRAPPERS = Set.of("", "ROOT", "TOP", "S1");
  private static final String TRACE = "-NONE-";
  private static final String SHAPE = "; a tree looks like (S (NP (PRP I)) (VP (VBP agree)))";

  private final String text;
  private final HeadRules heads;
  private final List<String> words = new ArrayList<>();
  private int position;

  PennReader(String text, HeadRules heads) {
    this.text = text;
    this.heads = heads;
  }

  PennTrees.Parsed read() {
    skipSpace();
    if (!at('(')) {
      throw error("does not start with '('" + SHAPE);
    }
    Tree tree = node(0, true);
    if (position < text.length()) {
      throw error("goes on after its last bracket; balance the brackets, one tree to a line");
    }
    if (tree == null) {
      throw error("has no words" + SHAPE);
    }
    return new PennTrees.Parsed(tree, words);
  }

  /** Reads from an opening bracket to its match. The result is null if only traces lie between. */
  private @Nullable Tree node(int depth, boolean outermost) {
    if (depth >= MAX_DEPTH) {
      throw error("is nested more than " + MAX_DEPTH + " deep; split the sentence");
    }
    position++;
    skipSpace();
    String label = withoutFunctionTags(atom());
    boolean wrapper = outermost && WRAPPERS.contains(label);
    if (label.isEmpty() && !wrapper) {
      throw error("has a bracket without a label" + SHAPE);
    }
    if (!at('(')) {
      return leaf(label);
    }
    List<Tree> children = new ArrayList<>();
    while (at('(')) {
      Tree child = node(depth + 1, label.isEmpty());
      if (child != null) {
        children.add(child);
      }
      if (children.size() > MAX_CHILDREN) {
        throw error("has a phrase of more than " + MAX_CHILDREN + " parts; split the sentence");
      }
    }
    close();
    if (children.isEmpty()) {
      return null;
    }
    if (wrapper && children.size() == 1) {
      return children.get(0);
    }
    return heads.phrase(wrapper ? "S" : label, children);
  }

  private @Nullable Tree leaf(String tag) {
    String word = atom();
    close();
    if (word.isEmpty()) {
      throw error("has a bracket without a word" + SHAPE);
    }
    if (tag.equals(TRACE)) {
      return null;
    }
    words.add(PennWords.unescape(word));
    return Tree.leaf(tag, words.size() - 1);
  }

  private void close() {
    if (position == text.length()) {
      throw error("ends before its brackets are closed; add the missing ')'");
    }
    if (!at(')')) {
      throw error("has a word without a tag of its own" + SHAPE);
    }
    position++;
    skipSpace();
  }

  /** Cuts NP-SBJ-1 and NP=2 to NP. A label that starts with a dash, such as -LRB-, stays whole. */
  private static String withoutFunctionTags(String label) {
    for (int end = 1; end < label.length() && label.charAt(0) != '-'; end++) {
      if (label.charAt(end) == '-' || label.charAt(end) == '=') {
        return label.substring(0, end);
      }
    }
    return label;
  }

  private String atom() {
    int start = position;
    while (position < text.length() && !at('(') && !at(')') && !atSpace()) {
      position++;
    }
    String atom = text.substring(start, position);
    skipSpace();
    return atom;
  }

  private boolean at(char expected) {
    return position < text.length() && text.charAt(position) == expected;
  }

  private boolean atSpace() {
    return position < text.length() && Character.isWhitespace(text.charAt(position));
  }

  private void skipSpace() {
    while (atSpace()) {
      position++;
    }
  }

  private PrecedentException error(String problem) {
    return new PrecedentException("at column " + (position + 1) + " the tree " + problem);
  }
}
