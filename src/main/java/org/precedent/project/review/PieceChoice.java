package org.precedent.project.review;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.precedent.Piece;
import org.precedent.Provenance;
import org.precedent.Translation;
import org.precedent.Translator;

/**
 * A piece of a draft, and what else could stand in its place.
 *
 * @param start where the piece is in the draft
 * @param example the id of the cited example, or 0
 * @param choices the draft's own text first
 */
public record PieceChoice(
    String source,
    int start,
    int end,
    String kind,
    int example,
    @Nullable Provenance provenance,
    List<String> choices) {
  private static final int CHOICES = 4;

  /** Each piece costs a search of its own, so a long text gets that only for its first pieces. */
  private static final int SEARCHED_PIECES = 30;

  /**
   * The pieces of a draft that hold words. Placeholders and punctuation leave nothing to choose.
   */
  static List<PieceChoice> of(Translation draft, List<Translation> others, Translator translator) {
    List<PieceChoice> found = new ArrayList<>();
    for (Piece piece : draft.pieces()) {
      boolean copied = piece.kind() == Piece.Kind.COPIED;
      if (!hasLetter(piece.target()) || (copied && !piece.source().matches("[\\p{L}' -]+"))) {
        continue;
      }
      Set<String> choices = new LinkedHashSet<>(List.of(piece.target()));
      if (hasLetter(piece.source()) && piece.kind() != Piece.Kind.GLOSSARY) {
        others.forEach(other -> rendering(other, piece).ifPresent(choices::add));
        if (found.size() < SEARCHED_PIECES && !piece.source().equals(draft.source())) {
          translator.translate(piece.source(), CHOICES).forEach(alone -> choices.add(alone.text()));
        }
      }
      // The source's own word is what the engine falls back on, and is no translation.
      choices.removeIf(
          choice ->
              !choice.equals(piece.target())
                  && (!hasLetter(choice) || choice.equalsIgnoreCase(piece.source())));
      found.add(
          new PieceChoice(
              piece.source(),
              piece.targetStart(),
              piece.targetEnd(),
              piece.kind().name().toLowerCase(Locale.ROOT),
              piece.example(),
              piece.provenance(),
              choices.stream().limit(CHOICES).toList()));
    }
    return found;
  }

  /**
   * How another translation renders a piece's source. There is no answer if it cuts the source
   * elsewhere, or puts other words in between.
   */
  private static Optional<String> rendering(Translation other, Piece piece) {
    List<Piece> within = new ArrayList<>();
    List<Piece> without = new ArrayList<>();
    for (Piece each : other.pieces()) {
      if (each.sourceStart() >= piece.sourceEnd() || each.sourceEnd() <= piece.sourceStart()) {
        without.add(each);
      } else if (each.sourceStart() < piece.sourceStart() || each.sourceEnd() > piece.sourceEnd()) {
        return Optional.empty();
      } else if (!each.target().isEmpty()) {
        within.add(each);
      }
    }
    int start = within.stream().mapToInt(Piece::targetStart).min().orElse(0);
    int end = within.stream().mapToInt(Piece::targetEnd).max().orElse(0);
    boolean broken =
        without.stream()
            .filter(each -> !each.source().isEmpty() && !each.target().isEmpty())
            .anyMatch(each -> each.targetStart() < end && each.targetEnd() > start);
    return broken ? Optional.empty() : Optional.of(other.text().substring(start, end));
  }

  private static boolean hasLetter(String text) {
    return text.codePoints().anyMatch(Character::isLetter);
  }
}
