package org.precedent.wordnet;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Locale;
import org.precedent.io.Lazy;
import org.precedent.io.ModelCache;
import org.precedent.io.Progress;
import org.precedent.text.Characters;

/**
 * Lin's similarity of two English words with Penn Treebank tags, from 0 to 1, over their lemmas and
 * their best pair of senses. It is safe for concurrent use, and opens WordNet only when a word
 * needs it. To compare one word many times, keep its {@link #senses}.
 */
public final class WordSimilarity {
  private static final int CACHED_WORDS = 50_000;

  /** The version of WordNet that is bundled. */
  private static final long REVISION = 31;

  private final Lazy<WordNetTable> table;
  private final Lazy<Cache<String, Senses>> cache =
      new Lazy<>(
          () -> Caffeine.newBuilder().maximumSize(CACHED_WORDS).executor(Runnable::run).build());

  /** Keeps its table in the user's cache folder. */
  public WordSimilarity() {
    this(Progress.SILENT);
  }

  /** The same, telling {@code progress} if the table must first be compiled. */
  public WordSimilarity(Progress progress) {
    this(ModelCache.forUser(progress));
  }

  public WordSimilarity(ModelCache models) {
    ModelCache.Recipe recipe =
        new ModelCache.Recipe(
            "WordNet table", "wordnet/2", REVISION, writer -> WordNetCompiler.compile(writer));
    table = new Lazy<>(() -> new WordNetTable(models.open(recipe)));
  }

  /** Opens the table now and not on first use, compiling it if need be. */
  public void prepare() {
    table.get();
  }

  /** The same lemma scores 1. Words of different parts of speech score 0. */
  public double between(String word1, String tag1, String word2, String tag2) {
    return between(senses(word1, tag1), senses(word2, tag2));
  }

  /** The same measure, without look-ups or allocation. */
  public double between(Senses first, Senses second) {
    return first.similarity(second);
  }

  /** The lower-case dictionary form, or the lower-cased word if WordNet lacks it. */
  public String lemma(String word, String tag) {
    String lower = word.toLowerCase(Locale.ROOT);
    return mayBeListed(lower, tag)
        ? table.get().lemmaOf(listed(lower), WordClass.of(tag), WordClass.isInflected(tag))
        : lower;
  }

  /**
   * A word's commonest sense in 64 bits, or 0 if it has none. The sense and its ancestors each set
   * a hashed bit for every unit of information content that they add.
   */
  public long sketch(String word, String tag) {
    String lower = word.toLowerCase(Locale.ROOT);
    return mayBeListed(lower, tag)
        ? table.get().sketchOf(listed(lower), WordClass.of(tag), WordClass.isInflected(tag))
        : 0;
  }

  /** The handle of any word with any tag. */
  public Senses senses(String word, String tag) {
    return cache.get().get(tag + ' ' + word, unused -> lookUp(word.toLowerCase(Locale.ROOT), tag));
  }

  private Senses lookUp(String word, String tag) {
    return mayBeListed(word, tag)
        ? table.get().senses(listed(word), WordClass.of(tag), WordClass.isInflected(tag))
        : Senses.none(WordClass.of(tag), word);
  }

  private static boolean mayBeListed(String word, String tag) {
    return WordClass.of(tag) != WordClass.OTHER && Characters.any(word, c -> c >= 'a' && c <= 'z');
  }

  private static String listed(String word) {
    return word.replace('’', '\'');
  }
}
