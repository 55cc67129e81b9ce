package org.precedent.align;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.precedent.io.Parallel;
import org.precedent.io.Progress;
import org.precedent.text.Alignment;
import org.precedent.text.SentencePair;

/**
 * Aligns the words of a corpus. Independent {@link Sampler} chains run in both directions over
 * every {@link View}; their samples are averaged, and the {@link Symmetrizer} joins the directions.
 * Every chain has its own seed and state, so the result does not depend on the number of threads.
 */
public final class Aligner {
  /**
   * What training gives.
   *
   * @param alignments one for each pair, in order
   * @param model aligns further pairs
   */
  public record Result(List<Alignment> alignments, AlignmentModel model) {}

  /** How long to sample. A sweep of a larger corpus teaches more, so fewer are needed. */
  private record Schedule(int chainsPerView, int warmUpSweeps, int fertilitySweeps) {
    static Schedule of(int pairs) {
      int sweeps = (int) Math.max(8, Math.min(100, 5000 / Math.sqrt(pairs)));
      return new Schedule(pairs <= 50_000 ? 2 : 1, Math.max(3, sweeps / 4), sweeps);
    }

    int sweeps() {
      return 2 * warmUpSweeps + fertilitySweeps;
    }
  }

  private Aligner() {}

  /**
   * Aligns every pair. Twins are linked to each other only, stray tokens to nothing, and a pair
   * that is not {@linkplain SentencePair#isAlignable() alignable} gets no links.
   *
   * @param dictionaryPriors words that are more readily linked, as identical words are
   */
  public static Result train(
      List<SentencePair> pairs, List<WordPair> dictionaryPriors, int threads, Progress progress) {
    List<SentencePair> alignable = pairs.stream().filter(SentencePair::isAlignable).toList();
    Iterator<Alignment> found = align(alignable, dictionaryPriors, threads, progress).iterator();
    List<Alignment> alignments = new ArrayList<>(pairs.size());
    for (SentencePair pair : pairs) {
      alignments.add(pair.isAlignable() ? found.next() : Alignment.EMPTY);
    }
    return new Result(
        List.copyOf(alignments), AlignmentModel.estimate(pairs, alignments, dictionaryPriors));
  }

  private static List<Alignment> align(
      List<SentencePair> pairs, List<WordPair> dictionary, int threads, Progress progress) {
    Schedule schedule = Schedule.of(pairs.size());
    int chainCount = 2 * View.values().length * schedule.chainsPerView();
    progress.stage("Aligning words", (long) chainCount * schedule.sweeps());
    List<Direction> chains = new ArrayList<>();
    for (View view : View.values()) {
      Units source = new Units(pairs.stream().map(SentencePair::source).toList(), view);
      Units target = new Units(pairs.stream().map(SentencePair::target).toList(), view);
      for (int chain = 0; chain < schedule.chainsPerView(); chain++) {
        chains.add(new Direction(source, target, true));
        chains.add(new Direction(target, source, false));
      }
    }
    List<Samples> samples =
        Parallel.map(
            indexes(chainCount),
            threads,
            chain -> {
              Sampler sampler = new Sampler(chains.get(chain), pairs, dictionary, chain);
              return new Samples(chains.get(chain), run(sampler, schedule, progress));
            });
    return Parallel.map(
        indexes(pairs.size()),
        threads,
        number -> Symmetrizer.join(average(samples, number, pairs.get(number))));
  }

  /** Runs a chain through its stages, and keeps the states after the last stage has settled. */
  private static List<byte[]> run(Sampler sampler, Schedule schedule, Progress progress) {
    for (int sweep = 0; sweep < 2 * schedule.warmUpSweeps(); sweep++) {
      sampler.sweep(sweep < schedule.warmUpSweeps() ? Sampler.Stage.LEXICAL : Sampler.Stage.JUMPS);
      progress.advance(1);
    }
    List<byte[]> states = new ArrayList<>();
    for (int sweep = 0; sweep < schedule.fertilitySweeps(); sweep++) {
      sampler.sweep(Sampler.Stage.FERTILITY);
      if (sweep >= schedule.fertilitySweeps() / 3) {
        states.add(sampler.sample());
      }
      progress.advance(1);
    }
    return states;
  }

  private static Posteriors average(List<Samples> chains, int number, SentencePair pair) {
    float[][] forward = new float[pair.target().size()][pair.source().size()];
    float[][] backward = new float[pair.source().size()][pair.target().size()];
    for (Samples chain : chains) {
      chain.vote(number, 2f / chains.size(), chain.direction().forward() ? forward : backward);
    }
    return new Posteriors(forward, backward);
  }

  private static List<Integer> indexes(int count) {
    return IntStream.range(0, count).boxed().toList();
  }
}
