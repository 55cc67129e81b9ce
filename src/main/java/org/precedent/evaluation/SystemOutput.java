package org.precedent.evaluation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One system's translation of a test set.
 *
 * @param sentencesPerSecond its speed once loaded, or null if it ran elsewhere
 */
public record SystemOutput(
    String name, List<String> translations, @Nullable Double sentencesPerSecond) {}
