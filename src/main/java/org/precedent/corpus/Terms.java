package org.precedent.corpus;

import java.util.List;

/** The dimensions of a sentence's tf-idf vector: its words and its pairs of adjacent words. */
final class Terms {
  private Terms() {}

  /** The terms of a sentence, with repeats. */
  static long[] of(int[] words) {
    long[] terms = new long[Math.max(0, 2 * words.length - 1)];
    for (int index = 0; index < words.length; index++) {
      terms[2 * index] = Integer.toUnsignedLong(words[index]);
      if (index > 0) {
        terms[2 * index - 1] = (long) words[index - 1] << 32 | terms[2 * index];
      }
    }
    return terms;
  }

  static SuffixArray.Range find(long term, Segment segment) {
    int[] words = {(int) (term >> 32), (int) term};
    return segment.source.suffixes.find(words, words[0] == Vocabulary.BOUNDARY ? 1 : 0, 2);
  }

  static int count(long term, List<Segment> segments) {
    int count = 0;
    for (Segment segment : segments) {
      count += find(term, segment).size();
    }
    return count;
  }

  /** What a term adds to a dot product: the square of its inverse frequency weight. */
  static double squaredWeight(int frequency, int examples) {
    double weight = Math.log(1 + examples / (1.0 + frequency));
    return weight * weight;
  }
}
