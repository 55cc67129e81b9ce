/**
 * The pieces of the examples that match an input, scored by one model and packed into a forest. The
 * default engine searches all of it, and greedy matching one tiling.
 */
package org.precedent.engine.forest;
