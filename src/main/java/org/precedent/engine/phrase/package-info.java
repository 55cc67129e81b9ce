/**
 * The phrase-based baseline: Koehn's model as Pharaoh has it, with Moses' lexicalised reordering.
 * It searches from left to right, and hands its lattice back as a hypergraph.
 */
package org.precedent.engine.phrase;
