package org.precedent.engine.forest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.precedent.corpus.Layout;
import org.precedent.corpus.TargetCounts;
import org.precedent.engine.forest.Evidence.Tally;
import org.precedent.search.Choices;
import org.precedent.search.Citation;
import org.precedent.search.Input;
import org.precedent.search.Rule;
import org.precedent.search.Weights;

/**
 * Turns what the examples did with a source into rules for one input. Every kind of piece gets the
 * same features, so that they compete on equal terms. Targets are ranked by their counts first,
 * which is quick, and the words are read only of those that can still catch up.
 */
final class PieceScorer {
  /** The most rules of a source. */
  private static final int RULES = 6;

  /** The share of the rule margin by which a target's counts may trail, for it to be read. */
  private static final float COUNT_SHARE = 0.85f;

  private final Input input;
  private final Weights weights;
  private final TargetCounts targetCounts;
  private final Predictions predictions;
  private final Fidelity fidelity;
  private final MeaningRule meaning;
  private final Scorecard sums;

  /** See {@link Breadth#ruleMargin}. */
  private final float margin;

  PieceScorer(
      Input input,
      Weights weights,
      TargetCounts targetCounts,
      Predictions predictions,
      Fidelity fidelity,
      MeaningRule meaning,
      float margin) {
    this.margin = margin;
    this.input = input;
    this.weights = weights;
    this.targetCounts = targetCounts;
    this.predictions = predictions;
    this.fidelity = fidelity;
    this.meaning = meaning;
    sums = new Scorecard(weights, null);
  }

  /** A rule whose features and citation are made only if it ends up in a result. */
  private final class Piece implements Rule.Details {
    private final Evidence evidence;
    private final Tally tally;

    Piece(Evidence evidence, Tally tally) {
      this.evidence = evidence;
      this.tally = tally;
    }

    @Override
    public float[] features() {
      float[] values = new float[ForestFeature.OF_A_PIECE];
      Scorecard card = new Scorecard(weights, values);
      evidence.addShared(card);
      evidence.addCounts(card, tally);
      addWords(card, evidence, tally);
      return values;
    }

    @Override
    public Citation citation() {
      return Citation.of(tally.cited(), evidence.tokens, input);
    }
  }

  /** The best rules; none if the evidence holds no translation that keeps the meaning. */
  List<Pieces> pieces(Evidence evidence) {
    Tally[] ranked = new Tally[evidence.tallies.size()];
    for (int index = 0; index < ranked.length; index++) {
      Tally tally = evidence.tallies.get(index);
      evidence.addCounts(sums, tally);
      tally.score = sums.take();
      insert(tally, ranked, index);
    }
    int kept = 0;
    float best = Float.NEGATIVE_INFINITY;
    float floor = Float.NEGATIVE_INFINITY;
    for (int index = 0; index < ranked.length && ranked[index].score >= floor; index++) {
      Tally tally = ranked[index];
      if (meaning.allows(tally, evidence.tokens)) {
        addWords(sums, evidence, tally);
        float counted = tally.score;
        tally.score += sums.take();
        if (tally.score > best) {
          best = tally.score;
          floor = counted - COUNT_SHARE * margin;
        }
        insert(tally, ranked, kept++);
      }
    }
    kept = Math.min(kept, RULES);
    while (kept > 0 && ranked[kept - 1].score < best - margin) {
      kept--;
    }
    return group(evidence, ranked, kept);
  }

  /** Adds a tally to the first {@code size} of an array, which are sorted by falling score. */
  private static void insert(Tally tally, Tally[] sorted, int size) {
    int at = size;
    for (; at > 0 && sorted[at - 1].score < tally.score; at--) {
      sorted[at] = sorted[at - 1];
    }
    sorted[at] = tally;
  }

  private static Layout layout(Tally tally) {
    return tally.option.fragment().layout();
  }

  /** Adds the features that come from a target's words. */
  private void addWords(Scorecard card, Evidence evidence, Tally tally) {
    Layout layout = layout(tally);
    int[] tokens = evidence.tokens;
    if (card.heeds(ForestFeature.INVERSE_SELECTION)) {
      float inCorpus = (tally.option.count() - Evidence.DISCOUNT) * evidence.sample.scale();
      float ofTarget = Math.max(inCorpus, targetCounts.of(tally.option.fragment()));
      card.addLog(ForestFeature.INVERSE_SELECTION, inCorpus / ofTarget);
    }
    boolean hasSlots = false;
    for (int symbol : layout.target()) {
      hasSlots |= symbol < 0;
    }
    card.add(ForestFeature.SINGLE_WORDS, !hasSlots && tokens.length == 1 ? 1 : 0);
    card.add(ForestFeature.INSERTED, layout.inserted());
    card.add(ForestFeature.REORDERINGS, layout.gapSwaps().length > 0 ? 1 : 0);
    predictions.add(card, layout, tokens);
    fidelity.add(card, layout, tokens);
    if (tokens.length > 0 && card.heeds(ForestFeature.STRANDED)) {
      fidelity.addStranded(card, tally.option);
    }
  }

  /** The first {@code count} tallies as rules, in groups that order the gaps alike. */
  private List<Pieces> group(Evidence evidence, Tally[] ranked, int count) {
    evidence.addShared(sums);
    float shared = sums.take();
    List<Pieces> groups = new ArrayList<>(2);
    for (int left = count; left > 0; ) {
      int[] swaps = layout(ranked[0]).gapSwaps();
      Rule[] rules = new Rule[left];
      int others = 0;
      for (int index = 0; index < left; index++) {
        Tally tally = ranked[index];
        if (Arrays.equals(layout(tally).gapSwaps(), swaps)) {
          rules[index - others] =
              new Rule(layout(tally).target(), shared + tally.score, new Piece(evidence, tally));
        } else {
          ranked[others++] = tally;
        }
      }
      Choices choices = new Choices(others == 0 ? rules : Arrays.copyOf(rules, left - others));
      groups.add(new Pieces(choices, evidence.tokens, swaps));
      left = others;
    }
    return groups;
  }
}
