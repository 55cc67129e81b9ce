/**
 * Tree-to-tree translation with a synchronous tree-substitution grammar (Jiang et al. 2009). {@link
 * org.precedent.engine.stsg.GrammarTrainer} extracts the rules into the store, and {@link
 * org.precedent.engine.stsg.StsgEngine} matches them against the input's tree. Limited to a height
 * of 2, the same grammar is a synchronous context-free one.
 */
package org.precedent.engine.stsg;
