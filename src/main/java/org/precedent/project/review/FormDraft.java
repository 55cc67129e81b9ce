package org.precedent.project.review;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.precedent.draft.Draft;
import org.precedent.formats.record.DraftOrigin;
import org.precedent.formats.record.SavedDraft;
import org.precedent.project.review.RowView.DoubtView;

/**
 * What a row shows of the draft of one form.
 *
 * @param exact whether it is the team's own translation of this very source
 */
record FormDraft(
    String text,
    DraftOrigin origin,
    @Nullable Double confidence,
    boolean exact,
    List<DoubtView> doubts) {
  static final FormDraft NONE = new FormDraft("", DraftOrigin.EXAMPLES, 0.0, false, List.of());

  /** A draft that the file or the record has. It stands until the store has made one. */
  static FormDraft of(SavedDraft saved) {
    return new FormDraft(
        saved.text(),
        saved.origin(),
        saved.confidence(),
        saved.origin() == DraftOrigin.EXACT,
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
        draft.text(), draft.origin(), draft.confidence(), draft.isApproved(), doubts);
  }
}
