package org.precedent.lexical;

import java.util.function.IntFunction;
import org.precedent.corpus.Corpus;
import org.precedent.corpus.Pattern;
import org.precedent.corpus.Survey;

/** Samples how the examples translate one form of a source word. */
final class UsageSurvey extends Survey<Pattern, UsageSurvey.Tiers> {
  private final int sample;
  private final IntFunction<WordKeys> keys;

  /** A word's usage in the team's examples, and in the background's. */
  record Tiers(Usage own, Usage background) {
    static final Tiers NONE = new Tiers(Usage.NONE, Usage.NONE);

    Tiers plus(Tiers other) {
      return new Tiers(own.plus(other.own), background.plus(other.background));
    }
  }

  UsageSurvey(Corpus corpus, int sample, IntFunction<WordKeys> keys) {
    super(corpus, "usage " + sample, Tiers.class, Tiers.NONE);
    this.sample = sample;
    this.keys = keys;
  }

  Tiers of(int word) {
    return find(new Pattern(word), word, word, corpus.segmentsWith(word));
  }

  @Override
  protected Tiers extend(Tiers earlier, Pattern word, int segment) {
    Usage usage =
        Usage.of(corpus.sample(word, sample, segment), corpus.lexicon(0, segment + 1), keys);
    return earlier.plus(
        corpus.isBackground(segment) ? new Tiers(Usage.NONE, usage) : new Tiers(usage, Usage.NONE));
  }

  @Override
  protected int weigh(Tiers result) {
    return 128 + 8 * (result.own.keys().length + result.background.keys().length);
  }
}
