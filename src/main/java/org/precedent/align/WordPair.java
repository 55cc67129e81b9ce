package org.precedent.align;

/**
 * Two words known to translate each other, each spelt as {@link org.precedent.text.Token#word()}
 * spells one token.
 */
public record WordPair(String source, String target) {}
