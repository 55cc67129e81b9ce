package org.precedent.snapshot;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * The numbers of one trained model, by feature name in alphabetical order.
 *
 * @param trainedAt the {@link Snapshot#examplesRevision} that they were trained at
 */
public record WeightSet(Map<String, Double> values, long trainedAt) {
  public WeightSet {
    values = Collections.unmodifiableMap(new TreeMap<>(values));
  }
}
