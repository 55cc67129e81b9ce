package org.precedent.formats.markup;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The settings in YAML, TOML or JSON with which a site generator's page begins. Only the few fields
 * that readers see are translated.
 *
 * @param end the offset at which the page itself starts; 0 if it has no front matter
 */
record FrontMatter(int end, List<Passage> passages) {
  private static final String NAME = "(?:title|subtitle|description|summary)";
  private static final String QUOTED = "\"[^\"\\\\\\r\\n]++\"|'[^'\\r\\n]++'";

  /** A notation's whole block, and a field whose first group is its value. */
  private record Notation(Pattern block, Pattern field) {
    Notation(String block, String field) {
      this(Pattern.compile("(?sm)" + block), Pattern.compile("(?m)^" + field));
    }
  }

  private static final List<Notation> NOTATIONS =
      List.of(
          new Notation(
              "\\s*+-{3}[ \\t]*+$.*?^(?:-{3}|\\.{3})[ \\t]*+$",
              NAME + ": ++(" + QUOTED + "|\\p{L}[^#\\r\\n]*+) *+$(?!\\R[ \\t])"),
          new Notation(
              "\\s*+\\+{3}[ \\t]*+$.*?^\\+{3}[ \\t]*+$", NAME + " *+= *+(" + QUOTED + ") *+$"),
          new Notation(
              "\\{[ \\t]*+\\R\\s*+\".*?^}[ \\t]*+$",
              "[ \\t]{0,4}+\"" + NAME + "\" *+: *+(" + QUOTED + "),? *+$"));

  static FrontMatter of(String page) {
    for (Notation notation : NOTATIONS) {
      Matcher block = notation.block().matcher(page);
      if (block.lookingAt()) {
        Matcher fields = notation.field().matcher(page).region(0, block.end());
        return new FrontMatter(block.end(), fields.results().map(FrontMatter::passage).toList());
      }
    }
    return new FrontMatter(0, List.of());
  }

  /** The page with blank lines in place of its front matter, so that all offsets stay. */
  String blanked(String page) {
    return "\n".repeat(end) + page.substring(end);
  }

  /** Double quotation marks and backslashes mean the same in all three notations. */
  private static Passage passage(MatchResult field) {
    String written = field.group(1);
    boolean quoted = !Character.isLetter(written.codePointAt(0));
    return new Passage(
        field.start(1),
        field.end(1),
        (quoted ? written.substring(1, written.length() - 1) : written).strip(),
        "",
        (translation, document) ->
            Optional.of('"' + Passage.flowed(translation).replaceAll("[\"\\\\]", "\\\\$0") + '"'));
  }
}
