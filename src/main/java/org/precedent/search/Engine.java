package org.precedent.search;

/** A translation model. It is safe for any number of threads. */
public interface Engine {
  /** The engine's features, with weights that are good untuned. */
  Weights defaults();

  /**
   * Every way that it knows to translate the input. There is always at least one, and each covers
   * every token exactly once.
   *
   * @param weights with the names of {@link #defaults}, for pruning and for the search
   */
  Hypergraph build(Input input, Weights weights);
}
