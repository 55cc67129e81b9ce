/**
 * Example-based translation with tree-string correspondences (TSCs). {@link
 * org.precedent.engine.tsc.GreedyEngine} is the published method: one tiling of the input's tree,
 * six features. {@link org.precedent.engine.tsc.ForestEngine} searches that tiling together with
 * every other piece that the examples offer.
 */
package org.precedent.engine.tsc;
