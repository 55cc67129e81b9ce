package org.precedent.decoding;

import org.precedent.search.Citation;

/**
 * A stretch of a translation, the stretch of the input that it translates, and where it comes from.
 * Offsets count UTF-16 units. Either stretch may be empty: examples add and leave out words.
 *
 * @param example the cited example's id, or 0
 */
public record Attribution(
    Citation.Kind kind,
    int example,
    int sourceStart,
    int sourceEnd,
    int targetStart,
    int targetEnd) {}
