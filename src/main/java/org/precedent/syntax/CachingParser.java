package org.precedent.syntax;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import org.precedent.text.Sentence;

/**
 * Parses each sentence once. The languages of a project share their sources, and so do those of the
 * phrasebook. It is safe for any number of threads.
 */
public final class CachingParser implements Parser {
  /** Enough for the phrasebook and a large project. A sentence and its tree take about 2 KB. */
  private static final int SENTENCES = 30_000;

  private final Parser parser;
  private final Cache<Sentence, Tree> trees =
      Caffeine.newBuilder().maximumSize(SENTENCES).executor(Runnable::run).build();

  public CachingParser(Parser parser) {
    this.parser = parser;
  }

  @Override
  public Tree parse(Sentence sentence) {
    return trees.get(sentence, parser::parse);
  }
}
