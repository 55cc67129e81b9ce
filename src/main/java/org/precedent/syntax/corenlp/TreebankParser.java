package org.precedent.syntax.corenlp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.precedent.syntax.HeadRules;
import org.precedent.syntax.Parser;
import org.precedent.syntax.Tree;
import org.precedent.text.Characters;
import org.precedent.text.Lists;
import org.precedent.text.Sentence;

/** Tags and parses at most {@link PiecewiseParser#MAX_TOKENS} tokens with one treebank's models. */
final class TreebankParser implements Parser {
  private static final String FINAL_MARKS = ".!?。！？";

  private final Treebank treebank;
  private final Tagger tagger;
  private final ShiftReduceModel model;
  private final HeadRules heads;

  TreebankParser(Treebank treebank, Tagger tagger, ShiftReduceModel model, HeadRules heads) {
    this.treebank = treebank;
    this.tagger = tagger;
    this.model = model;
    this.heads = heads;
  }

  @Override
  public Tree parse(Sentence sentence) {
    List<String> words = treebank.words(sentence);
    List<String> tags = tagger.tag(Lists.map(words, treebank::forTagger));
    ParseNode root = model.parse(treebank.forParser(words, tags), tags);
    List<Tree> top = new ArrayList<>();
    if (root == null) {
      IntStream.range(0, tags.size()).forEach(token -> top.add(Tree.leaf(tags.get(token), token)));
    } else {
      unbinarize(root.first, top);
    }
    if (top.size() > 1 || top.get(0).isLeaf()) {
      return heads.phrase("X", top);
    }
    int last = words.size() - 1;
    return isFinalMark(words.get(last), tags.get(last)) ? raiseLastLeaf(top.get(0)) : top.get(0);
  }

  /** Adds the node's tree to {@code siblings}, or its children's if it is partial. */
  private void unbinarize(@Nullable ParseNode node, List<Tree> siblings) {
    if (node == null) {
      return;
    }
    if (node.isTag()) {
      siblings.add(Tree.leaf(node.label, node.head));
      return;
    }
    List<Tree> children = node.isPartial() ? siblings : new ArrayList<>();
    unbinarize(node.first, children);
    unbinarize(node.second, children);
    if (!node.isPartial()) {
      siblings.add(heads.phrase(node.label, children));
    }
  }

  private static boolean isFinalMark(String word, String tag) {
    return (tag.contains(".") || tag.equals("PU"))
        && Characters.any(word, character -> FINAL_MARKS.indexOf(character) >= 0);
  }

  /** A sentence's final mark belongs to the whole sentence, wherever the model attached it. */
  private Tree raiseLastLeaf(Tree tree) {
    Tree leaf = tree;
    while (!leaf.isLeaf()) {
      leaf = leaf.children().get(leaf.children().size() - 1);
    }
    List<Tree> children = childrenWithoutLastLeaf(tree);
    children.add(leaf);
    return heads.phrase(tree.label(), children);
  }

  private List<Tree> childrenWithoutLastLeaf(Tree tree) {
    List<Tree> children = new ArrayList<>(tree.children());
    Tree last = children.remove(children.size() - 1);
    List<Tree> rest = last.isLeaf() ? List.of() : childrenWithoutLastLeaf(last);
    if (!rest.isEmpty()) {
      children.add(heads.phrase(last.label(), rest));
    }
    return children;
  }
}
