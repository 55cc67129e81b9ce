package org.precedent.draft;

import java.util.Collection;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.precedent.io.Digest;
import org.precedent.text.message.Message;

/**
 * The messages of one language that a model has answered, as digests. A saved draft of the model's
 * shows by itself that its message was asked. This is for the answers that leave no such draft.
 */
public final class AskedMessages {
  private static final int DIGITS = 16;

  private final String model;
  private final Set<String> inVain = ConcurrentHashMap.newKeySet();
  private final Set<String> accepted = ConcurrentHashMap.newKeySet();

  /** {@code inVain} has the digests from earlier runs. Those of another model match nothing. */
  public AskedMessages(ChatModel model, Collection<String> inVain) {
    this.model = model.client().model();
    this.inVain.addAll(inVain);
  }

  public String digest(Message message) {
    return Digest.of(Stream.of(model, message.text(), message.context(), message.plural()), DIGITS);
  }

  /** Whether asking has given no draft, in this run or an earlier one. */
  public boolean wasInVain(Message message) {
    return inVain.contains(digest(message));
  }

  /** Whether an answer was accepted in this run. */
  public boolean wasAccepted(Message message) {
    return accepted.contains(digest(message));
  }

  void add(Message message, boolean wasAccepted) {
    (wasAccepted ? accepted : inVain).add(digest(message));
  }
}
