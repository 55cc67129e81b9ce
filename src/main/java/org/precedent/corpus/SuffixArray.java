package org.precedent.corpus;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.nio.IntBuffer;
import java.util.stream.IntStream;

/**
 * The positions of a text, sorted by the words that follow them. All occurrences of a phrase are
 * neighbours in it, so two binary searches a word find and count them.
 */
final class SuffixArray {
  /** Suffixes are ordered by this many words; no longer phrase can be looked up. */
  static final int DEPTH = 16;

  private final IntBuffer words;
  private final IntBuffer positions;
  private final IntBuffer wordStarts;

  /** Ranks {@code from} to {@code to - 1}. */
  record Range(int from, int to) {
    int size() {
      return to - from;
    }
  }

  SuffixArray(IntBuffer words, IntBuffer positions, IntBuffer wordStarts) {
    this.words = words;
    this.positions = positions;
    this.wordStarts = wordStarts;
  }

  /** Sorts the positions of all words. The text must end with a boundary. */
  static int[] sort(int[] words) {
    int[] positions =
        IntStream.range(0, words.length).filter(p -> words[p] != Vocabulary.BOUNDARY).toArray();
    IntArrays.quickSort(
        positions,
        (a, b) -> {
          for (int depth = 0; depth < DEPTH; depth++) {
            if (words[a + depth] != words[b + depth]) {
              return Integer.compare(words[a + depth], words[b + depth]);
            }
            if (words[a + depth] == Vocabulary.BOUNDARY) {
              break;
            }
          }
          return Integer.compare(a, b);
        });
    return positions;
  }

  /**
   * The first rank of each word id, which saves the widest searches. It is empty where it would be
   * larger than the text.
   */
  static int[] wordStarts(int[] words) {
    int highest = IntStream.of(words).max().orElse(0);
    if (highest > words.length) {
      return new int[0];
    }
    int[] starts = new int[highest + 2];
    IntStream.of(words).filter(w -> w != Vocabulary.BOUNDARY).forEach(w -> starts[w + 1]++);
    for (int word = 1; word < starts.length; word++) {
      starts[word] += starts[word - 1];
    }
    return starts;
  }

  int position(int rank) {
    return positions.get(rank);
  }

  /** The occurrences of {@code phrase[from]} to {@code phrase[to - 1]}. */
  Range find(int[] phrase, int from, int to) {
    Range range = new Range(0, positions.limit());
    for (int depth = 0; depth < Math.min(to - from, DEPTH) && range.size() > 0; depth++) {
      range = narrow(range, phrase[from + depth], depth);
    }
    return range;
  }

  /** The ranks of a range that have a word at a depth. Both ends share the way to the first hit. */
  private Range narrow(Range range, int word, int depth) {
    if (depth == 0 && word >= 0 && word + 1 < wordStarts.limit()) {
      return new Range(wordStarts.get(word), wordStarts.get(word + 1));
    }
    int low = range.from;
    int high = range.to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      int found = words.get(positions.get(middle) + depth);
      if (found < word) {
        low = middle + 1;
      } else if (found > word) {
        high = middle;
      } else {
        return new Range(
            firstAtLeast(word, depth, low, middle),
            firstAtLeast(word + 1, depth, middle + 1, high));
      }
    }
    return new Range(low, low);
  }

  private int firstAtLeast(int word, int depth, int from, int to) {
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (words.get(positions.get(middle) + depth) < word) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
