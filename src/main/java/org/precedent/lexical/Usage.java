package org.precedent.lexical;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.precedent.corpus.Lexicon;
import org.precedent.corpus.Occurrence;
import org.precedent.corpus.StoredExample;

/**
 * How a sample of examples translates one source word.
 *
 * @param occurrences the size of the sample
 * @param omissions how many of them have no translation of the word
 * @param keys the translations' {@link WordKeys}
 * @param counts for each key, how many occurrences have it
 * @param commonest how many occurrences agree on the commonest translation
 * @param letters the summed length of the translations. A compound that translates several source
 *     words is shared out among them.
 */
record Usage(
    int occurrences, int omissions, int[] keys, int[] counts, int commonest, float letters) {
  static final Usage NONE = new Usage(0, 0, new int[0], new int[0], 0, 0);

  /**
   * Where several source words share a target word, one that explains it this much worse than
   * another is only swept along.
   */
  private static final double SWEPT_ALONG = 0.1;

  static Usage of(List<Occurrence> sample, Lexicon lexicon, IntFunction<WordKeys> keys) {
    Int2IntOpenHashMap counts = new Int2IntOpenHashMap(2 * sample.size());
    IntArrayList found = new IntArrayList();
    int omissions = 0;
    float letters = 0;
    for (Occurrence occurrence : sample) {
      StoredExample example = occurrence.example();
      int token = occurrence.tokens()[0];
      found.clear();
      for (int target = Math.max(0, example.firstTargetOf(token));
          target <= example.lastTargetOf(token);
          target++) {
        if (translates(example, target, token, lexicon)) {
          WordKeys word = keys.apply(example.targetWord(target));
          letters +=
              (float) word.length()
                  / Math.min(2, 1 + example.lastSourceOf(target) - example.firstSourceOf(target));
          countOnce(word.whole(), found, counts);
          for (int key : word.own()) {
            countOnce(key, found, counts);
          }
        }
      }
      omissions += found.isEmpty() ? 1 : 0;
    }
    return of(sample.size(), omissions, counts, letters);
  }

  private static void countOnce(int key, IntArrayList found, Int2IntOpenHashMap counts) {
    if (!found.contains(key)) {
      found.add(key);
      counts.addTo(key, 1);
    }
  }

  private static Usage of(int occurrences, int omissions, Int2IntOpenHashMap byKey, float letters) {
    int[] keys = byKey.keySet().toIntArray();
    int[] counts = new int[keys.length];
    int commonest = 0;
    for (int index = 0; index < keys.length; index++) {
      counts[index] = byKey.get(keys[index]);
      commonest = Math.max(commonest, counts[index]);
    }
    return new Usage(occurrences, omissions, keys, counts, commonest, letters);
  }

  /** That of both samples together. */
  Usage plus(Usage other) {
    if (occurrences == 0 || other.occurrences == 0) {
      return occurrences == 0 ? other : this;
    }
    Int2IntOpenHashMap sums = new Int2IntOpenHashMap(keys, counts);
    for (int index = 0; index < other.keys.length; index++) {
      sums.addTo(other.keys[index], other.counts[index]);
    }
    return of(
        occurrences + other.occurrences,
        omissions + other.omissions,
        sums,
        letters + other.letters);
  }

  private static boolean translates(StoredExample example, int target, int token, Lexicon lexicon) {
    int first = example.firstSourceOf(target);
    int last = example.lastSourceOf(target);
    if (first == last || token < first || token > last) {
      return first == token;
    }
    int word = example.targetWord(target);
    double rival =
        Math.max(
            lexicon.backward(example.sourceWord(first), word),
            lexicon.backward(example.sourceWord(last), word));
    return lexicon.backward(example.sourceWord(token), word) >= SWEPT_ALONG * rival;
  }
}
