package org.precedent.align;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.precedent.io.Parallel;
import org.precedent.io.Progress;
import org.precedent.text.Alignment;
import org.precedent.text.SentencePair;

/**
 * Aligns the words of a corpus. Independent {@link Chain}s sample both directions over every {@link
 * View}; their samples are averaged, and the {@link Symmetrizer} joins the directions. Every chain
 * has its own seed and state, so the result does not depend on the number of threads.
 */
public final class Aligner {
  /**
   * What training gives.
   *
   * @param alignments one for each pair, in order
   * @param model aligns further pairs
   */
  public record Result(List<Alignment> alignments, AlignmentModel model) {}

  private Aligner() {}

  /**
   * Aligns every pair. Twins are linked to each other only, stray tokens to nothing, and a pair
   * that is not {@linkplain SentencePair#isAlignable() alignable} gets no links.
   *
   * @param dictionaryPriors words that are more readily linked, as identical words are
   */
  public static Result train(
      List<SentencePair> pairs, List<WordPair> dictionaryPriors, int threads, Progress progress) {
    return train(pairs, dictionaryPriors, null, threads, progress);
  }

  /** The same, starting from what a background's model knows of the words, if there is one. */
  public static Result train(
      List<SentencePair> pairs,
      List<WordPair> dictionaryPriors,
      @Nullable AlignmentModel base,
      int threads,
      Progress progress) {
    return train(pairs, new Priors(dictionaryPriors, base), false, threads, progress);
  }

  /** Aligns a background's pairs, with somewhat less care than a team's own. */
  public static Result trainBackground(List<SentencePair> pairs, int threads, Progress progress) {
    return train(pairs, new Priors(List.of(), null), true, threads, progress);
  }

  private static Result train(
      List<SentencePair> pairs,
      Priors priors,
      boolean isBackground,
      int threads,
      Progress progress) {
    List<SentencePair> alignable = pairs.stream().filter(SentencePair::isAlignable).toList();
    Chain.Schedule schedule = Chain.Schedule.of(alignable.size(), isBackground);
    Iterator<Alignment> found = align(alignable, priors, schedule, threads, progress).iterator();
    List<Alignment> alignments = new ArrayList<>(pairs.size());
    for (SentencePair pair : pairs) {
      alignments.add(pair.isAlignable() ? found.next() : Alignment.EMPTY);
    }
    return new Result(
        List.copyOf(alignments),
        AlignmentModel.estimate(pairs, alignments, priors.dictionary(), priors.base()));
  }

  private static List<Alignment> align(
      List<SentencePair> pairs,
      Priors priors,
      Chain.Schedule schedule,
      int threads,
      Progress progress) {
    int chainCount = View.values().length * schedule.chainsPerView();
    progress.stage("Aligning words", (long) chainCount * schedule.sweeps());
    List<Chain> chains = new ArrayList<>();
    for (View view : View.values()) {
      Units source = new Units(pairs.stream().map(SentencePair::source).toList(), view);
      Units target = new Units(pairs.stream().map(SentencePair::target).toList(), view);
      for (int chain = 0; chain < schedule.chainsPerView(); chain++) {
        // The later views have more units. Starting with them keeps the threads evenly busy.
        chains.add(0, new Chain(source, target));
      }
    }
    Parallel.forEach(
        chainCount,
        threads,
        number -> chains.get(number).run(pairs, priors, schedule, number, progress));
    return Parallel.map(
        IntStream.range(0, pairs.size()).boxed().toList(),
        threads,
        number ->
            NegationLinks.complete(
                Symmetrizer.join(average(chains, number, pairs.get(number))),
                pairs.get(number).source()));
  }

  private static Posteriors average(List<Chain> chains, int number, SentencePair pair) {
    Posteriors posteriors = Posteriors.unlinked(pair);
    for (Chain chain : chains) {
      chain.vote(number, 1f / chains.size(), posteriors);
    }
    return posteriors;
  }
}
