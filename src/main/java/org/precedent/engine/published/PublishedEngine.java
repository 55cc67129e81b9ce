package org.precedent.engine.published;

import java.util.List;
import org.precedent.engine.tsc.InputTree;
import org.precedent.engine.tsc.SentenceFeatures;
import org.precedent.engine.tsc.TscLibrary;
import org.precedent.search.Engine;
import org.precedent.search.Hypergraph;
import org.precedent.search.Input;
import org.precedent.search.Node;
import org.precedent.search.Weights;

/**
 * The TSC method as published. From the root down it takes the best-scoring TSC and goes on at its
 * substitution nodes, until the TSCs tile the tree. The search then chooses only among each TSC's
 * homologous targets.
 */
public final class PublishedEngine implements Engine {
  private static final int BEAM = 100;

  private final TscLibrary library;

  public PublishedEngine(TscLibrary library) {
    this.library = library;
  }

  @Override
  public Weights defaults() {
    return Weights.defaults(PublishedFeature.values());
  }

  @Override
  public Hypergraph build(Input input, Weights weights) {
    InputTree tree = new InputTree(input, library);
    Node goal = new PublishedForest(library, tree, weights).tile(tree.root());
    SentenceFeatures whole =
        new SentenceFeatures(
            library, input, PublishedFeature.LANGUAGE_MODEL, PublishedFeature.LENGTH);
    return new Hypergraph(goal, weights, List.of(), List.of(whole), BEAM);
  }
}
