package org.precedent.project;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.precedent.Doubt;
import org.precedent.Piece;
import org.precedent.Provenance;
import org.precedent.Translation;

/** Words the comment that goes with a draft. */
final class CitationLine {
  /** With "# Precedent: " before it, a line fits in the 79 columns of a PO file. */
  private static final int WIDTH = 66;

  private static final String MORE = "; ...";
  private static final int WORD_WIDTH = 16;
  private static final int SHORTEST_QUOTATION = 10;

  private CitationLine() {}

  static String of(Translation translation, DraftOptions.Citations citations) {
    return switch (citations) {
      case SHORT -> brief(translation);
      case FULL -> full(translation);
      case NONE -> "";
    };
  }

  /**
   * Such as {@code 0.62; #12 "Close the account" +2; rare "book"}. The doubts come before the
   * example's text in their claim on the line.
   */
  private static String brief(Translation translation) {
    String verdict = translation.isExact() ? "exact" : confidence(translation);
    List<Integer> examples = byShare(translation);
    if (examples.isEmpty()) {
      return verdict + doubts(translation.doubts(), WIDTH - verdict.length());
    }
    int main = examples.get(0);
    String start = verdict + "; #" + main + lender(translation, main, " %s");
    String others = examples.size() > 1 ? " +" + (examples.size() - 1) : "";
    String end = others + doubts(translation.doubts(), WIDTH - start.length() - others.length());
    int room = WIDTH - start.length() - end.length() - " \"\"".length();
    String source = translation.example(main).map(Map.Entry::getKey).orElse("");
    boolean quotes = !translation.isExact() && room >= SHORTEST_QUOTATION;
    return start + (quotes ? " " + quoted(source, room) : "") + end;
  }

  /** As many doubts as fit, such as {@code ; dropped "not" "yet"; rare "book"; ...}. */
  static String doubts(List<Doubt> doubts, int width) {
    List<String> items = new ArrayList<>();
    Set<Doubt.Kind> named = EnumSet.noneOf(Doubt.Kind.class);
    Set<String> doubted = new HashSet<>();
    for (Doubt doubt : gravestFirst(doubts)) {
      if (doubted.add(words(doubt))) {
        String kind = named.add(doubt.kind()) ? "; " + doubt.kind().label() : "";
        items.add(kind + " " + quoted(words(doubt), WORD_WIDTH));
      }
    }
    if (String.join("", items).length() <= width) {
      return String.join("", items);
    }
    StringBuilder line = new StringBuilder();
    for (String item : items) {
      if (line.length() + item.length() + MORE.length() > width) {
        break;
      }
      line.append(item);
    }
    return line + MORE;
  }

  private static String full(Translation translation) {
    List<String> lines = new ArrayList<>();
    lines.add(
        translation.isExact()
            ? "the stored translation of this very source"
            : "engine " + translation.engine() + ", confidence " + confidence(translation));
    translation
        .examples()
        .forEach(
            (id, pair) ->
                lines.add(
                    "#%s%s %s → %s"
                        .formatted(
                            id,
                            lender(translation, id, " (%s)"),
                            oneLine(pair.getKey()),
                            oneLine(pair.getValue()))));
    for (Doubt doubt : gravestFirst(translation.doubts())) {
      lines.add(doubt.kind().label() + " \"" + oneLine(words(doubt)) + "\"");
    }
    return String.join("\n", lines);
  }

  /** Says whose an example is, unless it is the team's. */
  private static String lender(Translation translation, int example, String format) {
    return translation
        .provenance(example)
        .filter(whose -> whose != Provenance.TEAM)
        .map(whose -> format.formatted(whose.label()))
        .orElse("");
  }

  /** The cited examples, first the one that translates most of the source. */
  private static List<Integer> byShare(Translation translation) {
    Map<Integer, Integer> shares = new LinkedHashMap<>();
    for (Piece piece : translation.pieces()) {
      if (piece.kind() == Piece.Kind.EXAMPLE) {
        shares.merge(piece.example(), piece.source().length(), Integer::sum);
      }
    }
    return shares.entrySet().stream()
        .sorted(Map.Entry.<Integer, Integer>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  private static List<Doubt> gravestFirst(List<Doubt> doubts) {
    return doubts.stream().sorted(Comparator.comparing(Doubt::kind)).toList();
  }

  private static String words(Doubt doubt) {
    return doubt.source().isEmpty() ? doubt.target() : doubt.source();
  }

  private static String confidence(Translation translation) {
    return String.format(Locale.ROOT, "%.2f", translation.confidence());
  }

  private static String quoted(String text, int width) {
    String line = oneLine(text);
    boolean fits = line.codePointCount(0, line.length()) <= width;
    return '"'
        + (fits ? line : line.substring(0, line.offsetByCodePoints(0, width - 3)) + "...")
        + '"';
  }

  private static String oneLine(String text) {
    return text.replaceAll("[\\s\\p{Cc}\\p{Zl}\\p{Zp}]+", " ").strip();
  }
}
