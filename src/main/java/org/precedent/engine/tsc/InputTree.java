package org.precedent.engine.tsc;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2FloatOpenHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.precedent.corpus.PackedTrees;
import org.precedent.corpus.StoredExample;
import org.precedent.search.Input;
import org.precedent.snapshot.ExampleIndex;
import org.precedent.syntax.Binarizer;
import org.precedent.syntax.Tree;
import org.precedent.wordnet.Senses;

/** The input's binarised tree, in the form of the stored ones. Nodes are numbered in post-order. */
public final class InputTree {
  public final Input input;
  public final PackedTrees packed;

  /** The id of each token's part of speech. */
  public final int[] tags;

  private final TscLibrary library;
  private final List<Tree> nodes;
  private final List<String> tagNames;
  private final @Nullable Senses[] senses;

  /**
   * By a hash of an input token, a stored word and its tag. The near examples repeat their words.
   */
  private final Long2FloatOpenHashMap similarities = new Long2FloatOpenHashMap();

  public InputTree(Input input, TscLibrary library) {
    this.input = input;
    this.library = library;
    Tree binarized = Binarizer.binarize(input.tree());
    nodes = binarized.postOrder();
    packed = PackedTrees.of(binarized, library.corpus.vocabulary()::id);
    tagNames = binarized.tags();
    tags = library.corpus.vocabulary().ids(tagNames);
    senses = new Senses[input.size()];
  }

  public int root() {
    return nodes.size() - 1;
  }

  /** The nodes in post-order. */
  public List<Tree> nodes() {
    return nodes;
  }

  private @Nullable Senses senses(int token) {
    if (senses[token] == null) {
      senses[token] = library.senses(word(token), tag(token));
    }
    return senses[token];
  }

  /** The {@link org.precedent.wordnet.WordSimilarity#sketch} of a token, or 0 without WordNet. */
  public long sketch(int token) {
    if (input.words()[token] >= 0 && tags[token] >= 0) {
      return library.sketch(input.words()[token], tags[token]);
    }
    return library.sketch(word(token), tag(token));
  }

  public Tree node(int node) {
    return nodes.get(node);
  }

  public String tag(int token) {
    return tagNames.get(token);
  }

  private String word(int token) {
    return input.sentence().token(token).word();
  }

  /** Whether binarising added the node. */
  public boolean isPartial(int node) {
    return node(node).label().startsWith(Binarizer.PARTIAL);
  }

  /** The node as in VP(borrowed). */
  public String name(int node) {
    return node(node).label() + "(" + input.sentence().token(node(node).head()).surface() + ")";
  }

  ExampleIndex.NodeKey headKey(int node) {
    int head = node(node).head();
    int id = input.words()[head];
    String word = id < 0 ? word(head) : library.corpus.vocabulary().word(id);
    return ExampleIndex.withHead(word, tag(head), node(node));
  }

  boolean hasSameHead(int node, StoredExample example, int stored) {
    return input.words()[packed.head(node)] == example.sourceWord(example.trees().head(stored));
  }

  /** Whether a stored node has this node's label and its children's labels. */
  boolean hasSameProduction(int node, PackedTrees trees, int stored) {
    return hasSameLabel(node, trees, stored)
        && hasSameLabel(packed.left(node), trees, trees.left(stored))
        && hasSameLabel(packed.right(node), trees, trees.right(stored));
  }

  private boolean hasSameLabel(int node, PackedTrees trees, int stored) {
    return (node == PackedTrees.NONE || stored == PackedTrees.NONE)
        ? node == stored
        : packed.label(node) == trees.label(stored);
  }

  /** Of two nodes with one label: 1 for the same head word, or else their WordNet similarity. */
  float similarity(int node, StoredExample example, int stored, Likeness likeness) {
    boolean same = hasSameHead(node, example, stored);
    if (same || likeness == Likeness.NONE) {
      return same ? 1 : 0;
    }
    int token = example.trees().head(stored);
    if (likeness == Likeness.COMMONEST_SENSES) {
      return Senses.likeness(
          sketch(packed.head(node)), library.sketch(example.sourceWord(token), example.tag(token)));
    }
    long key =
        HashCommon.mix((long) example.sourceWord(token) << 32 | example.tag(token))
            + packed.head(node);
    float known = similarities.getOrDefault(key, -1f);
    if (known < 0) {
      known = library.similarity(senses(packed.head(node)), example, token);
      similarities.put(key, known);
    }
    return known;
  }
}
