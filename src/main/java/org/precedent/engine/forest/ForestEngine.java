package org.precedent.engine.forest;

import java.util.List;
import java.util.Set;
import org.precedent.corpus.FragmentFinder;
import org.precedent.corpus.Neighbour;
import org.precedent.engine.tsc.InputTree;
import org.precedent.search.Engine;
import org.precedent.search.Hypergraph;
import org.precedent.search.Input;
import org.precedent.search.Weights;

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

  private final PieceModel model;
  private final Set<Part> parts;
  private final FragmentFinder finder;

  public ForestEngine(PieceModel model, Set<Part> parts) {
    this.model = model;
    this.parts = Set.copyOf(parts);
    finder = model.finder(model.breadth.limits(parts.contains(Part.FRAGMENTS)));
  }

  @Override
  public Weights defaults() {
    return model.defaults;
  }

  @Override
  public Hypergraph build(Input input, Weights weights) {
    Breadth breadth = model.breadth;
    List<Neighbour> neighbours =
        parts.contains(Part.NEIGHBOURS)
            ? model.library.corpus.nearest(input.sentence(), NEIGHBOURS, BACKGROUND_NEIGHBOURS)
            : List.of();
    PieceModel.Scoring scoring =
        model.new Scoring(input, weights, neighbours, breadth.ruleMargin());
    InputTree tree = scoring.tree;
    Forest forest = scoring.forest;
    new FragmentEdges(tree, neighbours, scoring.scorer, forest, breadth)
        .add(finder.placements(input.words()));
    scoring.addLastResorts(finder);
    if (parts.contains(Part.TREES)) {
      new TreeEdges(tree, model.productions, scoring.scorer, forest)
          .add(neighbours.subList(0, Math.min(breadth.trees(), neighbours.size())));
    }
    if (parts.contains(Part.REPAIR)) {
      new RepairEdges(tree, scoring.scorer, forest).add(neighbours);
    }
    return scoring.graph(forest.goal(), breadth.beam(), breadth.pruning());
  }
}
