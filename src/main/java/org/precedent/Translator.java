package org.precedent;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.precedent.audit.Auditor;
import org.precedent.decoding.Decoder;
import org.precedent.decoding.EngineChoice;
import org.precedent.decoding.MessageDecoder;
import org.precedent.decoding.Toolkit;
import org.precedent.io.Parallel;
import org.precedent.snapshot.Snapshot;
import org.precedent.snapshot.Summary;
import org.precedent.store.Store;
import org.precedent.text.Lists;
import org.precedent.text.message.Message;
import org.precedent.text.message.MessageSyntax;
import org.precedent.text.message.MessageSyntaxes;
import org.precedent.tuning.EngineTuner;
import org.precedent.tuning.TuningOptions;

/**
 * Translates with the examples of an {@link ExampleBase}.
 *
 * <pre>{@code
 * Translator translator = Translator.of(ExampleBase.open(Path.of("precedent-store")));
 * Translation translation = translator.translate("Mary borrowed a pen.");
 * }</pre>
 *
 * <p>Each call sees every change that was acknowledged before it, in this process or another. A
 * translator is safe for any number of threads, and gives the same output however many use it.
 * Models load on first use, so keep it; those derived from it with {@code with...} share them.
 */
public final class Translator {
  private final Store store;
  private final Toolkit toolkit;
  private final EngineChoice choice;
  private final Current current;
  private final boolean keepArgumentOrder;

  /** The decoder and the auditor of the latest snapshot seen. */
  private static final class Current {
    private volatile @Nullable Decoder decoder;
    private volatile @Nullable Auditor auditor;
  }

  private Translator(
      Store store,
      Toolkit toolkit,
      EngineChoice choice,
      Current current,
      boolean keepArgumentOrder) {
    this.store = store;
    this.toolkit = toolkit;
    this.choice = choice;
    this.current = current;
    this.keepArgumentOrder = keepArgumentOrder;
  }

  /** A translator with the default engine: {@code tsc}, matching all. */
  public static Translator of(ExampleBase examples) {
    Store store = examples.store();
    Summary summary = store.summary();
    Toolkit toolkit = Toolkit.of(summary.source(), summary.target(), store.settings().progress());
    return new Translator(store, toolkit, EngineChoice.DEFAULT, new Current(), false);
  }

  /** The names that {@link #withEngine} takes. */
  public static List<String> engines() {
    return EngineChoice.ENGINES;
  }

  /** With another engine: tsc, stsg, scfg, hiero or phrase. */
  public Translator withEngine(String engine) {
    return with(choice.withEngine(engine));
  }

  /** With another way for {@code tsc} to match: all, greedy or published. */
  public Translator withMatch(String match) {
    return with(choice.withMatch(match));
  }

  /** With the best translations reordered: by "dependency", or by "none". */
  public Translator withRerank(String reranker) {
    return with(choice.withRerank(reranker));
  }

  /** With a wider or narrower search; 0 is the engine's own width. */
  public Translator withBeam(int beam) {
    return with(choice.withBeam(beam));
  }

  /** With some features or parts of the engine left out, to measure what they are worth. */
  public Translator without(Collection<String> names) {
    return with(choice.leavingOut(names));
  }

  /** For formats such as Python's, whose printf arguments cannot be given positions. */
  public Translator keepingArgumentOrder() {
    return new Translator(store, toolkit, choice, current, true);
  }

  private Translator with(EngineChoice other) {
    return new Translator(store, toolkit, other, new Current(), keepArgumentOrder);
  }

  /** The best translation. The source of a stored example gets that example's translation. */
  public Translation translate(String text) {
    return translate(text, 1).get(0);
  }

  /** Up to {@code count} different translations, and at least one, the best first. */
  public List<Translation> translate(String text, int count) {
    return translate(Message.of(text), count);
  }

  /** The best translation of a message, whose syntax, context and plural form are heeded. */
  public Translation translate(Message message) {
    return translate(message, 1).get(0);
  }

  /** Up to {@code count} different translations of a message, and at least one, the best first. */
  public List<Translation> translate(Message message, int count) {
    return start(List.of(message), count).get(0).get();
  }

  /**
   * Begins to translate some messages on this thread. Each supplier then finishes one, as {@link
   * #translate(Message, int)} would, with the examples that the store has now. The store's files
   * are looked at once for them all.
   */
  public List<Supplier<List<Translation>>> start(List<Message> messages, int count) {
    Decoder decoder = decoder();
    return Lists.map(messages, message -> start(decoder, message, Math.max(1, count)));
  }

  private Supplier<List<Translation>> start(Decoder decoder, Message message, int count) {
    MessageDecoder started;
    try {
      started = new MessageDecoder(decoder, message, syntaxOf(message));
      started.prepare();
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      // One message's fault must not cost the others their translations.
      return () -> {
        throw e;
      };
    }
    return () ->
        List.copyOf(
            Lists.map(
                started.translate(count),
                result -> new Translation(message.text(), result, decoder)));
  }

  /**
   * The stored translation of a message, if one passes the validation. The stored source may spell
   * its placeholders otherwise. Nothing is searched or parsed, so this is quick.
   */
  public Optional<Translation> approved(Message message) {
    Decoder decoder = decoder();
    return new MessageDecoder(decoder, message, syntaxOf(message))
        .approved()
        .map(result -> new Translation(message.text(), result, decoder));
  }

  /**
   * Holds anyone's translation against the examples: which of its pieces have a precedent, and
   * where it departs from the team's terms or drops or adds something.
   */
  @SuppressWarnings("ReferenceEquality")
  public Audit audit(Message message, String translation) {
    Snapshot snapshot = store.snapshot();
    Auditor auditor = current.auditor;
    if (auditor == null || auditor.snapshot() != snapshot) {
      auditor = new Auditor(snapshot, store.aligner(), toolkit);
      current.auditor = auditor;
    }
    return Audit.of(auditor, message, translation);
  }

  private MessageSyntax syntaxOf(Message message) {
    MessageSyntax syntax = MessageSyntaxes.of(message);
    return keepArgumentOrder ? MessageSyntaxes.keepingArgumentOrder(syntax) : syntax;
  }

  /** The best translation of each text, in order, on the example base's threads. */
  public List<Translation> translateAll(List<String> texts) {
    return Parallel.map(texts, store.settings().threads(), this::translate);
  }

  /**
   * Loads the models now, side by side, so that the first sentence need not wait for them.
   *
   * @throws org.precedent.io.PrecedentException if the engine cannot be used; it names the remedy
   */
  public void prepare() {
    List<Runnable> loads = List.of(this::decoder, () -> toolkit.prepare(choice));
    Parallel.forEach(loads.size(), store.settings().threads(), load -> loads.get(load).run());
  }

  /** Tunes this engine with these settings. The weights are stored, and used from then on. */
  public EngineTuner tuner(TuningOptions options) {
    return new EngineTuner(store, toolkit, choice, options);
  }

  private Decoder decoder() {
    // Asking for the snapshot reads a file, which the threads need not queue up for.
    Decoder known = current.decoder;
    if (known != null && known.reads(store.snapshot())) {
      return known;
    }
    synchronized (current) {
      Snapshot snapshot = store.snapshot();
      if (current.decoder == null || !current.decoder.reads(snapshot)) {
        current.decoder = new Decoder(snapshot, choice, toolkit);
      }
      return current.decoder;
    }
  }
}
