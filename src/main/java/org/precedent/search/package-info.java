/**
 * The search that all engines share. An {@link org.precedent.search.Engine} packs its ways to
 * translate a sentence into a hypergraph; cube pruning adds the n-gram features; lazy k-best
 * extraction reads off the best distinct translations, each with its features and citations.
 */
package org.precedent.search;
