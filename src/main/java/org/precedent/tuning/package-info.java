/**
 * Finds the feature weights that give the best BLEU. The {@link org.precedent.tuning.Tuner} sees an
 * engine only as n-best lists, so one tuner serves them all.
 */
package org.precedent.tuning;
