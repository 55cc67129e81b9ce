package org.precedent.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.precedent.Translation;
import org.precedent.TranslationJson;
import org.precedent.text.Lists;

/**
 * Turns the translations of one input line, best first, into what {@code translate} prints. That is
 * one line, except for an explanation in words.
 */
record TranslationPrinter(
    boolean json, boolean explain, boolean alternatives, double minConfidence) {
  private static final Pattern LINE_BREAK = Pattern.compile("\\R");

  String print(List<Translation> translations) {
    if (json) {
      ObjectNode best = json(translations.get(0));
      if (alternatives) {
        best.putArray("nbest").addAll(translations.stream().map(this::json).toList());
      }
      return best.toString();
    }
    if (explain) {
      return translations.stream()
          .map(t -> (isTrusted(t) ? "" : "Below --min-confidence:\n") + Explanation.of(t))
          .collect(Collectors.joining("\n"));
    }
    return String.join("\t", Lists.map(Lists.filter(translations, this::isTrusted), this::oneLine));
  }

  private String oneLine(Translation translation) {
    String text = LINE_BREAK.matcher(translation.text()).replaceAll(" ");
    return alternatives ? text.replace('\t', ' ') : text;
  }

  /** What stands for a line that could not be translated. */
  String printFailure(String source) {
    return json
        ? Subcommand.jsonObject()
            .put("source", source)
            .put("translation", "")
            .put("failed", true)
            .toString()
        : "";
  }

  boolean isTrusted(Translation translation) {
    return minConfidence == 0 || translation.confidence() >= minConfidence;
  }

  private ObjectNode json(Translation translation) {
    ObjectNode fields =
        explain ? TranslationJson.explained(translation) : TranslationJson.of(translation);
    if (!isTrusted(translation)) {
      // The pieces' offsets would point into text that is not there.
      fields.put("translation", "").putArray("pieces");
    }
    return fields;
  }
}
