package org.precedent.draft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.precedent.Doubt;
import org.precedent.Piece;
import org.precedent.Provenance;
import org.precedent.formats.record.DraftComment;
import org.precedent.formats.record.DraftOrigin;
import org.precedent.formats.record.SavedDraft;

/** Words the comment that goes with a draft. */
public final class CitationLine {
  /**
   * With "# Precedent: " before it and the seal after it, a line fits in the 79 columns of a PO
   * file.
   */
  private static final int WIDTH = 66 - DraftComment.SEAL_WIDTH;

  private static final String MORE = "; ...";
  private static final int WORD_WIDTH = 16;
  private static final int SHORTEST_QUOTATION = 10;

  private CitationLine() {}

  /** What a file or the record is to keep of a draft. */
  public static SavedDraft saved(Draft draft, DraftOptions.Citations citations) {
    String citation =
        switch (citations) {
          case SHORT -> brief(draft);
          case FULL -> full(draft);
          case NONE -> "";
        };
    return new SavedDraft(draft.text(), origin(draft), rounded(draft), citation);
  }

  /** Only the team's own translation counts as exact, since that is what people accept unread. */
  private static DraftOrigin origin(Draft draft) {
    return draft.origin() == DraftOrigin.EXACT && !draft.isApproved()
        ? DraftOrigin.EXAMPLES
        : draft.origin();
  }

  /** It is rounded down, so that it passes no threshold that the draft itself does not. */
  private static @Nullable Double rounded(Draft draft) {
    Double confidence = draft.confidence();
    return confidence == null ? null : Double.valueOf(Math.floor(confidence * 100) / 100);
  }

  private static String verdict(Draft draft) {
    return DraftComment.verdict(origin(draft), rounded(draft));
  }

  /**
   * Such as {@code 0.62; #12 "Close the account" +2; rare "book"}. The doubts come before the
   * example's text in their claim on the line.
   */
  private static String brief(Draft draft) {
    String verdict = verdict(draft);
    List<Integer> examples = byShare(draft);
    if (examples.isEmpty()) {
      return verdict + doubts(draft.doubts(), WIDTH - verdict.length());
    }
    int main = examples.get(0);
    String start = verdict + "; #" + main + lender(draft, main, " %s");
    String others = examples.size() > 1 ? " +" + (examples.size() - 1) : "";
    String end = others + doubts(draft.doubts(), WIDTH - start.length() - others.length());
    int room = WIDTH - start.length() - end.length() - " \"\"".length();
    String source = cited(draft, main).map(Draft.Cited::source).orElse("");
    boolean quotes = draft.origin() != DraftOrigin.EXACT && room >= SHORTEST_QUOTATION;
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

  private static String full(Draft draft) {
    List<String> lines = new ArrayList<>();
    lines.add(verdict(draft));
    draft
        .examples()
        .forEach(
            (id, pair) ->
                lines.add(
                    "#%s%s %s → %s"
                        .formatted(
                            id,
                            lender(draft, id, " (%s)"),
                            oneLine(pair.source()),
                            oneLine(pair.target()))));
    for (Doubt doubt : gravestFirst(draft.doubts())) {
      lines.add(doubt.kind().label() + " \"" + oneLine(words(doubt)) + "\"");
    }
    return String.join("\n", lines);
  }

  /** Says whose an example is, unless it is the team's. */
  private static String lender(Draft draft, int example, String format) {
    return cited(draft, example)
        .map(Draft.Cited::provenance)
        .filter(whose -> whose != Provenance.TEAM)
        .map(whose -> format.formatted(whose.label()))
        .orElse("");
  }

  /** The cited examples, first the one that translates most of the source. */
  private static List<Integer> byShare(Draft draft) {
    Map<Integer, Integer> shares = new LinkedHashMap<>();
    for (Piece piece : draft.pieces()) {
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

  private static Optional<Draft.Cited> cited(Draft draft, int example) {
    return Optional.ofNullable(draft.examples().get(example));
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
