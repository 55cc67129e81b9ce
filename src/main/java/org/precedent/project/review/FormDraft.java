package org.precedent.project.review;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.precedent.Piece;
import org.precedent.Provenance;
import org.precedent.draft.Draft;
import org.precedent.formats.record.DraftOrigin;
import org.precedent.formats.record.SavedDraft;
import org.precedent.project.review.RowView.DoubtView;

/**
 * What a row shows of the draft of one form.
 *
 * @param exact whether it is the team's own translation of this very source
 * @param provenances whose examples it was built from, those that gave the most text first
 */
record FormDraft(
    String text,
    DraftOrigin origin,
    @Nullable Double confidence,
    boolean exact,
    List<Provenance> provenances,
    List<DoubtView> doubts) {
  static final FormDraft NONE =
      new FormDraft("", DraftOrigin.EXAMPLES, 0.0, false, List.of(), List.of());

  /** A draft that the file or the record has. It stands until the store has made one. */
  static FormDraft of(SavedDraft saved) {
    return new FormDraft(
        saved.text(),
        saved.origin(),
        saved.confidence(),
        saved.origin() == DraftOrigin.EXACT,
        List.of(),
        List.of());
  }

  static FormDraft of(Draft draft) {
    if (!draft.isValid()) {
      return NONE;
    }
    List<DoubtView> doubts =
        draft.doubts().stream()
            .map(
                doubt ->
                    new DoubtView(
                        doubt.kind().label(),
                        doubt.source(),
                        doubt.sourceStart(),
                        doubt.sourceEnd(),
                        doubt.target(),
                        doubt.targetStart(),
                        doubt.targetEnd()))
            .toList();
    return new FormDraft(
        draft.text(),
        draft.origin(),
        draft.confidence(),
        draft.isApproved(),
        provenances(draft),
        doubts);
  }

  private static List<Provenance> provenances(Draft draft) {
    Map<Provenance, Integer> characters = new EnumMap<>(Provenance.class);
    for (Piece piece : draft.pieces()) {
      if (piece.provenance() != null && piece.target().codePoints().anyMatch(Character::isLetter)) {
        characters.merge(piece.provenance(), piece.target().length(), Integer::sum);
      }
    }
    return characters.entrySet().stream()
        .sorted(Map.Entry.<Provenance, Integer>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }
}
