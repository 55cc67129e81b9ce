/** Reorders the best translations of any engine by a model that needs whole sentences. */
package org.precedent.rerank;
