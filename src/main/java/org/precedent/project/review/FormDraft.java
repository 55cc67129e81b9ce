package org.precedent.project.review;

import java.util.List;
import org.precedent.Translation;
import org.precedent.project.review.RowView.DoubtView;

/**
 * What a row keeps of the draft of one form. A {@link Translation} would keep the whole snapshot of
 * the store that it was made from.
 */
record FormDraft(String text, double confidence, boolean exact, List<DoubtView> doubts) {
  static final FormDraft NONE = new FormDraft("", 0, false, List.of());

  static FormDraft of(Translation translation) {
    List<DoubtView> doubts =
        translation.doubts().stream()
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
        translation.text(), translation.confidence(), translation.isExact(), doubts);
  }
}
