package org.precedent.align;

import it.unimi.dsi.fastutil.HashCommon;

/**
 * The counts that an {@link AlignmentModel} keeps, each for both directions. A word is its stem's
 * {@link #hash}, and {@link #ALL} in its place gives the sum over all words. The names of the
 * constants are part of the file format.
 */
enum Statistic {
  /** Occurrences of a given word. */
  OCCURRENCES,
  /** Occurrences of a given word without a link. */
  UNLINKED,
  /** Occurrences of a given word with more than one link. */
  FERTILE,
  /** Links of a given word. */
  LINKS,
  /** Distinct words that a given word is linked to. */
  PARTNERS,
  /** Links between a given word and an emitted word. */
  PAIR,
  /** Links of a given unit of {@link View#CHARACTERS}. */
  UNIT_LINKS,
  /** Links between a given and an emitted unit of {@link View#CHARACTERS}. */
  UNIT_PAIR,
  /** Jumps of a width, which stands in the place of the word. */
  JUMPS;

  static final long ALL = Long.MIN_VALUE;

  /** Words and keys are known by 64-bit hashes alone; a collision would only blur one count. */
  static long hash(String unit) {
    long hash = unit.length();
    for (int index = 0; index < unit.length(); index++) {
      hash = HashCommon.murmurHash3(hash * 31 + unit.charAt(index));
    }
    return hash;
  }

  long key(boolean forward, long given) {
    return HashCommon.murmurHash3(
        HashCommon.murmurHash3(given) + 2L * name().hashCode() + (forward ? 1 : 0));
  }

  /** The key of a count of pairs, which the two directions share. */
  long key(boolean forward, long given, long emitted) {
    return forward ? HashCommon.murmurHash3(key(true, given) + emitted) : key(true, emitted, given);
  }
}
