package org.precedent.syntax;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.precedent.text.Sentence;

/** Loads a parser when the first sentence arrives. A load that failed is tried again. */
final class LazyParser implements Parser {
  private final Supplier<Parser> loader;
  private @Nullable Parser loaded;

  LazyParser(Supplier<Parser> loader) {
    this.loader = loader;
  }

  @Override
  public Tree parse(Sentence sentence) {
    return parser().parse(sentence);
  }

  private synchronized Parser parser() {
    if (loaded == null) {
      loaded = loader.get();
    }
    return loaded;
  }
}
