package org.precedent.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.precedent.Doubt;
import org.precedent.Piece;
import org.precedent.Provenance;
import org.precedent.Step;
import org.precedent.Translation;

/** A translation's evidence, laid out for a person. */
final class Explanation {
  private Explanation() {}

  static String of(Translation translation) {
    return of(translation, Integer.MAX_VALUE);
  }

  /** With all but so many of the weightiest features summed in one line. */
  static String of(Translation translation, int features) {
    List<String> sections = new ArrayList<>();
    sections.add(
        Display.oneLine(translation.source())
            + "\n"
            + Display.oneLine(translation.text())
            + "\n"
            + verdict(translation));
    addSection(sections, "Doubts", translation.doubts().stream().map(Explanation::row).toList());
    List<List<String>> forest = new ArrayList<>();
    translation.steps().forEach(step -> addStep(forest, step, "", ""));
    addSection(sections, "Matched forest", forest);
    addSection(sections, "Pieces", translation.pieces().stream().map(Explanation::row).toList());
    addSection(sections, "Examples", examples(translation));
    addSection(sections, "Features (value × weight = score)", features(translation, features));
    return String.join("\n\n", sections) + "\n";
  }

  /** One line for each cited example, for a reviewer's comment. */
  static String citations(Translation translation) {
    StringBuilder note = new StringBuilder("Precedent: " + verdict(translation));
    for (List<String> example : examples(translation)) {
      note.append('\n').append(Display.oneLine(String.join(" ", example)));
    }
    return note.toString();
  }

  private static String verdict(Translation translation) {
    return translation.isExact()
        ? "the stored translation of this very source"
        : "engine %s, score %s, confidence %s"
            .formatted(
                translation.engine(),
                Display.decimal(translation.score(), 2),
                Display.decimal(translation.confidence(), 2));
  }

  private static void addSection(List<String> sections, String title, List<List<String>> rows) {
    if (!rows.isEmpty()) {
      sections.add(title + "\n" + Display.table(rows).indent(2).stripTrailing());
    }
  }

  /** {@code branch} leads to this step, and {@code trunk} past it to its children. */
  private static void addStep(List<List<String>> rows, Step step, String branch, String trunk) {
    String node = (branch + step.label()).stripTrailing();
    rows.add(
        List.of(node, step.source(), "→ " + step.target(), origin(step.kind(), step.example())));
    for (int slot = 1; slot <= step.children().size(); slot++) {
      boolean last = slot == step.children().size();
      addStep(
          rows,
          step.children().get(slot - 1),
          trunk + (last ? "└" : "├") + "[" + slot + "] ",
          trunk + (last ? "  " : "│ "));
    }
  }

  private static List<String> row(Piece piece) {
    return List.of(
        piece.source().isEmpty() ? "(added)" : piece.source(),
        "→ " + (piece.target().isEmpty() ? "(left out)" : piece.target()),
        origin(piece.kind().name().toLowerCase(Locale.ROOT), piece.example()));
  }

  private static List<String> row(Doubt doubt) {
    return List.of(
        doubt.kind().label(),
        Display.oneLine(doubt.source()),
        "→ " + (doubt.target().isEmpty() ? "(nothing)" : Display.oneLine(doubt.target())));
  }

  private static String origin(String kind, int example) {
    return example == 0 ? kind : kind + " #" + example;
  }

  private static List<List<String>> examples(Translation translation) {
    return translation.examples().entrySet().stream()
        .map(
            cited ->
                List.of(
                    "#"
                        + cited.getKey()
                        + translation
                            .provenance(cited.getKey())
                            .filter(whose -> whose != Provenance.TEAM)
                            .map(whose -> " (" + whose.label() + ")")
                            .orElse(""),
                    cited.getValue().getKey(),
                    "→ " + cited.getValue().getValue()))
        .toList();
  }

  private static List<List<String>> features(Translation translation, int limit) {
    Map<String, Double> values = translation.features();
    Map<String, Double> weights = translation.weights();
    ToDoubleFunction<String> score =
        name -> values.getOrDefault(name, 0.0) * weights.getOrDefault(name, 0.0);
    List<String> names =
        values.keySet().stream()
            .filter(name -> values.getOrDefault(name, 0.0) != 0)
            .sorted(Comparator.comparingDouble(name -> -Math.abs(score.applyAsDouble(name))))
            .toList();
    List<List<String>> rows = new ArrayList<>();
    for (String name : names.subList(0, Math.min(limit, names.size()))) {
      String value = Display.decimal(values.getOrDefault(name, 0.0), 3);
      String weight = Display.decimal(weights.getOrDefault(name, 0.0), 3);
      rows.add(
          List.of(name, value, "×", weight, "=", Display.decimal(score.applyAsDouble(name), 3)));
    }
    if (names.size() > limit) {
      double rest = names.stream().skip(limit).mapToDouble(score).sum();
      rows.add(
          List.of(
              "and " + (names.size() - limit) + " more",
              "",
              "",
              "",
              "=",
              Display.decimal(rest, 3)));
    }
    return rows;
  }
}
