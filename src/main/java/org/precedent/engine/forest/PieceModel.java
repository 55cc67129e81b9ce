package org.precedent.engine.forest;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.precedent.context.SenseModel;
import org.precedent.corpus.FragmentFinder;
import org.precedent.corpus.Neighbour;
import org.precedent.corpus.TargetCounts;
import org.precedent.engine.tsc.InputTree;
import org.precedent.engine.tsc.SentenceFeatures;
import org.precedent.engine.tsc.Support;
import org.precedent.engine.tsc.TscLibrary;
import org.precedent.lexical.Correspondence;
import org.precedent.lexical.Polarity;
import org.precedent.lexical.Usages;
import org.precedent.search.Feature;
import org.precedent.search.Hypergraph;
import org.precedent.search.Input;
import org.precedent.search.NgramFeature;
import org.precedent.search.NgramScorer;
import org.precedent.search.Node;
import org.precedent.search.TargetWords;
import org.precedent.search.Weights;
import org.precedent.snapshot.Snapshot;
import org.precedent.text.Language;

/**
 * The one model that scores pieces of examples, for the {@link ForestEngine} and the {@link
 * GreedyEngine}. They differ only in which pieces they look for, and in how widely they search.
 * Threads may share it.
 */
public final class PieceModel {
  final TscLibrary library;
  final Weights defaults;
  final Breadth breadth;
  final Productions productions;

  private final Usages usages;
  private final FluencyModels fluency;
  private final @Nullable SenseModel backgroundSenses;
  private final Feature[][] support;
  private final OpenWords openWords;
  private final TargetCounts targetCounts;

  /**
   * Makes the model of one snapshot.
   *
   * @param background null in a store without one
   */
  public PieceModel(
      TscLibrary library,
      Snapshot.@Nullable BackgroundModels background,
      Language target,
      Usages usages) {
    this.library = library;
    this.usages = usages;
    defaults = DefaultWeights.of(target, background != null);
    breadth = Breadth.of(target, background != null);
    fluency =
        new FluencyModels(
            library.targetWords,
            background == null
                ? null
                : new TargetWords(library.corpus.vocabulary(), background.targetModels()));
    backgroundSenses = background == null ? null : background.contextModels().senses();
    support = Support.kinds(ForestFeature.values(), ForestFeature.SUPPORT_1, background != null);
    openWords = new OpenWords(library.corpus);
    productions = new Productions(library);
    targetCounts = new TargetCounts(library.corpus);
  }

  /** A finder of fragments that records the contexts which this model compares. */
  FragmentFinder finder(FragmentFinder.Limits limits) {
    return new FragmentFinder(library.corpus, limits, "surroundings", Surroundings.DESCRIBER);
  }

  /** The model applied to one input: an empty forest, and what scores the pieces put into it. */
  final class Scoring {
    final InputTree tree;
    final Forest forest;
    final PieceScorer scorer;

    private final NgramScorer ngrams;
    private final Predictions predictions;
    private final Correspondence words;
    private final Weights weights;

    /** For {@code ruleMargin}, see {@link Breadth}. */
    Scoring(Input input, Weights weights, List<Neighbour> neighbours, float ruleMargin) {
      this.weights = weights;
      tree = new InputTree(input, library);
      predictions = new Predictions(library, backgroundSenses, input);
      List<String> tags = input.tree().tags();
      words =
          new Correspondence(
              usages, input.sentence(), tags, input.words(), input.vocabulary()::word);
      Polarity polarity = new Polarity(words, library.corpus, input.sentence(), tags);
      List<NgramFeature> features = fluency.features(input, weights);
      predictions.agreement(weights).ifPresent(features::add);
      features.add(new Stutter(weights.of(ForestFeature.STUTTER)));
      features.add(new Support(input, neighbours, library.targetWords, weights, support));
      ngrams = new NgramScorer(features);
      forest = new Forest(tree, predictions.swaps, weights);
      scorer =
          new PieceScorer(
              input,
              weights,
              targetCounts,
              predictions,
              new Fidelity(words, tree),
              new MeaningRule(input, words, polarity, neighbours),
              ruleMargin);
    }

    /** Adds the {@link WordEdges}. The pieces of single words must be in the forest already. */
    void addLastResorts(FragmentFinder finder) {
      new WordEdges(openWords, finder, words, tree, scorer, predictions, forest, weights).add();
    }

    /** The forest below a goal, with the features that cross the borders of pieces. */
    Hypergraph graph(Node goal, int beam, Hypergraph.Pruning pruning) {
      SentenceFeatures whole =
          new SentenceFeatures(
              library, tree.input, ForestFeature.LANGUAGE_MODEL, ForestFeature.LENGTH);
      return new Hypergraph(goal, weights, ngrams, List.of(whole), beam, pruning);
    }
  }
}
