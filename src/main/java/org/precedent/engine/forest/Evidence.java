package org.precedent.engine.forest;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.precedent.corpus.Fragment;
import org.precedent.corpus.Neighbour;
import org.precedent.corpus.StoredExample;
import org.precedent.corpus.Translations;
import org.precedent.corpus.Translations.Option;
import org.precedent.engine.tsc.Support;

/**
 * What the examples did with one source: a sample of all of them, and the votes of the near ones.
 * It scores a translation by those counts alone, without a look at its words.
 */
final class Evidence {
  /** A target that is not among so many commonest needs a near example. */
  private static final int COMMONEST = 6;

  /** How many sightings in one context weigh as much as the relative frequency in all. */
  private static final float CONTEXT_PRIOR = 2f;

  /** The same, in votes of near examples. */
  private static final float NEAR_PRIOR = 0.1f;

  /** What the vote of a near example of the background is worth, beside one of the team's. */
  private static final float BACKGROUND_VOTE = 0.3f;

  /** What a correction is worth where a later one translates the same words. */
  private static final float OLDER_CORRECTION = 0.5f;

  /** Is taken off every count, since most pieces are seen once and once says little. */
  static final float DISCOUNT = 0.5f;

  final Translations sample;

  /** The input tokens that are the source's words. */
  final int[] tokens;

  /** The feature that counts this kind of piece, if there is one. */
  final @Nullable ForestFeature kind;

  /** The translations that are worth scoring. */
  final List<Tally> tallies = new ArrayList<>();

  /** The value of {@link ForestFeature#MATCH}. */
  float match;

  private final long[] agreeing;
  private float votes;
  private long latestCorrection;

  /** The number of translations that only near examples have. */
  private int unsampled;

  /** One translation, with what the near examples say of it. */
  static final class Tally {
    final Option option;

    /** Its index among the sample's options, or -1. */
    final int rank;

    /** The fragment of the nearest example that may be cited for it. */
    @Nullable Fragment nearest;

    /** How far it has been scored. */
    float score;

    private float similarity;
    private float votes;

    /** When it was last given as a correction, and how near that example is. */
    private long correctedAt;

    private float latestSimilarity;

    /** How near the nearest of its corrections is. */
    private float correctionSimilarity;

    private Tally(Option option, int rank) {
      this.option = option;
      this.rank = rank;
    }

    Fragment cited() {
      return nearest == null ? option.fragment() : nearest;
    }
  }

  /** {@code context} is the input's {@link Surroundings}. */
  Evidence(Translations sample, int[] tokens, long context, @Nullable ForestFeature kind) {
    this.sample = sample;
    this.tokens = tokens;
    this.kind = kind;
    agreeing = sample.agreeing(context);
    for (int rank = 0; rank < Math.min(COMMONEST, sample.size()); rank++) {
      tallies.add(new Tally(sample.option(rank), rank));
    }
  }

  /** Counts the fragments that a near example has for the source. The nearest must come first. */
  void addNear(Neighbour neighbour, List<Fragment> fragments) {
    StoredExample example = neighbour.example();
    float vote = Support.vote(neighbour) * (example.isBackground() ? BACKGROUND_VOTE : 1);
    for (int index = 0; index < fragments.size(); index++) {
      Tally tally = tally(fragments.get(index));
      tally.votes += vote;
      votes += vote;
      if (tally.nearest == null
          && (!example.isBackground() || tally.option.count() == tally.option.borrowed())) {
        tally.nearest = fragments.get(index);
        tally.similarity = neighbour.similarity();
      }
      long correctedAt = example.correctedAt();
      latestCorrection = Math.max(latestCorrection, correctedAt);
      if (correctedAt > tally.correctedAt) {
        tally.correctedAt = correctedAt;
        tally.latestSimilarity = neighbour.similarity();
        tally.correctionSimilarity = Math.max(tally.correctionSimilarity, neighbour.similarity());
      }
    }
  }

