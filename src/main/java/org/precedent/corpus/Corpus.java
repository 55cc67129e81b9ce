package org.precedent.corpus;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.precedent.text.Sentence;

/**
 * All live examples: a list of segments, less the removed ids. Where an id stands in several
 * segments, the last copy is the live one. An index numbers the copies through all segments. It is
 * immutable, and safe for any number of threads.
 */
public final class Corpus {
  private static final Comparator<StoredExample> PREFERENCE =
      Comparator.comparingLong(StoredExample::correctedAt)
          .thenComparingInt(StoredExample::count)
          .thenComparingInt(StoredExample::id);

  private final List<Segment> segments;
  private final int[] firstIndexes;
  private final BitSet hidden = new BitSet();
  private final Vocabulary vocabulary;
  private final Lexicon lexicon;

  public Corpus(List<Segment> segments, IntSet removedIds) {
    this.segments = List.copyOf(segments);
    vocabulary = new Vocabulary(segments);
    lexicon = Lexicon.of(segments);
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

  /** The length model of the largest segment. */
  public LengthModel lengths() {
    return segments.stream()
        .max(Comparator.comparingInt(Segment::size))
        .map(segment -> segment.lengths)
        .orElse(new LengthModel(1, 1));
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
        return Optional.of(new StoredExample(segments.get(number), ordinal));
      }
    }
    return Optional.empty();
  }

  public Optional<Example> byId(int id) {
    return stored(id).map(example -> example.decode(vocabulary));
  }

  /**
   * The example to follow for exactly this source: the newest correction, or else the pair given
   * most often, or else the newest.
   */
  public Optional<Example> exact(String sourceText) {
    List<StoredExample> found = new ArrayList<>();
    for (int number = 0; number < segments.size(); number++) {
      Segment segment = segments.get(number);
      int ordinal = segment.source.texts.indexOf(sourceText);
      for (; ordinal >= 0; ordinal = segment.sameSource.get(ordinal)) {
        if (isLive(firstIndexes[number] + ordinal)) {
          found.add(new StoredExample(segment, ordinal));
        }
      }
    }
    return found.stream().max(PREFERENCE).map(example -> example.decode(vocabulary));
  }

  /** The id of the live example that has exactly these texts. */
  public Optional<Integer> idOf(String sourceText, String targetText) {
    for (int number = 0; number < segments.size(); number++) {
      Segment segment = segments.get(number);
      int ordinal = segment.source.texts.indexOf(sourceText);
      for (; ordinal >= 0; ordinal = segment.sameSource.get(ordinal)) {
        if (isLive(firstIndexes[number] + ordinal)
            && segment.target.texts.get(ordinal).equals(targetText)) {
          return Optional.of(segment.id(ordinal));
        }
      }
    }
    return Optional.empty();
  }

  /** Up to {@code limit} examples that share words with a source sentence, the nearest first. */
  public List<Neighbour> nearest(Sentence source, int limit) {
    return new NeighbourSearch(this, vocabulary.ids(source.words())).nearest(limit);
  }

  /** An even sample of about {@code size} of the places where a pattern occurs. */
  public List<Occurrence> sample(Pattern pattern, int size) {
    return new OccurrenceSample(this, pattern, size).occurrences;
  }

  /** Whether a word occurs in the sources, removed ones included. */
  public boolean hasSourceWord(String word) {
    return sourceCount(new int[] {vocabulary.id(word)}, 0, 1) > 0;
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
    return new StoredExample(segments.get(number), index - firstIndexes[number]);
  }

  List<Segment> segments() {
    return segments;
  }

  int capacity() {
    return firstIndexes[segments.size()];
  }
}
