package org.precedent.formats;

/**
 * A machine translation for a {@link Document}.
 *
 * @param note a comment for the reviewer, such as the cited examples; it may have several lines, or
 *     be empty
 */
public record Draft(String text, String note) {}
