/**
 * The examples as memory-mapped arrays, and what engines ask of them: where a pattern occurs, what
 * it was translated to there, and which examples are nearest to a sentence.
 */
package org.precedent.corpus;
