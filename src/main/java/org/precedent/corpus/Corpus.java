package org.precedent.corpus;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.precedent.io.Lazy;
import org.precedent.text.Sentence;

/**
 * All live examples: a list of segments, less the removed ids. Where an id stands in several
 * segments, the last copy is the live one. An index numbers the copies through all segments. It is
 * immutable, and safe for any number of threads.
 */
public final class Corpus {
  private static final Comparator<StoredExample> PREFERENCE =
      Comparator.comparing((StoredExample example) -> !example.isBackground())
          .thenComparingLong(StoredExample::correctedAt)
          .thenComparingInt(StoredExample::count)
          .thenComparingInt(StoredExample::id);

  private final List<Segment> segments;
  private final int backgroundSegments;
  private final int[] firstIndexes;
  private final BitSet hidden = new BitSet();
  private final Vocabulary vocabulary;
  private final LengthModel lengths;
  private final Lexicon lexicon;
  private final Lazy<Int2LongOpenHashMap> removals = new Lazy<>(this::hashRemovals);

  /** A corpus without a background. */
  public Corpus(List<Segment> segments, IntSet removedIds) {
    this(segments, 0, removedIds);
  }

  /** The first {@code backgroundSegments} segments hold the background, and the rest the team's. */
  public Corpus(List<Segment> segments, int backgroundSegments, IntSet removedIds) {
    this.backgroundSegments = backgroundSegments;
    this.segments = List.copyOf(segments);
    vocabulary = new Vocabulary(segments);
    lexicon = Lexicon.of(segments);
    lengths =
        segments.stream()
            .max(Comparator.comparingInt(Segment::size))
            .map(segment -> segment.lengths)
            .orElse(new LengthModel(1, 1));
    firstIndexes = new int[segments.size() + 1];
    for (int number = 0; number < segments.size(); number++) {
      Segment segment = segments.get(number);
      firstIndexes[number + 1] = firstIndexes[number] + segment.size();
      for (int ordinal = 0; number > 0 && ordinal < segment.size(); ordinal++) {
        hide(segment.id(ordinal), number);
      }
    }
    removedIds.forEach(id -> hide(id, segments.size()));
  }

  private void hide(int id, int beforeSegment) {
    for (int number = 0; number < beforeSegment; number++) {
      int ordinal = segments.get(number).ordinalOf(id);
      if (ordinal >= 0) {
        hidden.set(firstIndexes[number] + ordinal);
      }
    }
  }

  /** The number of live examples. */
  public int size() {
    return capacity() - hidden.cardinality();
  }

  public Vocabulary vocabulary() {
    return vocabulary;
  }

  public Lexicon lexicon() {
    return lexicon;
  }

  /** The lexicon of the segments numbered {@code from} to {@code to - 1}. */
  public Lexicon lexicon(int from, int to) {
    return Lexicon.of(segments.subList(from, to));
  }

  /** The length model of the largest segment. */
  public LengthModel lengths() {
    return lengths;
  }

  /** The live examples. */
  public Stream<StoredExample> examples() {
    return IntStream.range(0, capacity()).filter(this::isLive).mapToObj(this::at);
  }

  /** The live example with an id, as a view. */
  public Optional<StoredExample> stored(int id) {
    for (int number = segments.size() - 1; number >= 0; number--) {
      int ordinal = segments.get(number).ordinalOf(id);
      if (ordinal >= 0 && isLive(firstIndexes[number] + ordinal)) {
        return Optional.of(example(number, ordinal));
      }
    }
    return Optional.empty();
  }

  public Optional<Example> byId(int id) {
    return stored(id).map(example -> example.decode(vocabulary));
  }

  /** The live examples that have exactly this source, in no particular order. */
  public List<StoredExample> withSource(String sourceText) {
    List<StoredExample> found = new ArrayList<>();
    for (int number = 0; number < segments.size(); number++) {
      Segment segment = segments.get(number);
      int ordinal = segment.source.texts.indexOf(sourceText);
      for (; ordinal >= 0; ordinal = segment.sameSource.get(ordinal)) {
        if (isLive(firstIndexes[number] + ordinal)) {
          found.add(example(number, ordinal));
        }
      }
    }
    return found;
  }

  /**
   * The example to follow for exactly this source: the team's before the background's, and then the
   * newest correction, or else the pair given most often, or else the newest.
   */
  public Optional<Example> exact(String sourceText) {
    return withSource(sourceText).stream()
        .max(PREFERENCE)
        .map(example -> example.decode(vocabulary));
  }

