package org.precedent.importing;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.precedent.formats.TextPair;

/**
 * Other people's translations, which are read only if no store has analysed them yet.
 *
 * @param digest is the same wherever the pairs are the same
 */
public record BackgroundSource(String name, String digest, Supplier<Stream<TextPair>> pairs) {}
