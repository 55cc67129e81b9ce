package org.precedent.draft;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.precedent.Translator;
import org.precedent.formats.Excerpt;
import org.precedent.formats.record.DraftOrigin;
import org.precedent.io.Parallel;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.store.StoreSettings;
import org.precedent.text.Language;
import org.precedent.text.message.Message;

/** Proposes the stored translation of a message, or else builds one from pieces of examples. */
record ExampleGenerator(Translator translator, Language target, StoreSettings settings)
    implements Generator {
  /** Message files also hold shortcut keys and the sizes of windows. Their drafts are copies. */
  private static final Pattern SETTING =
      Pattern.compile("(?i)(?:key|mnemonic)=\\S\\z|\\.style=[-a-z]++ *+:");

  static boolean isSetting(Message message) {
    return SETTING.matcher(message.context() + "=" + message.text()).find();
  }

  @Override
  public void generate(List<Draft> drafts, Consumer<Draft> done) {
    settings.progress().stage("Translating into " + target, drafts.size());
    Parallel.forEach(
        drafts.size(), settings.threads(), index -> done.accept(translate(drafts.get(index))));
  }

  /** One message that cannot be translated must not keep the others from their drafts. */
  private Draft translate(Draft empty) {
    Progress progress = settings.progress();
    Message message = empty.message();
    progress.advance(1);
    if (isSetting(message)) {
      return Draft.of(empty.request(), message.text(), DraftOrigin.COPY, target);
    }
    try {
      return Draft.of(empty.request(), translator.translate(message), target);
    } catch (PrecedentException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      // If the user has cancelled the work, that was the cause, and this throws again.
      progress.advance(0);
      progress.note("warning: cannot translate " + Excerpt.of(message.text()) + ": " + e);
      return empty;
    }
  }
}
