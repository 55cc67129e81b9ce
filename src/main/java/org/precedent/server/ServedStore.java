package org.precedent.server;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.precedent.draft.Draft;
import org.precedent.draft.Drafter;
import org.precedent.io.Lazy;
import org.precedent.project.review.DraftingStore;
import org.precedent.text.Language;
import org.precedent.text.message.Message;

/** One language pair that a server answers for. Its store is opened when it is first needed. */
public class ServedStore implements DraftingStore {
  private final Language source;
  private final Language target;
  private final Lazy<Drafter> drafter;

  /** A store that may have to learn a project before it can be used. */
  public ServedStore(Language source, Language target, Supplier<Drafter> opener) {
    this.source = source;
    this.target = target;
    drafter = new Lazy<>(opener);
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
    Set<String> texts = new LinkedHashSet<>();
    if (alternatives == 0 || drafter().asksOutside()) {
      texts.add(draft(text).text());
    }
    if (alternatives > 0) {
      translator().translate(text, 1 + alternatives).forEach(other -> texts.add(other.text()));
    }
    return texts.stream().limit(1L + alternatives).toList();
  }

  Draft draft(String text) {
    return drafter().draft(List.of(drafter().request(Message.of(text)))).get(0);
  }

  /** Keeps a correction, which the next translation uses, and gives its example's id. */
  int correct(String text, String translation) {
    return base().add(text, translation);
  }

  /** Removes an example, or returns false if none has the id. */
  boolean remove(int id) {
    return base().remove(id);
  }
}
