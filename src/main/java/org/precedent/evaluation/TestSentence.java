package org.precedent.evaluation;

import java.util.List;

/**
 * A sentence of a test set, with what the report groups it by.
 *
 * @param length the number of tokens in the source
 * @param closeness the similarity of the nearest stored example, in percent
 */
public record TestSentence(String source, List<String> references, int length, int closeness) {}
