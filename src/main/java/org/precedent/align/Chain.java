package org.precedent.align;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.precedent.io.Progress;
import org.precedent.text.SentencePair;

/**
 * One Markov chain over the links of both directions. The two {@link Sampler}s take turns, and each
 * favours the links that the other holds, which stops a rare word from collecting its neighbours'
 * translations in one direction alone.
 */
final class Chain {
  /** How long to sample. A sweep of a larger corpus teaches more, so fewer are needed. */
  record Schedule(int chainsPerView, int warmUpSweeps, int fertilitySweeps) {
    /** A small corpus is swept until about so many pairs have been resampled. */
    private static final int PAIRS_TO_RESAMPLE = 12_000;

    /**
     * A second chain steadies the links of rare words. That pays less in a background, which gives
     * mostly common ones.
     */
    static Schedule of(int pairs, boolean isBackground) {
      double enough =
          Math.max((double) PAIRS_TO_RESAMPLE / pairs, Math.min(12, 3200 / Math.sqrt(pairs)));
      int sweeps = (int) Math.max(6, Math.min(100, enough));
      int chains = pairs <= 100 ? 4 : pairs <= (isBackground ? 2_000 : 50_000) ? 2 : 1;
      return new Schedule(chains, Math.max(3, sweeps / 4), sweeps);
    }

    int sweeps() {
      return 2 * warmUpSweeps + fertilitySweeps;
    }

    Sampler.Stage stage(int sweep) {
      if (sweep < warmUpSweeps) {
        return Sampler.Stage.LEXICAL;
      }
      return sweep < 2 * warmUpSweeps ? Sampler.Stage.JUMPS : Sampler.Stage.FERTILITY;
    }

    /** Whether the last stage has settled enough for this sweep's state to count. */
    boolean keeps(int sweep) {
      return sweep >= 2 * warmUpSweeps + fertilitySweeps / 3;
    }
  }

  private final Samples forward;
  private final Samples backward;

  Chain(Units source, Units target) {
    forward = new Samples(new Direction(source, target, true), new ArrayList<>());
    backward = new Samples(new Direction(target, source, false), new ArrayList<>());
  }

  void run(
      List<SentencePair> pairs, Priors priors, Schedule schedule, long seed, Progress progress) {
    SplittableRandom random = new SplittableRandom(seed);
    Cooccurrences met =
        new Cooccurrences(forward.direction().given(), forward.direction().emitted());
    Sampler forwardSampler = new Sampler(forward.direction(), met, pairs, priors, random);
    Sampler backwardSampler = new Sampler(backward.direction(), met, pairs, priors, random);
    for (int sweep = 0; sweep < schedule.sweeps(); sweep++) {
      forwardSampler.sweep(schedule.stage(sweep), backwardSampler);
      backwardSampler.sweep(schedule.stage(sweep), forwardSampler);
      if (schedule.keeps(sweep)) {
        forward.states().add(forwardSampler.sample());
        backward.states().add(backwardSampler.sample());
      }
      progress.advance(1);
    }
  }

  /** Adds this chain's share to the posteriors of one pair. */
  void vote(int pair, float share, Posteriors posteriors) {
    forward.vote(pair, share, posteriors.forward());
    backward.vote(pair, share, posteriors.backward());
  }
}
