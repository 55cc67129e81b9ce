package org.precedent.project.lint;

import java.util.List;
import org.precedent.formats.Position;

/**
 * What a check has found, before it has an id and so becomes a {@link Finding}.
 *
 * @param subject the texts that tell it from other findings of the check under the same key. They
 *     hold no line and no words of Precedent's, so that the id outlasts changes to both
 */
record Flaw(
    Position position,
    boolean isError,
    Finding.Check check,
    String key,
    List<String> subject,
    String message) {
  /** The subject of a flaw that gets no id, so that no baseline can hide it. */
  static final List<String> NEVER_DISMISSED = List.of();
}
