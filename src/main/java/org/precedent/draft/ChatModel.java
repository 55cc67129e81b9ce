package org.precedent.draft;

import java.util.EnumMap;
import java.util.Map;
import org.precedent.chat.ChatClient;
import org.precedent.text.Characters;
import org.precedent.text.message.Message;
import org.precedent.text.message.MessageSyntaxes;

/**
 * The language model that the user has named, with a tally of what came of asking it. One serves
 * all the languages of a run, so that its server's limits hold for them together.
 */
public final class ChatModel {
  /** What came of one message. */
  public enum Outcome {
    ACCEPTED,
    /** The second answer was accepted. */
    CORRECTED,
    /** No answer was accepted. */
    REJECTED,
    UNANSWERED
  }

  private final ChatClient client;
  private final Map<Outcome, Integer> outcomes = new EnumMap<>(Outcome.class);
  private final Map<Rejection.Kind, Integer> rejections = new EnumMap<>(Rejection.Kind.class);

  public ChatModel(ChatClient client) {
    this.client = client;
  }

  /** Whether a message has anything for a model to translate. */
  public static boolean takes(Message message) {
    return !ExampleGenerator.isSetting(message)
        && Characters.any(MessageSyntaxes.read(message).words(), Character::isLetter);
  }

  public ChatClient client() {
    return client;
  }

  /** How many messages have had an outcome so far. */
  public synchronized int count(Outcome outcome) {
    return outcomes.getOrDefault(outcome, 0);
  }

  /** How many answers, first or second, have been rejected for each reason. */
  public synchronized Map<Rejection.Kind, Integer> rejections() {
    return new EnumMap<>(rejections);
  }

  synchronized int tally(Outcome outcome) {
    return outcomes.merge(outcome, 1, Integer::sum);
  }

  synchronized void tally(Rejection rejection) {
    rejections.merge(rejection.kind(), 1, Integer::sum);
  }
}
