package org.precedent.engine.forest;

import java.util.List;
import org.precedent.corpus.FragmentFinder;
import org.precedent.corpus.Translations;
import org.precedent.engine.tsc.InputTree;
import org.precedent.lexical.Correspondence;
import org.precedent.search.Choices;
import org.precedent.search.Citation;
import org.precedent.search.Input;
import org.precedent.search.Rule;
import org.precedent.search.Weights;

/**
 * Adds the last resorts to a forest, so that every sentence gets a translation: a word on its own,
 * the dictionary, a copy, and the tree's branches in source order.
 */
record WordEdges(
    OpenWords openWords,
    FragmentFinder finder,
    Correspondence words,
    InputTree tree,
    PieceScorer scorer,
    Predictions predictions,
    Forest forest,
    Weights weights) {
  /** A word borrows from at most this many of its other forms. */
  private static final int FORMS = 2;

  void add() {
    Input input = tree.input;
    for (int token = 0; token < input.size(); token++) {
      add(openWords.of(input.words()[token]), token, ForestFeature.LOOSE_WORDS);
      int[] forms = words.otherForms(token);
      for (int form = 0; form < Math.min(FORMS, forms.length); form++) {
        add(finder.ofWord(forms[form]), token, ForestFeature.OTHER_FORM);
      }
    }
    for (Input.Entry entry : input.entries()) {
      if (!isNeedlessCopy(entry)) {
        add(entry);
      }
    }
    for (int node = 0; node <= tree.root(); node++) {
      if (tree.node(node).children().size() == 2) {
        forest.join(tree.packed.start(node), tree.packed.start(node - 1), tree.packed.end(node));
        forest.invert(tree.packed.start(node), tree.packed.start(node - 1), tree.packed.end(node));
      }
    }
  }

  /**
   * Whether an entry would leave an ordinary word untranslated, though the examples translate it
   * and seldom keep it. The language models prefer one unknown word to a rare one of several
   * characters, so a weight cannot settle this.
   */
  private boolean isNeedlessCopy(Input.Entry entry) {
    Input input = tree.input;
    int token = entry.from();
    return entry.kind() == Citation.Kind.COPIED
        && input.isOrdinary(token)
        && !words.isOftenKept(token)
        && forest.translates(token);
  }

  private void add(Translations sample, int token, ForestFeature kind) {
    if (sample.size() > 0) {
      int[] tokens = {token};
      Evidence evidence = new Evidence(sample, tokens, Surroundings.of(tree, tokens), kind);
      forest.add(scorer.pieces(evidence), token, token + 1);
    }
  }

  private void add(Input.Entry entry) {
    Input input = tree.input;
    float[] features = new float[ForestFeature.OF_A_PIECE];
    Rule rule = input.rule(entry, features);
    predictions.addTarget(new Scorecard(weights, features), rule.target());
    switch (entry.kind()) {
      case DICTIONARY -> {
        ForestFeature.DICTIONARY.add(features, 1);
        ForestFeature.DICTIONARY_RANK.add(features, entry.logRank());
      }
      case COPIED -> addCopy(features, entry.from());
      default -> {}
    }
    forest.add(List.of(Pieces.inOrder(new Choices(rule, weights))), entry.from(), entry.to());
  }

  /** A copy costs nothing where there is no other way. */
  private void addCopy(float[] features, int at) {
    if (tree.input.isTranslatable(at)) {
      (tree.input.looksLikeName(at) ? ForestFeature.COPIED_NAME : ForestFeature.COPIED)
          .add(features, 1);
    }
  }
}
