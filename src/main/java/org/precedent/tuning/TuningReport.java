package org.precedent.tuning;

import java.util.List;
import java.util.Map;

/**
 * What tuning an engine did.
 *
 * @param model the name under which the weights are stored
 * @param sentences how many were tuned on
 * @param heldOut whether those were a sample of the store's own examples
 * @param bleu what the stored weights score on them
 * @param history the BLEU of each round, the first being that of the default weights
 */
public record TuningReport(
    String model,
    int sentences,
    boolean heldOut,
    double bleu,
    List<Double> history,
    Map<String, Double> weights) {}
