package org.precedent.corpus;

import java.util.ArrayList;
import java.util.List;

/**
 * An evenly spread sample of a pattern's occurrences in one segment. The search starts from the
 * pattern's rarest run of words and looks at a bounded number of places, so its cost does not grow
 * with the corpus.
 */
final class OccurrenceSample {
  /** How many places are tried for a pattern with gaps: for each one wanted, and in all. */
  private static final int SCAN_FACTOR = 16;

  private static final int SCAN_LIMIT = 1_500;

  /** So that a small segment of recent examples is always heard. */
  private static final int MIN_SEGMENT_SHARE = 8;

  final List<Occurrence> occurrences = new ArrayList<>();

  /** The estimated number of occurrences in the whole segment. */
  float total;

  /** The number of places that were considered, as a measure of the work done. */
  int scanned;

  /** The sum of what was read ahead. It only keeps the compiler from dropping those reads. */
  int fetched;

  /** The first segment of the background and of the team give {@code size}, and the others less. */
  OccurrenceSample(Corpus corpus, int number, Pattern pattern, int size) {
    int[] symbols = pattern.symbols();
    SuffixArray suffixes = corpus.segment(number).source.suffixes;
    int anchor = 0;
    SuffixArray.Range rarest = suffixes.find(symbols, 0, pattern.runEnd(0));
    for (int run = pattern.runEnd(0) + 1; run < symbols.length; run = pattern.runEnd(run) + 1) {
      SuffixArray.Range range = suffixes.find(symbols, run, pattern.runEnd(run));
      if (range.size() < rarest.size()) {
        rarest = range;
        anchor = run;
      }
    }
    if (rarest.size() > 0) {
      boolean first = number == 0 || number == corpus.backgroundSegments();
      add(
          corpus,
          number,
          pattern,
          anchor,
          rarest,
          first ? size : Math.max(MIN_SEGMENT_SHARE, size / 4));
    }
  }

  /**
   * Nearly every read here misses the processor's caches. So places are taken in batches, and each
   * step runs over a whole batch, which lets the processor wait for many misses at once.
   */
  private void add(
      Corpus corpus, int number, Pattern pattern, int anchor, SuffixArray.Range range, int size) {
    Segment segment = corpus.segment(number);
    int[] symbols = pattern.symbols();
    boolean contiguous = pattern.gaps() == 0;
    long signature = contiguous ? 0 : Pattern.signature(symbols, 0, symbols.length);
    int tries = contiguous ? size : Math.min(SCAN_LIMIT, SCAN_FACTOR * size);
    int stride = Math.max(1, range.size() / tries);
    int places = (range.size() + stride - 1) / stride;
    // Steps of a large prime visit every place once, in an order that is even at any length.
    int step = (int) (1_000_000_007L % places);
    int[] ranks = new int[Math.min(size, places)];
    for (int place = 0; scanned < places && occurrences.size() < size; ) {
      int count = 0;
      for (; scanned < places && occurrences.size() + count < size; scanned++) {
        ranks[count] = range.from() + place * stride;
        place += place + step < places ? step : step - places;
        count +=
            contiguous || (segment.rankSignatures.get(ranks[count]) & signature) == signature
                ? 1
                : 0;
      }
      addMatches(corpus, number, pattern, anchor, ranks, count);
    }
    for (int index = 0; index < occurrences.size(); index++) {
      Occurrence occurrence = occurrences.get(index);
      fetched += occurrence.example().fetch(occurrence.tokens()[0]);
    }
    total = (float) occurrences.size() * range.size() / scanned;
  }

  private void addMatches(
      Corpus corpus, int number, Pattern pattern, int anchor, int[] ranks, int count) {
    Segment segment = corpus.segment(number);
    int[] positions = new int[count];
    int[] ordinals = new int[count];
    for (int index = 0; index < count; index++) {
      positions[index] = segment.source.suffixes.position(ranks[index]);
      ordinals[index] = segment.rankOrdinals.get(ranks[index]);
    }
    for (int index = 0; index < count; index++) {
      fetched +=
          segment.source.words.get(positions[index])
              + segment.source.starts.get(ordinals[index])
              + segment.target.starts.get(ordinals[index]);
    }
    int[] runs = new int[pattern.symbols().length];
    for (int index = 0; index < count; index++) {
      if (pattern.matches(segment.source.words, anchor, positions[index], runs)
          && corpus.isLive(corpus.firstIndex(number) + ordinals[index])) {
        occurrences.add(pattern.occurrence(corpus.example(number, ordinals[index]), runs));
      }
    }
  }
}
