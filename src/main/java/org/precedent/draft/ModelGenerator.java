package org.precedent.draft;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.precedent.Audit;
import org.precedent.ExampleBase;
import org.precedent.Translator;
import org.precedent.chat.ChatSetupException;
import org.precedent.chat.Completion;
import org.precedent.chat.Turn;
import org.precedent.chat.UnansweredException;
import org.precedent.draft.ChatModel.Outcome;
import org.precedent.formats.Excerpt;
import org.precedent.formats.record.DraftOrigin;
import org.precedent.io.Parallel;
import org.precedent.io.Progress;
import org.precedent.text.message.Message;

/**
 * Asks a language model for every message that the team has not translated. An answer that is
 * rejected gets one more try, with its fault named; after that Precedent's own draft stands.
 */
final class ModelGenerator implements Generator {
  /** How many messages of each bad outcome get a warning of their own. The summary counts all. */
  private static final int WARNINGS = 5;

  /** In the scripts that tokenisers serve worst, a source's character costs up to two tokens. */
  private static final int TOKENS_PER_CHARACTER = 2;

  private static final int SPARE_TOKENS = 64;

  private final ChatModel model;
  private final ExampleBase base;
  private final Translator translator;
  private final Prompt prompt;
  private final AnswerCheck check;
  private final Progress progress;
  private final Probation probation = new Probation();
  private final AtomicBoolean warned = new AtomicBoolean();

  /** Null if every message is asked however it fared before. */
  private final @Nullable AskedMessages asked;

  ModelGenerator(
      ChatModel model,
      ExampleBase base,
      Translator translator,
      Guidance guidance,
      Progress progress,
      @Nullable AskedMessages asked) {
    this.model = model;
    this.base = base;
    this.translator = translator;
    this.progress = progress;
    this.asked = asked;
    prompt = new Prompt(base, guidance);
    check = new AnswerCheck(base);
  }

  private boolean isWanted(Draft own) {
    return !own.isApproved()
        && ChatModel.takes(own.message())
        && (asked == null || !asked.wasInVain(own.message()));
  }

  @Override
  public void generate(List<Draft> drafts, Consumer<Draft> done) {
    drafts.stream().filter(draft -> !isWanted(draft)).forEach(done);
    List<Draft> wanted = drafts.stream().filter(this::isWanted).toList();
    progress.stage("Asking the language model for " + base.target(), wanted.size());
    AtomicReference<ChatSetupException> fatal = new AtomicReference<>();
    Runnable stopIfCancelled =
        () -> {
          progress.advance(0);
          if (fatal.get() != null) {
            throw fatal.get();
          }
        };
    try {
      Parallel.forEach(
          wanted.size(),
          model.client().pace().requests(),
          index -> {
            try {
              ask(wanted.get(index), stopIfCancelled, done);
            } catch (ChatSetupException e) {
              fatal.set(e);
              throw e;
            }
            progress.advance(1);
          });
    } finally {
      probation.decide();
    }
    if (probation.hasFailed() && !warned.getAndSet(true)) {
      progress.note(
          "warning: --llm: the model can hardly write %s, so only answers made of the examples' words are taken; try a larger one"
              .formatted(Prompt.name(base.target())));
    }
  }

  private void ask(Draft own, Runnable stopIfCancelled, Consumer<Draft> done) {
    Message message = own.message();
    List<Draft.Cited> examples = prompt.examples(own);
    List<Turn> turns = prompt.first(own.request(), examples);
    int tokens = SPARE_TOKENS + TOKENS_PER_CHARACTER * message.text().length();
    for (Outcome success = Outcome.ACCEPTED; ; success = Outcome.CORRECTED) {
      Completion completion;
      try {
        completion = model.client().complete(turns, tokens, stopIfCancelled);
      } catch (UnansweredException e) {
        done.accept(keep(own, Outcome.UNANSWERED, "the server " + e.getMessage()));
        return;
      }
      String text = AnswerText.unwrap(completion.text(), message.text());
      Audit audit = translator.audit(message, text);
      Draft draft = Draft.of(own.request(), text, DraftOrigin.MODEL, base.target()).grounded(audit);
      Optional<Rejection> rejection = check.fault(completion.ending(), draft, audit, examples);
      if (rejection.isEmpty()) {
        Outcome outcome = success;
        boolean vouched = draft.doubts().isEmpty() && audit.words().isAllAttested();
        if (vouched) {
          done.accept(take(draft, outcome));
        } else {
          probation.await(trusted -> done.accept(trusted ? take(draft, outcome) : distrust(own)));
        }
        probation.count(false);
        return;
      }
      model.tally(rejection.get());
      if (success == Outcome.CORRECTED) {
        done.accept(
            keep(own, Outcome.REJECTED, "the answer is rejected, as " + rejection.get().reason()));
        probation.count(true);
        return;
      }
      tokens *= rejection.get().kind() == Rejection.Kind.CUT_OFF ? 2 : 1;
      turns = prompt.second(turns, text, rejection.get());
    }
  }

  private Draft take(Draft answer, Outcome outcome) {
    settle(answer.message(), outcome);
    return answer;
  }

  private Draft distrust(Draft own) {
    Rejection rejection =
        new Rejection(Rejection.Kind.UNATTESTED, "the examples do not bear it out");
    model.tally(rejection);
    return keep(own, Outcome.REJECTED, "the answer is rejected, as " + rejection.reason());
  }

  private Draft keep(Draft own, Outcome outcome, String why) {
    if (settle(own.message(), outcome) <= WARNINGS) {
      progress.note(
          "warning: --llm: %s in %s keeps the examples' draft; %s"
              .formatted(Excerpt.of(own.message().text()), base.target(), why));
    }
    return own;
  }

  /** Returns how many messages have had this outcome. */
  private int settle(Message message, Outcome outcome) {
    if (asked != null && outcome != Outcome.UNANSWERED) {
      asked.add(message, outcome != Outcome.REJECTED);
    }
    return model.tally(outcome);
  }
}