  private Tally tally(Fragment fragment) {
    for (int index = 0; index < tallies.size(); index++) {
      if (tallies.get(index).option.fragment().translationKey() == fragment.translationKey()) {
        return tallies.get(index);
      }
    }
    int rank = sample.indexOf(fragment);
    unsampled += rank < 0 ? 1 : 0;
    Tally tally = new Tally(rank < 0 ? Option.of(fragment) : sample.option(rank), rank);
    tallies.add(tally);
    return tally;
  }

  /** Adds the features that all the source's translations have. */
  void addShared(Scorecard card) {
    card.add(ForestFeature.PIECES, 1);
    card.addLog(ForestFeature.COHERENCE, (sample.fragments() + 1f) / (sample.occurrences() + 1f));
    if (kind != null) {
      card.add(kind, 1);
      card.add(ForestFeature.BARE_PIECES, tokens.length == 0 ? 1 : 0);
      card.add(ForestFeature.MATCH, match);
    }
  }

  /** Adds the features that come from counting. */
  void addCounts(Scorecard card, Tally tally) {
    Option option = tally.option;
    float share = (float) option.count() / Math.max(sample.fragments(), sample.size() + unsampled);
    long own = tally.rank < 0 ? 0 : agreeing[tally.rank + 1];
    for (int column = 0; column < Surroundings.FEATURES.length; column++) {
      int all = Translations.column(agreeing[0], column);
      if (all > 0) {
        card.addLog(
            Surroundings.FEATURES[column],
            lift(Translations.column(own, column), all, share, CONTEXT_PRIOR));
      }
    }
    if (votes > 0) {
      card.addLog(ForestFeature.NEAR_SELECTION, lift(tally.votes, votes, share, NEAR_PRIOR));
      card.add(ForestFeature.CONTEXT, tally.similarity * tokens.length);
    }
    float tiered = sample.borrowed() == 0 ? share : sample.share(option);
    card.addLog(
        ForestFeature.SELECTION, (tiered < 1 ? tiered : 1) * (1 - DISCOUNT / option.count()));
    card.add(ForestFeature.RARITY, 1f / option.count());
    card.add(ForestFeature.WORD_TRANSLATION, option.forwardWeight());
    card.add(ForestFeature.INVERSE_WORD_TRANSLATION, option.backwardWeight());
    if (tally.correctedAt > 0) {
      addCorrection(card, tally);
    }
    if (sample.borrowed() > 0 || option.borrowed() > 0) {
      addTier(card, tally);
    }
  }

  /** The ratio of a translation's smoothed share in some context to its share overall. */
  private static float lift(float count, float total, float share, float prior) {
    return (count / share + prior) / (total + prior);
  }

  private void addCorrection(Scorecard card, Tally tally) {
    int words = tokens.length;
    for (int symbol : tally.option.fragment().target()) {
      words += symbol >= 0 ? 1 : 0;
    }
    float latest = tally.correctedAt == latestCorrection ? tally.latestSimilarity : 0;
    card.add(
        ForestFeature.CORRECTION,
        Math.max(latest, OLDER_CORRECTION * tally.correctionSimilarity) * words);
  }

  private void addTier(Scorecard card, Tally tally) {
    Option option = tally.option;
    if (sample.borrowed() > 0) {
      card.addLog(
          ForestFeature.BACKGROUND_SELECTION,
          (option.borrowed() + 0.5f) / (sample.borrowed() + 0.5f));
      card.add(ForestFeature.OWN_RARITY, option.count() - option.borrowed() == 1 ? 1 : 0);
    }
    if (tally.cited().example().isBackground()) {
      card.add(ForestFeature.BORROWED, 1);
      card.addLog(ForestFeature.OVERRULED, 1f + sample.fragments() - sample.borrowed());
    } else if (option.borrowed() > 0) {
      card.add(ForestFeature.CONFIRMED, 1);
    }
  }
}
