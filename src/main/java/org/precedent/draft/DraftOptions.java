package org.precedent.draft;

import java.time.Duration;
import java.util.Optional;

/**
 * What to draft, and how. Start from {@link #DEFAULT}.
 *
 * @param redraft whether drafts, fuzzy entries and stale ones are drafted again
 * @param minConfidence a draft below this goes to the outside command, or else is not written
 * @param syntax the syntax of messages whose file names none; empty to guess
 * @param context the context of messages whose file gives none
 * @param ask a shell command that runs another translator; empty for none
 * @param patience how long to wait for each of that command's answers
 * @param model the language model that drafts what the team has not translated. A command that is
 *     named takes its place
 */
public record DraftOptions(
    boolean redraft,
    double minConfidence,
    Citations citations,
    String syntax,
    String context,
    String ask,
    Duration patience,
    Optional<ChatModel> model) {

  public static final DraftOptions DEFAULT =
      new DraftOptions(
          false, 0, Citations.SHORT, "", "", "", Duration.ofMinutes(1), Optional.empty());

  /** How much a draft's comment says. */
  public enum Citations {
    /** One line: the confidence, the main example and the gravest doubts. */
    SHORT,
    /** A line for every cited example and every doubt. */
    FULL,
    NONE
  }

  public DraftOptions withRedraft(boolean value) {
    return new DraftOptions(value, minConfidence, citations, syntax, context, ask, patience, model);
  }

  public DraftOptions withMinConfidence(double value) {
    return new DraftOptions(redraft, value, citations, syntax, context, ask, patience, model);
  }

  public DraftOptions withCitations(Citations value) {
    return new DraftOptions(redraft, minConfidence, value, syntax, context, ask, patience, model);
  }

  public DraftOptions withSyntax(String name) {
    return new DraftOptions(redraft, minConfidence, citations, name, context, ask, patience, model);
  }

  public DraftOptions withContext(String text) {
    return new DraftOptions(redraft, minConfidence, citations, syntax, text, ask, patience, model);
  }

  public DraftOptions withAsk(String command, Duration wait) {
    return new DraftOptions(
        redraft, minConfidence, citations, syntax, context, command, wait, model);
  }

  public DraftOptions withModel(ChatModel value) {
    return new DraftOptions(
        redraft, minConfidence, citations, syntax, context, ask, patience, Optional.of(value));
  }
}
