package org.precedent.search;

/** A translation model. It is safe for any number of threads. */
public interface Engine {
  /** The engine's features, with weights that are good untuned. */
  Weights defaults();

  /** Whether it reads the input's tree. If not, it is given a flat one and no parser is loaded. */
  default boolean needsTree() {
    return true;
  }

  /**
   * Every way that it knows to translate the input. There is always at least one, and each covers
   * every token exactly once.
   *
   * @param weights with the names of {@link #defaults}, for pruning and for the search
   */
  Hypergraph build(Input input, Weights weights);
}
