package org.precedent.draft;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.precedent.ExampleBase;
import org.precedent.Translator;
import org.precedent.formats.record.DraftOrigin;
import org.precedent.formats.record.FileEntry;
import org.precedent.formats.record.FormState;
import org.precedent.io.Progress;
import org.precedent.store.StoreSettings;
import org.precedent.text.message.Message;

/**
 * Turns messages into drafts, for {@code translate}, {@code sync}, {@code review} and {@code serve}
 * alike. Precedent's own generators come first, and then any outside translator that the user has
 * named. It remembers no draft, and is safe for any number of threads.
 */
public final class Drafter {
  private final ExampleBase base;
  private final Translator translator;
  private final DraftOptions options;
  private final Guidance guidance;
  private final List<Generator> own;
  private final List<Generator> outside;

  /** Whether a model starts a language of which there is no example. Own drafts are then copies. */
  private final boolean onlyModelDrafts;

  public Drafter(
      ExampleBase base,
      Translator translator,
      DraftOptions options,
      Guidance guidance,
      StoreSettings settings) {
    this(base, translator, options, guidance, settings, null);
  }

  /**
   * The same, but the language model is not asked again what {@code asked} has as asked in vain.
   */
  public Drafter(
      ExampleBase base,
      Translator translator,
      DraftOptions options,
      Guidance guidance,
      StoreSettings settings,
      @Nullable AskedMessages asked) {
    this.base = base;
    this.translator = translator;
    this.options = options;
    this.guidance = guidance;
    own =
        List.of(
            new ExampleGenerator(this.translator, base.target(), settings),
            new RevisionGenerator(this.translator, base.target()));
    onlyModelDrafts = options.model().isPresent() && base.search(null, null, null, 1).isEmpty();
    Progress progress = settings.progress();
    outside =
        options.ask().isEmpty()
            ? options.model().stream()
                .<Generator>map(
                    model -> new ModelGenerator(model, base, translator, guidance, progress, asked))
                .toList()
            : List.of(new CommandGenerator(base, translator, options, progress));
  }

  /** With the default engine and options. */
  public static Drafter of(ExampleBase base) {
    return new Drafter(
        base, Translator.of(base), DraftOptions.DEFAULT, Guidance.NONE, StoreSettings.defaults());
  }

  public ExampleBase base() {
    return base;
  }

  /** What builds the drafts from examples, for callers that explain them or list alternatives. */
  public Translator translator() {
    return translator;
  }

  public DraftOptions options() {
    return options;
  }

  /** The request for a bare message. */
  public DraftRequest request(Message message) {
    return new DraftRequest(completed(message), "", Optional.empty());
  }

  /** The request for one form of a file's entry. */
  public DraftRequest request(FileEntry entry, FormState form) {
    return new DraftRequest(completed(form.message()), entry.unit().note(), form.former());
  }

  private Message completed(Message message) {
    return message
        .withSyntax(message.syntax().isEmpty() ? options.syntax() : message.syntax())
        .withContext(message.context().isEmpty() ? options.context() : message.context())
        .keeping(guidance.keep());
  }

  /** A draft for each request, in order. */
  public List<Draft> draft(List<DraftRequest> requests) {
    return inOrder(requests, done -> draft(requests, done));
  }

  /**
   * Gives each distinct request's draft as soon as it is final, on any thread, so that what is done
   * can be kept if the work is cancelled.
   */
  public void draft(List<DraftRequest> requests, Consumer<Draft> done) {
    if (outside.isEmpty()) {
      run(own, empty(requests), done);
    } else {
      improve(draftOwn(requests), done);
    }
  }

  /** Precedent's own draft for each request, in order. It asks nobody, and so is quick. */
  public List<Draft> draftOwn(List<DraftRequest> requests) {
    return inOrder(requests, done -> run(own, empty(requests), done));
  }

  /** Has the outside translators try to do better than Precedent's own drafts. */
  public void improve(List<Draft> drafts, Consumer<Draft> done) {
    run(outside, drafts.stream().distinct().toList(), done);
  }

  /**
   * The draft of a text that is there already, such as a model's from an earlier run, with its
   * pieces and doubts by today's examples. It asks nobody.
   */
  public Draft ground(DraftRequest request, String text, DraftOrigin origin) {
    return Draft.of(request, text, origin, base.target())
        .grounded(translator.audit(request.message(), text));
  }

  /** Whether the user has named an outside translator. */
  public boolean asksOutside() {
    return !outside.isEmpty();
  }

  /** Whether a draft is valid, and as confident as the user demands. */
  public boolean isOffered(Draft draft) {
    // With a command the threshold says what to ask, and a failure keeps the own draft.
    return draft.isValid()
        && !(onlyModelDrafts && draft.origin() == DraftOrigin.EXAMPLES)
        && (!options.ask().isEmpty()
            || draft.confidence() == null
            || draft.confidence() >= options.minConfidence());
  }

  private static List<Draft> empty(List<DraftRequest> requests) {
    return requests.stream().distinct().map(Draft::none).toList();
  }

  private static void run(List<Generator> generators, List<Draft> drafts, Consumer<Draft> done) {
    if (generators.isEmpty() || drafts.isEmpty()) {
      drafts.forEach(done);
    } else if (generators.size() == 1) {
      generators.get(0).generate(drafts, done);
    } else {
      List<DraftRequest> requests = drafts.stream().map(Draft::request).toList();
      List<Draft> proposed = inOrder(requests, each -> generators.get(0).generate(drafts, each));
      run(generators.subList(1, generators.size()), proposed, done);
    }
  }

  private static List<Draft> inOrder(List<DraftRequest> requests, Consumer<Consumer<Draft>> work) {
    Map<DraftRequest, Draft> made = new ConcurrentHashMap<>();
    work.accept(draft -> made.put(draft.request(), draft));
    return requests.stream().map(each -> made.getOrDefault(each, Draft.none(each))).toList();
  }
}
