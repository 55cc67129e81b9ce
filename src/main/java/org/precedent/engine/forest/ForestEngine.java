package org.precedent.engine.forest;

import java.util.List;
import java.util.Set;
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
import org.precedent.search.Engine;
import org.precedent.search.Feature;
import org.precedent.search.Hypergraph;
import org.precedent.search.Input;
import org.precedent.search.NgramFeature;
import org.precedent.search.NgramScorer;
import org.precedent.search.TargetWords;
import org.precedent.search.Weights;
import org.precedent.snapshot.Snapshot;
import org.precedent.text.Language;

/**
 * Example-based translation from every piece that matches: TSCs at each node, fragments that cross
 * constituents, and close examples with their differences cut out. The nearest examples have a say
 * in which translation of a piece is chosen, and in how the pieces are joined.
 */
public final class ForestEngine implements Engine {
  private static final int NEIGHBOURS = 20;
  private static final int BACKGROUND_NEIGHBOURS = 12;

  /** The parts of the engine that can be left out, to measure what they are worth. */
  public enum Part {
    TREES,
    FRAGMENTS,
    REPAIR,
    NEIGHBOURS
  }

  private final TscLibrary library;
  private final Usages usages;
  private final Weights defaults;
  private final Breadth breadth;
  private final FluencyModels fluency;
  private final @Nullable SenseModel backgroundSenses;
  private final Feature[][] support;

  private final Set<Part> parts;
  private final FragmentFinder finder;
  private final OpenWords openWords;
  private final Productions productions;
  private final TargetCounts targetCounts;

  /**
   * Makes the engine for one snapshot.
   *
   * @param background null in a store without one
   */
  public ForestEngine(
      TscLibrary library,
      Snapshot.@Nullable BackgroundModels background,
      Language target,
      Usages usages,
      Set<Part> parts) {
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
    this.library = library;
    openWords = new OpenWords(library.corpus);
    productions = new Productions(library);
    targetCounts = new TargetCounts(library.corpus);
    this.parts = Set.copyOf(parts);
    FragmentFinder.Limits limits = breadth.limits(parts.contains(Part.FRAGMENTS));
    finder = new FragmentFinder(library.corpus, limits, "surroundings", Surroundings.DESCRIBER);
  }

  @Override
  public Weights defaults() {
    return defaults;
  }

  @Override
  public Hypergraph build(Input input, Weights weights) {
    InputTree tree = new InputTree(input, library);
    List<Neighbour> neighbours =
        parts.contains(Part.NEIGHBOURS)
            ? library.corpus.nearest(input.sentence(), NEIGHBOURS, BACKGROUND_NEIGHBOURS)
            : List.of();
    Predictions predictions = new Predictions(library, backgroundSenses, input);
    Correspondence words =
        new Correspondence(
            usages, input.sentence(), input.tree().tags(), input.words(), input.vocabulary()::word);
    Polarity polarity = new Polarity(words, library.corpus, input.sentence(), input.tree().tags());
    List<NgramFeature> features = fluency.features(input, weights);
    features.add(new Stutter(weights.of(ForestFeature.STUTTER)));
    features.add(new Support(input, neighbours, library.targetWords, weights, support));
    NgramScorer ngrams = new NgramScorer(features);
    Forest forest = new Forest(tree, predictions.swaps, weights);
    PieceScorer scorer =
        new PieceScorer(
            input,
            weights,
            targetCounts,
            predictions,
            new Fidelity(words, tree),
            new MeaningRule(input, words, polarity, neighbours),
            breadth.ruleMargin());
    new FragmentEdges(tree, neighbours, scorer, forest, breadth)
        .add(finder.placements(input.words()));
    new WordEdges(openWords, finder, words, tree, scorer, predictions, forest, weights).add();
    if (parts.contains(Part.TREES)) {
      new TreeEdges(tree, productions, scorer, forest)
          .add(neighbours.subList(0, Math.min(breadth.trees(), neighbours.size())));
    }
    if (parts.contains(Part.REPAIR)) {
      new RepairEdges(tree, scorer, forest).add(neighbours);
    }
    SentenceFeatures whole =
        new SentenceFeatures(library, input, ForestFeature.LANGUAGE_MODEL, ForestFeature.LENGTH);
    return new Hypergraph(
        forest.goal(), weights, ngrams, List.of(whole), breadth.beam(), breadth.pruning());
  }
}
