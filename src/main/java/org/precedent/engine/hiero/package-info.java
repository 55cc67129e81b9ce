/**
 * Hierarchical phrase-based translation (Chiang 2007), with a Markov random field that judges how a
 * derivation partitions the source (Liu et al. 2012).
 */
package org.precedent.engine.hiero;
