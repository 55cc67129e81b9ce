package org.precedent.formats.record;

import org.jspecify.annotations.Nullable;

/**
 * What a file or the record keeps of a draft.
 *
 * @param confidence null if the draft has none
 * @param citation the examples and doubts behind it, in words; it may be empty
 */
public record SavedDraft(
    String text, DraftOrigin origin, @Nullable Double confidence, String citation) {}
