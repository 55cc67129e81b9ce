package org.precedent.engine.forest;

import java.util.List;
import org.precedent.corpus.FragmentFinder;
import org.precedent.corpus.Neighbour;
import org.precedent.search.Engine;
import org.precedent.search.Hypergraph;
import org.precedent.search.Input;
import org.precedent.search.Weights;

/**
 * Greedy matching with a tuned choice of TSC. Its pieces are the TSCs at the nodes of the input's
 * tree. One is committed at each node, from the root down, and the search then chooses only among
 * each TSC's homologous targets.
 */
public final class GreedyEngine implements Engine {
  private static final int BEAM = 12;
  private static final int NEIGHBOURS = 10;
  private static final int BACKGROUND_NEIGHBOURS = 5;
  private static final float RULE_MARGIN = 3;

  private final PieceModel model;
  private final Homologues homologues;
  private final FragmentFinder words;
  private final boolean commits;

  /**
   * Makes the engine.
   *
   * @param commits if false, the search is given every tiling. That is not greedy; it shows tuning
   *     the translations that the choice of TSCs passed over.
   */
  public GreedyEngine(PieceModel model, boolean commits) {
    this.model = model;
    this.commits = commits;
    homologues = new Homologues(model.library);
    words = model.finder(model.breadth.limits(false));
  }

  @Override
  public Weights defaults() {
    return DefaultWeights.forGreedyMatching(model.defaults);
  }

  @Override
  public Hypergraph build(Input input, Weights weights) {
    List<Neighbour> neighbours =
        model.library.corpus.nearest(input.sentence(), NEIGHBOURS, BACKGROUND_NEIGHBOURS);
    PieceModel.Scoring scoring = model.new Scoring(input, weights, neighbours, RULE_MARGIN);
    new HomologueEdges(homologues, scoring, neighbours).add(model.library.corpus.lexicon());
    scoring.addLastResorts(words);
    new TreeEdges(scoring.tree, model.productions, scoring.scorer, scoring.forest).add(List.of());
    Hypergraph.Pruning pruning =
        new Hypergraph.Pruning(Float.POSITIVE_INFINITY, model.breadth.pruning().seam());
    Hypergraph graph = scoring.graph(scoring.forest.root(), commits ? BEAM : 2 * BEAM, pruning);
    return commits ? graph.committed() : graph;
  }
}
