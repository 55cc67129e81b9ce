package org.precedent.context;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.List;
import org.precedent.syntax.Binarizer;
import org.precedent.syntax.Tree;
import org.precedent.syntax.corenlp.Dependencies;
import org.precedent.text.Sentence;

/** A parsed sentence as the hashes that features are made of. Outside it, every hash is 0. */
public final class Tagged {
  private static final int PREPOSITION = 1;
  private static final int PARTICLE = 1 << 1;
  private static final int RELATIVE = 1 << 2;
  private static final int CONJUNCTION = 1 << 3;
  private static final int PAUSE = 1 << 4;
  private static final int BRACKET = 1 << 5;
  private static final int PARTICIPLE = 1 << 6;
  private static final int DETERMINER = 1 << 7;
  private static final int VERB = 1 << 8;
  private static final int LINKS =
      PREPOSITION | PARTICLE | RELATIVE | CONJUNCTION | PAUSE | BRACKET;

  final Tree tree;
  final int[] governors;
  private final int[] words;
  private final int[] tags;
  private final int[] cases;

  /** For each token, one bit that tells its broad class. */
  private final int[] classes;

  /** The tree may be binarised or not. */
  public Tagged(Sentence sentence, Tree parse) {
    tree = flatten(parse);
    governors = Dependencies.heads(tree);
    List<String> names = tree.tags();
    words = new int[names.size()];
    tags = new int[words.length];
    classes = new int[words.length];
    cases = new int[words.length];
    for (int token = 0; token < words.length; token++) {
      words[token] = sentence.token(token).word().hashCode();
      tags[token] = names.get(token).hashCode();
      classes[token] = classOf(names.get(token));
      cases[token] = letterCase(sentence.token(token).surface());
    }
  }

  private static int classOf(String tag) {
    return switch (tag) {
      case "IN", "P", "LC", "CS" -> PREPOSITION;
      case "TO", "DEC", "DEG" -> PARTICLE;
      case "WDT", "WP", "WP$", "WRB" -> RELATIVE;
      case "CC" -> CONJUNCTION;
      case ",", ":", ".", "PU" -> PAUSE;
      case "-LRB-", "-RRB-" -> BRACKET;
      case "VBN", "VBG" -> PARTICIPLE;
      case "DT", "PRP$" -> DETERMINER;
      default -> tag.startsWith("V") || tag.equals("MD") ? VERB : 0;
    };
  }

  /** The broad class of a token, which is 0 for nouns, adjectives and the like. */
  int wordClass(int token) {
    return classes[token];
  }

  /** The set of the broad classes of the tokens between two. */
  int classesBetween(int first, int second) {
    int found = 0;
    for (int token = first + 1; token < second; token++) {
      found |= classes[token];
    }
    return found;
  }

  /**
   * The first word between two tokens that links phrases, such as a preposition or a comma, or 0.
   */
  int firstLinkBetween(int first, int second) {
    for (int token = first + 1; token < second; token++) {
      if ((classes[token] & LINKS) != 0) {
        return words[token];
      }
    }
    return 0;
  }

  /** The last such word, or 0. */
  int lastLinkBetween(int first, int second) {
    for (int token = second - 1; token > first; token--) {
      if ((classes[token] & LINKS) != 0) {
        return words[token];
      }
    }
    return 0;
  }

  private static int letterCase(String surface) {
    boolean last = Character.isUpperCase(surface.charAt(surface.length() - 1));
    return 1 + (Character.isUpperCase(surface.charAt(0)) ? 1 : 0) + (last ? 2 : 0);
  }

  private static Tree flatten(Tree tree) {
    if (tree.isLeaf()) {
      return tree;
    }
    List<Tree> children = new ArrayList<>();
    for (Tree child : tree.children()) {
      Tree flat = flatten(child);
      children.addAll(flat.label().startsWith(Binarizer.PARTIAL) ? flat.children() : List.of(flat));
    }
    return new Tree(tree.label(), children, tree.start(), tree.end(), tree.head());
  }

  int size() {
    return words.length;
  }

  int word(int token) {
    return at(words, token);
  }

  int tag(int token) {
    return at(tags, token);
  }

  /** Tells apart "file", "File" and "FILE". */
  int letterCase(int token) {
    return at(cases, token);
  }

  private static int at(int[] values, int token) {
    return token < 0 || token >= values.length ? 0 : values[token];
  }

  /** The hash of two values in order. */
  static int join(int first, int second) {
    return HashCommon.mix(first + 1) + second;
  }

  static int join(int first, int second, int third) {
    return join(join(first, second), third);
  }
}
