package org.precedent.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jline.utils.WCWidth;

/** Lays out text for a person at a terminal. */
final class Display {
  private static final Pattern FIGURE = Pattern.compile("[-+]?\\d[\\d.,% ±]*");

  private Display() {}

  /** Shows control characters as escapes, so that stored text cannot drive the terminal. */
  static String oneLine(String text) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '\n' -> shown.append("\\n");
        case '\t' -> shown.append("\\t");
        default -> shown.append(Character.isISOControl(c) ? "\\x%02x".formatted((int) c) : c);
      }
    }
    return shown.toString();
  }

  /** A number with so many decimals, and a point whatever the locale. */
  static String decimal(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  /** Such as "1 example" or "25,921 examples". */
  static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** Aligns cells in columns. A column that is mostly figures is set to the right. */
  static String table(List<List<String>> cells) {
    List<List<String>> rows =
        cells.stream().map(row -> row.stream().map(Display::oneLine).toList()).toList();
    List<StringBuilder> lines = rows.stream().map(row -> new StringBuilder()).toList();
    for (int column = 0; !rows.isEmpty() && column < rows.get(0).size(); column++) {
      List<String> entries = new ArrayList<>();
      for (List<String> row : rows) {
        entries.add(row.get(column));
      }
      int width = entries.stream().mapToInt(Display::width).max().orElse(0);
      List<String> filled = entries.stream().filter(entry -> !entry.isEmpty()).toList();
      boolean figures =
          3 * filled.stream().filter(FIGURE.asMatchPredicate()).count() >= filled.size();
      for (int row = 0; row < rows.size(); row++) {
        String entry = entries.get(row);
        String padding = " ".repeat(width - width(entry));
        lines.get(row).append(figures ? padding + entry : entry + padding).append("  ");
      }
    }
    return String.join("\n", lines.stream().map(line -> line.toString().stripTrailing()).toList());
  }

  private static int width(String text) {
    return text.codePoints().map(WCWidth::wcwidth).sum();
  }
}