  /** The id of the live example that has exactly these texts. */
  public Optional<Integer> idOf(String sourceText, String targetText) {
    return withSource(sourceText).stream()
        .filter(example -> example.targetText().equals(targetText))
        .map(StoredExample::id)
        .findFirst();
  }

  /** Whether some examples are a background, from which the team's borrow. */
  public boolean hasBackground() {
    return backgroundSegments > 0;
  }

  /** Up to {@code limit} examples that share words with a source sentence, the nearest first. */
  public List<Neighbour> nearest(Sentence source, int limit) {
    return new NeighbourSearch(this, vocabulary.ids(source.words()), Integer.MAX_VALUE)
        .nearest(limit, 0, segments.size());
  }

  /** The nearest of the team's examples, followed by the nearest of the background's. */
  public List<Neighbour> nearest(Sentence source, int own, int borrowed) {
    NeighbourSearch search = new NeighbourSearch(this, vocabulary.ids(source.words()), own);
    List<Neighbour> found = search.nearest(own, backgroundSegments, segments.size());
    if (hasBackground()) {
      found.addAll(search.nearest(borrowed, 0, backgroundSegments));
    }
    return found;
  }

  /** An even sample of about {@code size} of the places where a pattern occurs. */
  public List<Occurrence> sample(Pattern pattern, int size) {
    List<Occurrence> sample = new ArrayList<>();
    for (int segment = 0; segment < segments.size(); segment++) {
      sample.addAll(sample(pattern, size, segment));
    }
    return sample;
  }

  /** One segment's part of such a sample. */
  public List<Occurrence> sample(Pattern pattern, int size, int segment) {
    return new OccurrenceSample(this, segment, pattern, size).occurrences;
  }

  /** A bit for each segment whose sources have a word. There are never more than 64 segments. */
  public long segmentsWith(int word) {
    return segmentsWith(word, true);
  }

  /** The same for their targets. */
  public long segmentsWithTarget(int word) {
    return segmentsWith(word, false);
  }

  private long segmentsWith(int word, boolean source) {
    long found = 0;
    int[] phrase = {word};
    for (int number = 0; word >= 0 && number < segments.size(); number++) {
      Side side = source ? segment(number).source : segment(number).target;
      found |= side.suffixes.find(phrase, 0, 1).size() > 0 ? 1L << number : 0;
    }
    return found;
  }

  /**
   * A hash of the hidden examples whose sources have a word. {@link Vocabulary#BOUNDARY} stands for
   * any word.
   */
  long removals(int word) {
    return hidden.isEmpty() ? 0 : removals.get().get(word);
  }

  private Int2LongOpenHashMap hashRemovals() {
    Int2LongOpenHashMap hashes = new Int2LongOpenHashMap();
    for (int index = hidden.nextSetBit(0); index >= 0; index = hidden.nextSetBit(index + 1)) {
      StoredExample example = at(index);
      for (int token = -1; token < example.sourceLength(); token++) {
        hashes.addTo(example.sourceWord(token), HashCommon.murmurHash3(index + 1L));
      }
    }
    return hashes;
  }

  /** Whether a word occurs in the sources, removed ones included. */
  public boolean hasSourceWord(String word) {
    return segmentsWith(vocabulary.id(word)) != 0;
  }

  /** How often a phrase occurs in the sources, removed ones included. */
  public int sourceCount(int[] words, int from, int to) {
    int count = 0;
    for (Segment segment : segments) {
      count += segment.source.suffixes.find(words, from, to).size();
    }
    return count;
  }

  /** How often a phrase occurs in the targets, removed ones included. */
  public int targetCount(int[] words, int from, int to) {
    int count = 0;
    for (Segment segment : segments) {
      count += segment.target.suffixes.find(words, from, to).size();
    }
    return count;
  }

  /** The index of the first example of segment {@code number}. */
  public int firstIndex(int number) {
    return firstIndexes[number];
  }

  public boolean isLive(int index) {
    return !hidden.get(index);
  }

  public StoredExample at(int index) {
    int number = 0;
    while (index >= firstIndexes[number + 1]) {
      number++;
    }
    return example(number, index - firstIndexes[number]);
  }

  List<Segment> segments() {
    return segments;
  }

  Segment segment(int number) {
    return segments.get(number);
  }

  int backgroundSegments() {
    return backgroundSegments;
  }

  int capacity() {
    return firstIndexes[segments.size()];
  }

  public boolean isBackground(int segment) {
    return segment < backgroundSegments;
  }

  StoredExample example(int segment, int ordinal) {
    return new StoredExample(segments.get(segment), ordinal, isBackground(segment));
  }
}
