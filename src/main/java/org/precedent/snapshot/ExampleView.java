package org.precedent.snapshot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.precedent.corpus.Corpus;
import org.precedent.corpus.Example;
import org.precedent.corpus.Segment;
import org.precedent.corpus.StoredExample;
import org.precedent.text.message.Message;

/** The examples of one revision without the models: all that looking them up needs. Immutable. */
public final class ExampleView {
  private final List<Segment> segments;
  private final List<Origins> origins;
  private final Corpus corpus;
  private final Corpus background;
  private final ExampleIndex index;

  /**
   * Joins the files of the segments, of which the background's come first.
   *
   * @param corpus all examples, less the background's copies of the team's pairs
   * @param background the background alone, with those copies
   */
  public ExampleView(
      List<Segment> segments,
      List<Origins> origins,
      Corpus corpus,
      Corpus background,
      ExampleIndex index) {
    this.segments = segments;
    this.origins = origins;
    this.corpus = corpus;
    this.background = background;
    this.index = index;
  }

  public Corpus corpus() {
    return corpus;
  }

  public ExampleIndex index() {
    return index;
  }

  public List<Segment> segments() {
    return segments;
  }

  /** The team's examples in order of id, decoded as they are read. */
  public Stream<Example> inOrder() {
    return inOrder(Memory.TEAM);
  }

  /** The same for either memory. Of the background, only the pairs that the team lacks. */
  public Stream<Example> inOrder(Memory memory) {
    return corpus
        .examples()
        .filter(example -> Memory.of(example) == memory)
        .sorted(Comparator.comparingInt(StoredExample::id))
        .map(example -> example.decode(corpus.vocabulary()));
  }

  /** All that a memory holds, in no particular order. */
  public Stream<StoredExample> on(Memory memory) {
    return whole(memory).examples().filter(example -> Memory.of(example) == memory);
  }

  /** The example with an id, even if it is the background's copy of a pair of the team's. */
  public Optional<StoredExample> stored(int id) {
    return corpus.stored(id).or(() -> background.stored(id));
  }

  /** The example in a memory that has exactly these texts. */
  public Optional<StoredExample> find(Memory memory, String source, String target) {
    return whole(memory).withSource(source).stream()
        .filter(example -> Memory.of(example) == memory && example.targetText().equals(target))
        .findAny();
  }

  private Corpus whole(Memory memory) {
    return memory == Memory.TEAM ? corpus : background;
  }

  /**
   * The examples that may stand for a message, the one to follow first. Their source is exactly its
   * text. A translation for another plural category is not among them.
   */
  public List<Example> exact(Message message) {
    List<ExactMatches.Rival> rivals = rivals(message.text());
    if (rivals.isEmpty()) {
      return List.of();
    }
    return ExactMatches.ranked(message, rivals).stream()
        .map(example -> example.decode(corpus.vocabulary()))
        .toList();
  }

  private List<ExactMatches.Rival> rivals(String source) {
    List<ExactMatches.Rival> rivals = new ArrayList<>();
    for (StoredExample example : corpus.withSource(source)) {
      origins(example.id()).forEach(origin -> rivals.add(new ExactMatches.Rival(example, origin)));
    }
    return rivals;
  }

  /** How many of the team's messages would have another translation without an import. */
  public int superseded(int importId) {
    long count = 0;
    for (StoredExample example : on(Memory.TEAM).toList()) {
      if (origins(example.id()).stream().anyMatch(origin -> origin.importId() == importId)) {
        String source = example.decode(corpus.vocabulary()).source().text();
        count += ExactMatches.superseded(source, example.id(), importId, rivals(source));
      }
    }
    return (int) count;
  }

  /** The origins of an example in order of import, at least one. */
  public List<Origin> origins(int id) {
    for (int number = segments.size() - 1; number >= 0; number--) {
      int ordinal = segments.get(number).ordinalOf(id);
      if (ordinal >= 0) {
        return origins.get(number).get(ordinal);
      }
    }
    throw new IllegalArgumentException("no example has the id " + id);
  }
}
