package org.precedent.wordnet;

/**
 * All that is needed to compare one word with others. Get it from {@link WordSimilarity#senses}.
 *
 * <p>Lin's measure of two senses is 2 IC(c) / (IC(s1) + IC(s2)), where c is their most informative
 * common ancestor. Over all sense pairs, the best for a given c takes each word's least informative
 * sense below c. So a word keeps just that one number for each of its ancestors, and the best sense
 * pair is found in one merge of two sorted lists.
 */
public final class Senses {
  private final WordClass wordClass;
  private final String lemma;
  private final int[] concepts;
  private final float[] conceptContent;
  private final float[] senseContent;

  /** The arrays run in parallel, and {@code concepts} ascends. */
  Senses(
      WordClass wordClass,
      String lemma,
      int[] concepts,
      float[] conceptContent,
      float[] senseContent) {
    this.wordClass = wordClass;
    this.lemma = lemma;
    this.concepts = concepts;
    this.conceptContent = conceptContent;
    this.senseContent = senseContent;
  }

  static Senses none(WordClass wordClass, String word) {
    return new Senses(wordClass, word, new int[0], new float[0], new float[0]);
  }

  /** The dictionary form, or the lower-cased word itself if WordNet lacks it. */
  public String lemma() {
    return lemma;
  }

  /** Whether WordNet lacks the word, which is then similar only to itself. */
  public boolean isEmpty() {
    return concepts.length == 0;
  }

  /**
   * About Lin's measure of the two senses with these {@link WordSimilarity#sketch}es, in a few
   * instructions. Their shared bits are those of their common ancestors, but for one or two that
   * are shared by chance.
   */
  public static float likeness(long sketch, long other) {
    int shared = Long.bitCount(sketch & other);
    return shared == 0 ? 0 : 2f * shared / (Long.bitCount(sketch) + Long.bitCount(other));
  }

  double similarity(Senses other) {
    if (wordClass != other.wordClass) {
      return 0;
    }
    if (lemma.equals(other.lemma)) {
      return 1;
    }
    float best = 0;
    int mine = 0;
    int theirs = 0;
    while (mine < concepts.length && theirs < other.concepts.length) {
      int order = concepts[mine] - other.concepts[theirs];
      if (order == 0 && conceptContent[mine] > 0) {
        float senses = senseContent[mine] + other.senseContent[theirs];
        best = Math.max(best, 2 * conceptContent[mine] / senses);
      }
      mine += order <= 0 ? 1 : 0;
      theirs += order >= 0 ? 1 : 0;
    }
    return best;
  }
}
