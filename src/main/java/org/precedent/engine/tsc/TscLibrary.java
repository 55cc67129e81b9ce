package org.precedent.engine.tsc;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.precedent.context.ContextModels;
import org.precedent.corpus.Corpus;
import org.precedent.corpus.StoredExample;
import org.precedent.corpus.WordTable;
import org.precedent.io.Lazy;
import org.precedent.lm.TargetModels;
import org.precedent.search.TargetWords;
import org.precedent.snapshot.ExampleIndex;
import org.precedent.snapshot.MatchingTreeTable;
import org.precedent.wordnet.Senses;
import org.precedent.wordnet.WordSimilarity;

/** The stored examples as both TSC engines consult them, with caches. Threads may share it. */
public final class TscLibrary {
  private static final int CACHED_KEYS = 50_000;

  public final Corpus corpus;
  public final TargetWords targetWords;
  public final ContextModels contextModels;
  private final ExampleIndex index;
  private final @Nullable WordSimilarity wordNet;
  private final Lazy<Cache<Sample, int[]>> nodes =
      new Lazy<>(
          () -> Caffeine.newBuilder().executor(Runnable::run).maximumSize(CACHED_KEYS).build());

  /** By word: an immutable list of the tags that it has had so far. */
  private final WordTable<TaggedSketch> sketches;

  private record Sample(ExampleIndex.NodeKey key, int size) {}

  private record TaggedSketch(int tag, long sketch, @Nullable TaggedSketch next) {}

  /** Without {@code wordNet}, different words have no similarity. */
  public TscLibrary(
      Corpus corpus,
      ExampleIndex index,
      TargetModels models,
      ContextModels contextModels,
      @Nullable WordSimilarity wordNet) {
    this.contextModels = contextModels;
    this.corpus = corpus;
    this.index = index;
    this.wordNet = wordNet;
    targetWords = new TargetWords(corpus.vocabulary(), models);
    sketches = new WordTable<>(corpus.vocabulary());
  }

  /** Adds a sample of the stored nodes that have a key to a list. */
  public void addNodes(ExampleIndex.NodeKey key, int size, List<StoredNode> found) {
    int[] pairs = nodes.get().get(new Sample(key, size), sample -> index.sample(key, size));
    for (int pair = 0; pair < pairs.length; pair += 2) {
      StoredExample example = corpus.at(pairs[pair]);
      found.add(new StoredNode(example, example.firstNode() + pairs[pair + 1]));
    }
  }

  @Nullable Senses senses(String word, String tag) {
    return wordNet == null ? null : wordNet.senses(word, tag);
  }

  /** For each segment, where the matching trees of greedy matching stand. */
  public List<MatchingTreeTable> matchingTrees() {
    return index.matchingTrees();
  }

  /** The WordNet similarity of an input word and a token of an example. */
  float similarity(@Nullable Senses input, StoredExample example, int token) {
    if (wordNet == null || input == null) {
      return 0;
    }
    String word = corpus.vocabulary().word(example.sourceWord(token));
    return (float)
        wordNet.between(input, wordNet.senses(word, corpus.vocabulary().word(example.tag(token))));
  }

  /** The {@link WordSimilarity#sketch} of a word with a tag, or 0 without WordNet. */
  long sketch(String word, String tag) {
    return wordNet == null ? 0 : wordNet.sketch(word, tag);
  }

  /** The same for a stored word and tag. */
  public long sketch(int word, int tag) {
    if (wordNet == null) {
      return 0;
    }
    for (TaggedSketch known = sketches.get(word); known != null; known = known.next) {
      if (known.tag == tag) {
        return known.sketch;
      }
    }
    long found = sketch(corpus.vocabulary().word(word), corpus.vocabulary().word(tag));
    sketches.put(word, new TaggedSketch(tag, found, sketches.get(word)));
    return found;
  }
}
