package org.precedent.align;

/** A word as the {@link Statistic}s know it: by the hashes of its stem and of its characters. */
final class Word {
  final long stem;
  final long[] units;

  Word(String spelling) {
    stem = Statistic.hash(View.stem(spelling));
    units = View.CHARACTERS.units(spelling).stream().mapToLong(Statistic::hash).toArray();
  }
}
