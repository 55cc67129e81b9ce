package org.precedent.syntax;

import org.precedent.io.Progress;
import org.precedent.text.Language;

/** Gives the parser for a language. */
public final class Parsers {
  private Parsers() {}

  /** Whether {@link #forLanguage} gives real parses and not flat trees. */
  public static boolean hasParser(Language language) {
    return language.isEnglish();
  }

  /** A parser that loads its models on first use. Keep it: each one loads them anew. */
  public static Parser forLanguage(Language language) {
    return forLanguage(language, Progress.SILENT);
  }

  /** The same, telling {@code progress} if the models must first be converted. */
  public static Parser forLanguage(Language language, Progress progress) {
    return new PiecewiseParser(
        new LazyParser(
            () ->
                hasParser(language)
                    ? new CoreNlpParser()
                    : new FlatParser(HeadRules.forLanguage(language))));
  }
}
