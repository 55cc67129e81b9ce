package org.precedent.draft;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.precedent.Audit;
import org.precedent.Doubt;
import org.precedent.Piece;
import org.precedent.Provenance;
import org.precedent.Translation;
import org.precedent.formats.record.DraftOrigin;
import org.precedent.formats.record.FormState;
import org.precedent.text.Language;
import org.precedent.text.message.Fault;
import org.precedent.text.message.Message;
import org.precedent.text.message.Validation;

/**
 * A proposed translation of one message, with its evidence. Unlike a {@link Translation} it keeps
 * nothing of the search or the store, so thousands can be held at once.
 *
 * @param text empty if nothing could be proposed
 * @param confidence the chance that it has the right meaning, or null if that is not known
 * @param examples those that the pieces cite, by id
 */
public record Draft(
    DraftRequest request,
    String text,
    DraftOrigin origin,
    @Nullable Double confidence,
    List<Piece> pieces,
    List<Doubt> doubts,
    Map<Integer, Cited> examples,
    List<Fault> faults) {
  /** An example as it was when the draft was made. */
  public record Cited(String source, String target, Provenance provenance) {}

  /** What stands for a message until a generator has proposed something. */
  static Draft none(DraftRequest request) {
    return new Draft(
        request, "", DraftOrigin.EXAMPLES, null, List.of(), List.of(), Map.of(), List.of());
  }

  /** A text that cites nothing. */
  static Draft of(DraftRequest request, String text, DraftOrigin origin, Language target) {
    List<Fault> faults = Validation.faults(request.message(), text, target);
    return new Draft(request, text, origin, null, List.of(), List.of(), Map.of(), faults);
  }

  static Draft of(DraftRequest request, Translation translation, Language target) {
    Map<Integer, Cited> examples = new LinkedHashMap<>();
    translation
        .examples()
        .forEach(
            (id, pair) ->
                examples.put(
                    id,
                    new Cited(
                        pair.getKey(),
                        pair.getValue(),
                        translation.provenance(id).orElse(Provenance.TEAM))));
    return new Draft(
        request,
        translation.text(),
        translation.isExact() ? DraftOrigin.EXACT : DraftOrigin.EXAMPLES,
        translation.confidence(),
        translation.pieces(),
        translation.doubts(),
        Collections.unmodifiableMap(examples),
        Validation.faults(request.message(), translation.text(), target));
  }

  /** The same text with the team's examples that support it, and its departures from them. */
  Draft grounded(Audit audit) {
    Map<Integer, Cited> cited = new LinkedHashMap<>();
    audit
        .examples()
        .forEach(
            (id, pair) ->
                cited.put(id, new Cited(pair.getKey(), pair.getValue(), Provenance.TEAM)));
    return new Draft(
        request,
        text,
        origin,
        confidence,
        audit.pieces(),
        audit.doubts(),
        Collections.unmodifiableMap(cited),
        faults);
  }

  public Message message() {
    return request.message();
  }

  /**
   * Whether it is the team's own translation of this very source, which needs no second opinion.
   */
  public boolean isApproved() {
    return origin == DraftOrigin.EXACT
        && examples.values().stream().allMatch(cited -> cited.provenance() == Provenance.TEAM);
  }

  /**
   * Whether it should replace a form's draft. One from outside yields only to its like or better.
   */
  public boolean supersedes(FormState form) {
    return origin.isOutside()
        || isApproved()
        || form.draft().filter(saved -> saved.origin().isOutside()).isEmpty();
  }

  /** Whether no generator has proposed anything. */
  public boolean isEmpty() {
    return text.isBlank() && !message().text().isBlank();
  }

  /** The first fault for which the text may not be written. */
  public Optional<Fault> error() {
    return faults.stream().filter(Fault::isError).findFirst();
  }

  public boolean isValid() {
    return !isEmpty() && error().isEmpty();
  }
}
