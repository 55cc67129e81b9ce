package org.precedent.server;

import java.util.function.Function;
import java.util.function.Supplier;
import org.precedent.ExampleBase;
import org.precedent.Translator;
import org.precedent.io.Lazy;
import org.precedent.project.review.DraftingStore;
import org.precedent.text.Language;

/** One language pair that a server answers for. Its store is opened when it is first needed. */
public final class ServedStore implements DraftingStore {
  private final Language source;
  private final Language target;
  private final Lazy<ExampleBase> base;
  private final Lazy<Translator> translator;

  /** A store that may have to learn a project before it can be used. */
  public ServedStore(
      Language source,
      Language target,
      Supplier<ExampleBase> opener,
      Function<ExampleBase, Translator> engine) {
    this.source = source;
    this.target = target;
    Lazy<ExampleBase> opened = new Lazy<>(opener);
    base = opened;
    translator = new Lazy<>(() -> engine.apply(opened.get()));
  }

  /** A store that is open already. */
  public static ServedStore of(ExampleBase base, Translator translator) {
    return new ServedStore(base.source(), base.target(), () -> base, same -> translator);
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
  public ExampleBase base() {
    return base.get();
  }

  @Override
  public Translator translator() {
    return translator.get();
  }
}
