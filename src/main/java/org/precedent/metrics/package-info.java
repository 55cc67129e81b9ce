/**
 * BLEU, chrF and NIST. A {@link org.precedent.metrics.Metric} turns each sentence into a vector of
 * counts and scores their sum, so that scoring, tuning and the bootstrap share one definition.
 */
package org.precedent.metrics;
