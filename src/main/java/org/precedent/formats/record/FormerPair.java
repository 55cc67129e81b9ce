package org.precedent.formats.record;

/** What a message said before its source changed, and a person's translation of that. */
public record FormerPair(String source, String translation) {}
