package org.precedent.snapshot;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.precedent.syntax.Tree;

/**
 * A connected piece of a binarised tree, as greedy matching looks it up. A chain of nodes with one
 * child each counts as one node. Two pieces have the same key if they branch alike and have the
 * same words and substitution nodes. Labels are left out of it, because the parser often labels the
 * same words differently; only a piece without words is known by its labels.
 *
 * @param node the post-order number of its root in the tree that it was cut from
 * @param words how many of its leaves are words, a spare one included
 * @param slots how many are substitution nodes
 * @param left null unless it is a branch
 */
public record MatchingTree(
    Kind kind,
    int node,
    long key,
    int words,
    int slots,
    boolean hasSpareWord,
    @Nullable MatchingTree left,
    @Nullable MatchingTree right) {

  /** By the number of substitution nodes: the most words beside them. */
  private static final int[] MAX_WORDS = {16, 6, 4};

  private static final long SLOT_KEY = 1;
  private static final long SPARE_KEY = 2;

  /** What the root of a piece is. */
  public enum Kind {
    WORD,
    /** Any determiner that has no link in the example, so that "a" can match "the". */
    SPARE_WORD,
    SLOT,
    BRANCH
  }

  /** Whether words with a part of speech may be spare. */
  public static boolean maySpare(String tag) {
    return tag.equals("DT");
  }

  /**
   * The pieces of a tree that are small enough to be indexed.
   *
   * @param nodes a binarised tree in post-order
   * @param words gives a token's word, or null if no piece may hold it
   * @param spare tells the tokens that may also stand as a spare word
   * @return by node, the pieces whose root it is; none for a node with one child
   */
  public static List<List<MatchingTree>> allOf(
      List<Tree> nodes, IntFunction<@Nullable String> words, IntPredicate spare) {
    List<List<MatchingTree>> byNode = new ArrayList<>(nodes.size());
    // For each finished subtree that still lacks its parent: what a parent can make of it.
    List<List<MatchingTree>> waiting = new ArrayList<>();
    for (int node = 0; node < nodes.size(); node++) {
      Tree tree = nodes.get(node);
      if (tree.children().size() == 1) {
        byNode.add(List.of());
        continue;
      }
      List<MatchingTree> rooted = new ArrayList<>();
      List<MatchingTree> parts = new ArrayList<>();
      parts.add(new MatchingTree(Kind.SLOT, node, SLOT_KEY, 0, 1, false, null, null));
      if (tree.isLeaf()) {
        String word = words.apply(tree.start());
        if (word != null) {
          long key = RuleNotation.hash(word);
          rooted.add(new MatchingTree(Kind.WORD, node, key, 1, 0, false, null, null));
          parts.add(rooted.get(0));
          if (spare.test(tree.start())) {
            parts.add(new MatchingTree(Kind.SPARE_WORD, node, SPARE_KEY, 1, 0, true, null, null));
          }
        }
      } else {
        List<MatchingTree> rights = waiting.remove(waiting.size() - 1);
        List<MatchingTree> lefts = waiting.remove(waiting.size() - 1);
        rooted.add(
            new MatchingTree(
                Kind.BRANCH, node, minimalKey(tree), 0, 2, false, lefts.get(0), rights.get(0)));
        join(node, lefts, rights, rooted, parts);
      }
      byNode.add(rooted);
      waiting.add(parts);
    }
    return byNode;
  }

  /**
   * The key of the piece that is a node and its two children, as substitution nodes. Other labels
   * can give the same key, so whoever finds or keeps a piece by it must also compare those.
   */
  public static long minimalKey(Tree tree) {
    long key = tree.label().hashCode();
    for (Tree child : tree.children()) {
      key = RuleNotation.extend(key << 1, child.label().hashCode());
    }
    return key;
  }

  private static void join(
      int node,
      List<MatchingTree> lefts,
      List<MatchingTree> rights,
      List<MatchingTree> rooted,
      List<MatchingTree> parts) {
    for (MatchingTree left : lefts) {
      for (MatchingTree right : rights) {
        int words = left.words + right.words;
        int slots = left.slots + right.slots;
        boolean spare = left.hasSpareWord || right.hasSpareWord;
        if (words > 0
            && slots < MAX_WORDS.length
            && words <= MAX_WORDS[slots]
            && !(left.hasSpareWord && right.hasSpareWord)) {
          long key = HashCommon.murmurHash3(HashCommon.mix(left.key) + right.key);
          MatchingTree joined =
              new MatchingTree(Kind.BRANCH, node, key, words, slots, spare, left, right);
          parts.add(joined);
          if (words > 1 || !spare) {
            rooted.add(joined);
          }
        }
      }
    }
  }
}
