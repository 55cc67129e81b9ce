package org.precedent;

import java.util.List;
import java.util.Map;

/**
 * One rule of a translation, with the steps that fill its slots.
 *
 * @param label the tree node that it covers, as in VP(borrowed); empty if it covers no single node
 * @param start the offset in the source of all that it covers, its slots included
 * @param end the offset after that
 * @param source its source side, as in "borrowed [1] from [2]"; [1] is the first child
 * @param target its target side, as in "从 [2] 那里 借 了 [1]"
 * @param kind example, dictionary, glossary, copied, or glue for a rule that only joins its slots
 * @param example the id of the cited example, or 0
 * @param features those that are not 0
 */
public record Step(
    String label,
    int start,
    int end,
    String source,
    String target,
    String kind,
    int example,
    Map<String, Double> features,
    List<Step> children) {}
