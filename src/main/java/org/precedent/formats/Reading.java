package org.precedent.formats;

import java.util.List;
import java.util.Map;

/**
 * What a file or folder holds.
 *
 * @param entries the usable entries, in file order
 * @param skipped how many others were left out, by reason
 */
public record Reading<T>(List<T> entries, Map<Skip, Integer> skipped) {}
