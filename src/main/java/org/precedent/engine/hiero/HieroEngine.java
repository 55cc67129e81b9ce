package org.precedent.engine.hiero;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.precedent.corpus.Corpus;
import org.precedent.corpus.FragmentFinder;
import org.precedent.corpus.OuterGaps;
import org.precedent.corpus.Placement;
import org.precedent.corpus.Translations;
import org.precedent.lm.TargetModels;
import org.precedent.search.Chart;
import org.precedent.search.Choices;
import org.precedent.search.Engine;
import org.precedent.search.Hypergraph;
import org.precedent.search.Input;
import org.precedent.search.RuleScorer;
import org.precedent.search.TargetWords;
import org.precedent.search.Weights;

/**
 * Chiang's synchronous grammar with one non-terminal, whose rules are sampled from the examples.
 */
public final class HieroEngine implements Engine {
  /** Chiang's: spans of 10 words, and 5 symbols in a rule with slots, of which there are 2. */
  static final FragmentFinder.Limits LIMITS = new FragmentFinder.Limits(10, 2, 5, 10, 2, 300, 20);

  private static final int BEAM = 100;
  private static final String NON_TERMINAL = "X";
  private static final float[] GLUE = HieroFeature.GLUE.vector(1);

  /** The default weights that differ where there is no partition model. */
  private static final Map<String, Double> UNPARTITIONED = Map.of("partition", 0.0, "rules", -0.45);

  private final FragmentFinder finder;
  private final RuleScorer ruleScorer;
  private final @Nullable PartitionModel partition;

  /** Without a {@code partition} model this is Chiang's system, and it ignores the input's tree. */
  public HieroEngine(Corpus corpus, TargetModels models, @Nullable PartitionModel partition) {
    this.partition = partition;
    finder = new FragmentFinder(corpus, LIMITS);
    ruleScorer =
        new RuleScorer(HieroFeature::valueOf, corpus, new TargetWords(corpus.vocabulary(), models));
  }

  @Override
  public Weights defaults() {
    Weights weights = Weights.defaults(HieroFeature.values());
    return partition == null ? weights.with(UNPARTITIONED) : weights;
  }

  @Override
  public Hypergraph build(Input input, Weights weights) {
    Spans spans = new Spans(input);
    for (Placement placement : finder.placements(input.words())) {
      for (OuterGaps outer : OuterGaps.values()) {
        addRules(placement, outer, placement.translations(outer), spans, weights);
      }
    }
    for (Input.Entry entry : input.entries()) {
      Choices choices = new Choices(ruleScorer.rule(entry, input), weights);
      spans.add(choices, entry.from(), entry.to());
    }
    return new Hypergraph(
        spans.chart.glue(weights, (from, to) -> GLUE),
        weights,
        ruleScorer.ngrams(input, weights),
        List.of(),
        BEAM);
  }

  private void addRules(
      Placement placement, OuterGaps outer, Translations sample, Spans spans, Weights weights) {
    Input input = spans.input;
    if (sample.options().isEmpty()
        || (outer.leading() && placement.first() == 0)
        || (outer.trailing() && placement.end() == input.size())) {
      return;
    }
    Choices choices =
        new Choices(ruleScorer.rules(sample, placement.tokens(), input), weights, LIMITS.options());
    placement.forEachSpan(
        outer, input.size(), LIMITS.span(), (from, to, gaps) -> spans.add(choices, from, to, gaps));
  }

  /** The chart of one input, which gives every rule the features of its span. */
  private final class Spans {
    final Input input;
    final Chart chart;
    private final HeadSequences heads;
    private final float[][] @Nullable [] features;

    Spans(Input input) {
      this.input = input;
      chart = new Chart(input.size(), (from, to) -> NON_TERMINAL);
      heads = new HeadSequences(input.tree());
      features = new float[input.size()][input.size() + 1][];
    }

    void add(Choices choices, int from, int to, int... gaps) {
      float[] ofSpan = features[from][to];
      if (ofSpan == null) {
        ofSpan =
            HieroFeature.PARTITION.vector(
                partition == null ? 0 : partition.logProbability(heads.of(from, to)));
        features[from][to] = ofSpan;
      }
      chart.node(from, to).add(choices, ofSpan, chart.nodes(gaps));
    }
  }
}
