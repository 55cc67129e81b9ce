package org.precedent.engine.stsg;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import org.precedent.corpus.Corpus;
import org.precedent.corpus.Fragment;
import org.precedent.corpus.Occurrence;
import org.precedent.corpus.Pattern;
import org.precedent.corpus.TranslationCounter;
import org.precedent.corpus.Translations;
import org.precedent.snapshot.RuleTable;

/**
 * A grammar over the live examples, with its groups cached. It is safe for any number of threads.
 */
final class RuleBook {
  private static final long CACHE_BYTES = 192L << 20;
  private static final int CACHED_WORDS = 20_000;
  private static final int WORD_SAMPLE = 50;
  private static final int WORD_OPTIONS = 5;

  final RuleTable table;
  final GrammarOptions options;
  final Corpus corpus;
  final RuleFeatures features;

  private final Cache<Integer, RuleGroup> groups =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumWeight(CACHE_BYTES)
          .weigher((Integer number, RuleGroup group) -> group.weight())
          .build();
  private final Cache<Integer, Translations> words =
      Caffeine.newBuilder().executor(Runnable::run).maximumSize(CACHED_WORDS).build();

  RuleBook(RuleTable table, GrammarOptions options, Corpus corpus) {
    this.table = table;
    this.options = options;
    this.corpus = corpus;
    features = new RuleFeatures(corpus.vocabulary(), options.strict());
  }

  /** A group of the table, whose frontier has these word ids. */
  RuleGroup group(int number, int[] frontierWords) {
    return groups.get(
        number, key -> RuleGroup.of(table.rows(key), frontierWords, corpus, features));
  }

  /** What a word is linked to in the examples as they are now, whatever their trees. */
  Translations ofWord(int word) {
    return word < 0 ? Translations.NONE : words.get(word, this::sampleWord);
  }

  private Translations sampleWord(int word) {
    TranslationCounter counter = new TranslationCounter(Translations.NONE, WORD_SAMPLE);
    for (Occurrence place : corpus.sample(new Pattern(word), WORD_SAMPLE)) {
      int token = place.tokens()[0];
      counter.add(
          place.example().isClosed(token, token + 1)
              ? Fragment.cut(place.example(), token, token + 1, 0)
              : Fragment.ofOpenWord(place.example(), token),
          0);
    }
    return counter.build(WORD_OPTIONS, 0);
  }
}
