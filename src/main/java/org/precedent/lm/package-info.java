/** Interpolated modified Kneser-Ney language models, trained in memory and read memory-mapped. */
package org.precedent.lm;
