package org.precedent.importing;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * What an import did.
 *
 * @param importId the id by which it can be removed
 * @param entries the pairs, terms or sentences that it read, repeats included
 * @param added how many of them were new; an identical pair is counted and not stored again
 * @param skipped how many others were left out, by a reason such as "with an empty side"
 * @param retrained whether all examples were aligned again and all models rebuilt
 */
public record ImportReport(
    int importId, int entries, int added, Map<String, Integer> skipped, boolean retrained) {
  public ImportReport {
    skipped = Collections.unmodifiableMap(new TreeMap<>(skipped));
  }
}
