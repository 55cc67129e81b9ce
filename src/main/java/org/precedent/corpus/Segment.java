package org.precedent.corpus;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.file.Path;
import java.util.List;
import org.precedent.io.ModelReader;
import org.precedent.io.ModelWriter;
import org.precedent.io.StringTable;
import org.precedent.text.Alignment;

/**
 * An immutable, memory-mapped batch of examples, in order of id. An ordinal is an example's place
 * in its segment. A segment takes word ids from the segments before it, so it is only good in a
 * {@link Corpus} that starts with those.
 */
public final class Segment {
  private static final String FORMAT = "segment/1";
  private static final int KEPT_PER_EXAMPLE = 16;
  private static final int MOST_KEPT = 1 << 17;

  final StringTable newWords;
  final Side source;
  final Side target;
  final Lexicon.Counts linkCounts;
  private final IntBuffer ids;
  private final int idOffset;
  final IntBuffer counts;
  final LongBuffer correctedAt;

  /** By ordinal: the nearest earlier ordinal with the same source text, or -1. */
  final IntBuffer sameSource;

  final IntBuffer linkStarts;
  final IntBuffer links;
  final IntBuffer nodeStarts;
  final PackedTrees trees;

  /** By source position: the word's part of speech. */
  final IntBuffer tags;

  /** By source position: bit k tells whether the k + 1 words from here are closed. */
  final IntBuffer closedSpans;

  /** By rank in the source's suffix array: the example's ordinal. */
  final IntBuffer rankOrdinals;

  /** By rank: the {@link Pattern#signature} of the words nearby. */
  final LongBuffer rankSignatures;

  /** By ordinal: the length of the source's tf-idf vector. */
  final FloatBuffer norms;

  final LengthModel lengths;

  /** What {@link Survey}s have learnt up to this segment. */
  final Memo memo;

  private final long revision;

  private Segment(ModelReader reader, int idOffset) {
    this.idOffset = idOffset;
    revision = reader.revision();
    newWords = reader.strings();
    source = new Side(reader);
    target = new Side(reader);
    linkCounts = Lexicon.read(reader);
    ids = reader.ints();
    counts = reader.ints();
    correctedAt = reader.longs();
    sameSource = reader.ints();
    linkStarts = reader.ints();
    links = reader.ints();
    nodeStarts = reader.ints();
    trees = new PackedTrees(reader.ints());
    tags = reader.ints();
    closedSpans = reader.ints();
    rankOrdinals = reader.ints();
    rankSignatures = reader.longs();
    norms = reader.floats();
    lengths = new LengthModel(reader.floats().get(0), reader.floats().get(0));
    memo = new Memo(Math.min(MOST_KEPT, KEPT_PER_EXAMPLE * (size() + 32)));
  }

  /** Writes the segment that follows {@code earlier}. */
  public static void write(
      Path file, long revision, List<Example> examples, List<Segment> earlier) {
    ModelWriter.write(file, FORMAT, revision, new SegmentWriter(examples, earlier)::write);
  }

  public static Segment open(Path file) {
    return open(file, 0);
  }

  /** Opens a segment as if its examples' ids were higher by {@code idOffset}. */
  public static Segment open(Path file, int idOffset) {
    return new Segment(ModelReader.open(file, FORMAT), idOffset);
  }

  /** The revision of the store that it was built from. */
  public long revision() {
    return revision;
  }

  public int size() {
    return ids.limit();
  }

  public int id(int ordinal) {
    return ids.get(ordinal) + idOffset;
  }

  /**
   * An example as it was written, except that its tree is binarised.
   *
   * @param vocabulary that of a corpus which holds this segment
   */
  public Example example(int ordinal, Vocabulary vocabulary) {
    int[] packed = new int[linkStarts.get(ordinal + 1) - linkStarts.get(ordinal)];
    links.get(linkStarts.get(ordinal), packed);
    return new Example(
        id(ordinal),
        source.sentence(ordinal, vocabulary),
        target.sentence(ordinal, vocabulary),
        trees.unpack(nodeStarts.get(ordinal + 1) - 1, vocabulary),
        Alignment.of(packed),
        counts.get(ordinal),
        correctedAt.get(ordinal));
  }

  /** The ordinal of an id, or -1. */
  public int ordinalOf(int id) {
    int low = 0;
    int high = size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (id(middle) < id) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < size() && id(low) == id ? low : -1;
  }
}
