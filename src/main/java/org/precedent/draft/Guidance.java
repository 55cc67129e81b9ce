package org.precedent.draft;

import java.util.List;

/**
 * What a project asks of every draft in one language, beside its examples and its glossary.
 *
 * @param keep names that stay as they are
 * @param style an instruction for a language model, or an empty string
 */
public record Guidance(List<String> keep, String style) {
  public static final Guidance NONE = new Guidance(List.of(), "");
}
