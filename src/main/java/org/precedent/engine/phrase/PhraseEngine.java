package org.precedent.engine.phrase;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.precedent.corpus.Corpus;
import org.precedent.corpus.FragmentFinder;
import org.precedent.corpus.OuterGaps;
import org.precedent.corpus.Placement;
import org.precedent.corpus.Translations;
import org.precedent.lm.TargetModels;
import org.precedent.search.Engine;
import org.precedent.search.Hypergraph;
import org.precedent.search.Input;
import org.precedent.search.NgramFeature;
import org.precedent.search.NgramScorer;
import org.precedent.search.Node;
import org.precedent.search.Rule;
import org.precedent.search.RuleScorer;
import org.precedent.search.TargetWords;
import org.precedent.search.Weights;

/** Phrase-based translation (Koehn et al. 2003), with phrases sampled from the examples. */
public final class PhraseEngine implements Engine {
  /** The most hypotheses that a stack takes, unless another number is asked for. */
  public static final int DEFAULT_BEAM = 200;

  /** More targets are sampled than a span keeps, so that the whole model chooses among them. */
  private static final FragmentFinder.Limits LIMITS =
      new FragmentFinder.Limits(7, 0, 7, 7, 2, 300, 40);

  /** The default weights that differ where distance alone governs reordering. */
  private static final Map<String, Double> BY_DISTANCE =
      Map.of("distortion", -0.13, "rules", -0.4, "source-rarity", -0.6);

  private final FragmentFinder finder;
  private final RuleScorer ruleScorer;
  private final boolean lexicalised;
  private final int beam;

  /**
   * Makes the engine.
   *
   * @param lexicalised whether phrases have reordering models, as in Moses, or none, as in Pharaoh
   * @param beam the most hypotheses that a stack takes
   */
  public PhraseEngine(Corpus corpus, TargetModels models, boolean lexicalised, int beam) {
    this.lexicalised = lexicalised;
    this.beam = beam;
    finder =
        lexicalised
            ? new FragmentFinder(corpus, LIMITS, "orientation", Orientation::describe)
            : new FragmentFinder(corpus, LIMITS);
    ruleScorer =
        new RuleScorer(
            PhraseFeature::valueOf, corpus, new TargetWords(corpus.vocabulary(), models));
  }

  @Override
  public Weights defaults() {
    PhraseFeature[] features = PhraseFeature.values();
    return lexicalised
        ? Weights.defaults(features)
        : Weights.defaults(Arrays.copyOf(features, PhraseFeature.WITHOUT_ORIENTATIONS))
            .with(BY_DISTANCE);
  }

  @Override
  public Hypergraph build(Input input, Weights weights) {
    List<NgramFeature> ngrams = ruleScorer.ngrams(input, weights);
    NgramScorer scorer = new NgramScorer(ngrams);
    Transitions transitions = new Transitions(input.size(), weights, lexicalised);
    State complete =
        new StackSearch(options(input, weights, scorer), transitions, scorer, beam).search();
    Node goal = new Lattice(input.size(), weights, transitions).goal(complete);
    // No node has more edges than a stack took cells, so the shared search prunes none of them.
    return new Hypergraph(goal, weights, ngrams, List.of(), beam);
  }

  PhraseOptions options(Input input, Weights weights, NgramScorer scorer) {
    PhraseOptions options = new PhraseOptions(input.size(), weights, scorer);
    for (Placement placement : finder.placements(input.words())) {
      Translations sample = placement.translations(OuterGaps.NEITHER);
      List<Rule> rules = ruleScorer.rules(sample, placement.tokens(), input);
      List<Reordering> models = lexicalised ? Reordering.of(sample) : List.of();
      for (int index = 0; index < rules.size(); index++) {
        Reordering model = lexicalised ? models.get(index) : Reordering.NONE;
        options.add(placement.first(), placement.end(), rules.get(index), model);
      }
    }
    for (Input.Entry entry : input.entries()) {
      Rule rule = ruleScorer.rule(entry, input);
      options.add(entry.from(), entry.to(), rule, Reordering.UNSEEN);
    }
    return options;
  }
}
