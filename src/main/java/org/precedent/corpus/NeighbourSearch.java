package org.precedent.corpus;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the examples nearest to one sentence. The rarest terms, which carry most of the weight,
 * nominate a short list within a fixed budget; only that list is scored in full. The cost therefore
 * does not grow with the corpus.
 */
final class NeighbourSearch {
  /** The budget is this many occurrences of terms for each example that is wanted. */
  private static final int BUDGET_FACTOR = 60;

  private static final int MIN_BUDGET = 600;
  private static final int MAX_BUDGET = 2500;
  private static final int SHORT_LIST_FACTOR = 2;

  private final Corpus corpus;

  /** The sentence's different terms, the rarest first. */
  private final List<Term> terms = new ArrayList<>();

  private final Long2IntOpenHashMap numbers;
  private final double norm;
  private final int fullBudget;

  /** See {@link OccurrenceSample#fetched}. */
  int fetched;

  /** A term with its squared weight, and where each segment has it. */
  private record Term(long key, double weight, SuffixArray.Range[] ranges) {}

  /** {@code wanted} is about how many examples will be asked for. */
  NeighbourSearch(Corpus corpus, int[] words, int wanted) {
    fullBudget = (int) Math.max(MIN_BUDGET, Math.min(MAX_BUDGET, (long) wanted * BUDGET_FACTOR));
    this.corpus = corpus;
    numbers = new Long2IntOpenHashMap(8 * words.length);
    double squares = 0;
    for (long key : Terms.of(words)) {
      if (numbers.put(key, 1) == 0) {
        Term term = find(key);
        squares += term.weight;
        int rank = terms.size();
        while (rank > 0 && terms.get(rank - 1).weight < term.weight) {
          rank--;
        }
        terms.add(rank, term);
      }
    }
    norm = Math.sqrt(squares);
    for (int rank = 0; rank < terms.size(); rank++) {
      numbers.put(terms.get(rank).key, rank + 1);
    }
  }

  private Term find(long key) {
    SuffixArray.Range[] ranges = new SuffixArray.Range[corpus.segments().size()];
    int count = 0;
    for (int number = 0; number < ranges.length; number++) {
      ranges[number] = Terms.find(key, corpus.segment(number));
      count += ranges[number].size();
    }
    return new Term(key, Terms.squaredWeight(count, corpus.capacity()), ranges);
  }

  /** Among the segments numbered {@code from} to {@code to - 1}. */
  List<Neighbour> nearest(int limit, int from, int to) {
    // Positive floats order as their bits do, so a score and an index pack into one sortable long.
    LongHeapPriorityQueue best = new LongHeapPriorityQueue();
    for (int number = from; number < to; number++) {
      shortList(number, (long) limit * SHORT_LIST_FACTOR, best);
    }
    StoredExample[] listed = new StoredExample[best.size()];
    for (int rank = listed.length - 1; rank >= 0; rank--) {
      listed[rank] = corpus.at((int) best.dequeueLong());
    }
    for (int rank = 0; rank < listed.length; rank++) {
      fetched += listed[rank].sourceWord(0) + (rank < limit ? listed[rank].fetch(0) : 0);
    }
    List<Neighbour> neighbours = new ArrayList<>(listed.length);
    for (StoredExample example : listed) {
      int[] words = example.sourceWords();
      neighbours.add(new Neighbour(example, similarity(example, words), words));
    }
    neighbours.sort(NeighbourSearch::nearestFirst);
    return new ArrayList<>(neighbours.subList(0, Math.min(limit, neighbours.size())));
  }

  private static int nearestFirst(Neighbour one, Neighbour other) {
    int order = Float.compare(other.similarity(), one.similarity());
    if (order == 0) {
      order = Long.compare(other.example().correctedAt(), one.example().correctedAt());
    }
    return order == 0 ? Integer.compare(other.example().id(), one.example().id()) : order;
  }

  /** Adds a segment's nominees to the best so far, of which at most {@code size} are kept. */
  private void shortList(int number, long size, LongHeapPriorityQueue best) {
    Nominees nominees = nominate(number);
    float floor = 0;
    for (int nominee = 0; nominee < nominees.size; nominee++) {
      float product = nominees.products[nominee];
      // An example's norm is at least the root of its product, so most need not be looked up.
      if (product < floor * floor) {
        continue;
      }
      int ordinal = nominees.ordinals[nominee];
      int index = corpus.firstIndex(number) + ordinal;
      float score = product / corpus.segment(number).norms.get(ordinal);
      if (score >= floor && corpus.isLive(index)) {
        best.enqueue((long) Float.floatToRawIntBits(score) << 32 | index);
        if (best.size() > size) {
          floor = Float.intBitsToFloat((int) (best.dequeueLong() >>> 32));
        }
      }
    }
  }

  /** Examples of one segment, each with the part of its dot product that has been found. */
  private static final class Nominees {
    final int[] ordinals;
    final float[] products;
    int size;

    /** An open-addressed table of places in the two arrays, counted from 1. */
    private final char[] places;

    Nominees(int most) {
      ordinals = new int[most];
      products = new float[most];
      places = new char[HashCommon.arraySize(most, 0.4f)];
    }

    void add(int ordinal, float weight) {
      int slot = HashCommon.mix(ordinal) & (places.length - 1);
      while (places[slot] != 0 && ordinals[places[slot] - 1] != ordinal) {
        slot = (slot + 1) & (places.length - 1);
      }
      if (places[slot] == 0) {
        ordinals[size++] = ordinal;
        places[slot] = (char) size;
      }
      products[places[slot] - 1] += weight;
    }
  }

  private Nominees nominate(int number) {
    Segment segment = corpus.segment(number);
    int budget = fullBudget;
    Nominees nominees = new Nominees(Math.min(budget, segment.size()));
    for (Term term : terms) {
      SuffixArray.Range range = term.ranges[number];
      if (range.size() > budget && nominees.size > 0) {
        break;
      }
      int[] ordinals = new int[Math.min(range.size(), budget)];
      segment.rankOrdinals.get(range.from(), ordinals);
      budget -= ordinals.length;
      for (int ordinal : ordinals) {
        nominees.add(ordinal, (float) term.weight);
      }
    }
    return nominees;
  }

  private float similarity(StoredExample example, int[] words) {
    boolean[] counted = new boolean[terms.size() + 1];
    double product = 0;
    for (long key : Terms.of(words)) {
      int number = numbers.get(key);
      if (number > 0 && !counted[number]) {
        counted[number] = true;
        product += terms.get(number - 1).weight;
      }
    }
    // An older segment's norms used the frequencies of its day, so the ratio can pass 1 slightly.
    return (float) Math.min(1, product / (norm * example.norm()));
  }
}
