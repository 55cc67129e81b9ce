package org.precedent.server;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.precedent.draft.Draft;
import org.precedent.draft.DraftRequest;
import org.precedent.draft.Drafter;
import org.precedent.project.review.DraftingStore;
import org.precedent.text.Language;
import org.precedent.text.message.Fault;
import org.precedent.text.message.Message;
import org.precedent.text.message.Validation;

/** One language pair that a server answers for. Its store is opened when it is first needed. */
public class ServedStore implements DraftingStore {
  private final Language source;
  private final Language target;
  private final Supplier<Drafter> drafter;

  /** The supplier is asked at each use, and may have to learn a project at the first. */
  ServedStore(Language source, Language target, Supplier<Drafter> drafter) {
    this.source = source;
    this.target = target;
    this.drafter = drafter;
  }

  /** A store that is open already. */
  public static ServedStore of(Drafter drafter) {
    return new ServedStore(drafter.base().source(), drafter.base().target(), () -> drafter);
  }

  @Override
  public Language source() {
    return source;
  }

  @Override
  public Language target() {
    return target;
  }

  @Override
  public Drafter drafter() {
    return drafter.get();
  }

  /** The draft of a text, and after it up to {@code alternatives} other translations. */
  List<String> translate(String text, int alternatives) {
    Draft draft = draft(text);
    Set<String> texts = new LinkedHashSet<>(List.of(draft.text()));
    if (alternatives > 0) {
      translator()
          .translate(draft.message(), 1 + alternatives)
          .forEach(other -> texts.add(other.text()));
    }
    return texts.stream().limit(1L + alternatives).toList();
  }

  Draft draft(String text) {
    DraftRequest request = request(text);
    return drafter().draft(List.of(request)).get(0);
  }

  /** The request for a client's text. The store is up to date when this returns. */
  DraftRequest request(String text) {
    return drafter().request(Message.of(text));
  }

  /**
   * Keeps a correction, which the next translation uses, and gives its example's id. One that would
   * break the program is refused, since no translation would ever use it.
   */
  final int correct(String text, String translation) {
    for (Fault fault : Validation.faults(request(text).message(), translation, target)) {
      if (fault.isError()) {
        throw Refusal.badRequest("the correction was not saved, for " + fault.message());
      }
    }
    return keep(text, translation);
  }

  int keep(String text, String translation) {
    return base().add(text, translation);
  }

  /** Removes an example, or returns false if none has the id. */
  boolean remove(int id) {
    return base().remove(id);
  }
}
