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
    int low = 0;
    int high = positions.limit();
    for (int depth = 0; depth < Math.min(to - from, DEPTH) && low < high; depth++) {
      int word = phrase[from + depth];
      if (depth == 0 && word >= 0 && word + 1 < wordStarts.limit()) {
        low = wordStarts.get(word);
        high = wordStarts.get(word + 1);
      } else {
        low = firstAtLeast(word, depth, low, high);
        high = firstAtLeast(word + 1, depth, low, high);
      }
    }
    return new Range(low, high);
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
