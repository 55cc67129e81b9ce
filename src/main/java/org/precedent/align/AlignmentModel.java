package org.precedent.align;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.precedent.io.ModelReader;
import org.precedent.io.ModelWriter;
import org.precedent.text.Alignment;
import org.precedent.text.SentencePair;

/**
 * What an aligned corpus teaches about links, kept so that a new pair is aligned without training
 * again. Immutable, and safe for any number of threads.
 */
public final class AlignmentModel {
  private static final String FORMAT = "alignment/2";

  /** How often each direction revises its posteriors in view of the other. */
  private static final int ROUNDS = 4;

  private final CountTable counts;
  private final long revision;

  private AlignmentModel(CountTable counts, long revision) {
    this.counts = counts;
    this.revision = revision;
  }

  /** Learns from given links: one alignment for each pair. Pairs without links teach nothing. */
  public static AlignmentModel estimate(List<SentencePair> pairs, List<Alignment> alignments) {
    return estimate(pairs, alignments, List.of());
  }

  /** As {@link #estimate(List, List)}, and also learns a dictionary. */
  public static AlignmentModel estimate(
      List<SentencePair> pairs, List<Alignment> alignments, List<WordPair> dictionary) {
    return estimate(pairs, alignments, dictionary, null);
  }

  /** The same, on top of the counts of a background's model if there is one. */
  public static AlignmentModel estimate(
      List<SentencePair> pairs,
      List<Alignment> alignments,
      List<WordPair> dictionary,
      @Nullable AlignmentModel base) {
    if (pairs.size() != alignments.size()) {
      throw new IllegalArgumentException(
          pairs.size() + " pairs but " + alignments.size() + " alignments");
    }
    LinkCounter counter = new LinkCounter(base == null ? null : base.counts);
    for (int number = 0; number < pairs.size(); number++) {
      if (alignments.get(number).size() > 0) {
        counter.add(pairs.get(number), alignments.get(number));
      }
    }
    dictionary.forEach(counter::add);
    return new AlignmentModel(counter.table(), 0);
  }

  /**
   * Maps a file that {@link #write} wrote.
   *
   * @throws org.precedent.io.DamagedFileException if it is missing or damaged
   */
  public static AlignmentModel open(Path file) {
    return open(file, null);
  }

  /** The same for a model that was estimated on top of {@code base}. */
  public static AlignmentModel open(Path file, @Nullable AlignmentModel base) {
    ModelReader reader = ModelReader.open(file, FORMAT);
    return new AlignmentModel(
        new CountTable(reader, base == null ? null : base.counts), reader.revision());
  }

  /** Saves the model, naming the revision of the store that it was built from. */
  public void write(Path file, long revision) {
    ModelWriter.write(file, FORMAT, revision, counts::write);
  }

  /** The revision named in the file that this model came from, or 0 if it came from none. */
  public long revision() {
    return revision;
  }

  /**
   * Aligns one pair, always in the same way. Twins, stray tokens and pairs too long to align are
   * treated as in {@link Aligner#train}.
   */
  public Alignment align(SentencePair pair) {
    if (!pair.isAlignable()) {
      return Alignment.EMPTY;
    }
    DirectionalModel forward = new DirectionalModel(counts, true, pair);
    DirectionalModel backward = new DirectionalModel(counts, false, pair);
    Posteriors posteriors = Posteriors.unlinked(pair);
    for (int round = 0; round < ROUNDS; round++) {
      posteriors = new Posteriors(forward.refine(posteriors), backward.refine(posteriors));
    }
    return NegationLinks.complete(
        new NewWords(counts, pair).complete(Symmetrizer.join(posteriors)), pair.source());
  }

  CountTable counts() {
    return counts;
  }
}
