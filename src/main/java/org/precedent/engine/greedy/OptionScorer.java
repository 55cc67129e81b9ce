package org.precedent.engine.greedy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.precedent.context.SenseModel;
import org.precedent.context.Swaps;
import org.precedent.context.Tagged;
import org.precedent.corpus.Fragment;
import org.precedent.corpus.Layout;
import org.precedent.corpus.StoredExample;
import org.precedent.corpus.Vocabulary;
import org.precedent.engine.greedy.Homologues.Sighting;
import org.precedent.engine.greedy.Homologues.TargetString;
import org.precedent.engine.tsc.InputTree;
import org.precedent.engine.tsc.Markup;
import org.precedent.engine.tsc.TscLibrary;
import org.precedent.lexical.WordRole;
import org.precedent.search.Citation;
import org.precedent.search.Input;
import org.precedent.search.Rule;
import org.precedent.search.Weights;

/** Turns targets into rules for one input, with the features that depend on that input. */
final class OptionScorer {
  /** The feature of the team's sense model, and of the background's. */
  private static final GreedyFeature[] SENSES = {
    GreedyFeature.SENSE, GreedyFeature.BACKGROUND_SENSE
  };

  /** A target word with this share of its links to a negation stands for it, linked or not. */
  private static final double NEGATES = 0.1;

  private final TscLibrary library;
  private final Fluency fluency;
  private final InputTree tree;
  private final Input input;
  private final Weights weights;
  private final WordBag bag;
  private final Markup markup;
  private final Votes votes = new Votes();
  private final Swaps swaps;
  private final float[] presence;

  /** By sense model, then by token. */
  private final SenseModel.Lifts[][] lifts;

  /** By token: the feature of leaving it untranslated. */
  private final GreedyFeature[] omissions;

  OptionScorer(
      TscLibrary library,
      Fluency fluency,
      List<SenseModel> senses,
      InputTree tree,
      Weights weights) {
    this.library = library;
    this.fluency = fluency;
    this.tree = tree;
    this.weights = weights;
    input = tree.input;
    bag = WordBag.of(input.words());
    markup = new Markup(input.sentence());
    Tagged tagged = new Tagged(input.sentence(), input.tree());
    swaps = library.contextModels.order().swaps(tagged);
    presence = library.contextModels.presence().logOdds(tagged);
    lifts = new SenseModel.Lifts[senses.size()][input.size()];
    omissions = new GreedyFeature[input.size()];
    for (int token = 0; token < input.size(); token++) {
      String word = input.sentence().token(token).word();
      for (int model = 0; model < lifts.length; model++) {
        lifts[model][token] = senses.get(model).lifts(tagged, token, word);
      }
      omissions[token] = omission(WordRole.of(input.sentence(), token, tree.tag(token)));
    }
  }

  private static GreedyFeature omission(WordRole role) {
    return switch (role) {
      case NEGATION -> GreedyFeature.DROPPED_NEGATION;
      case CODE -> GreedyFeature.DROPPED_CODE;
      case SYMBOL -> GreedyFeature.DROPPED_SYMBOL;
      case CONTENT -> GreedyFeature.DROPPED_CONTENT;
      case FUNCTION -> GreedyFeature.DROPPED_FUNCTION;
    };
  }

  private int tag(int token) {
    return token < 0 || token == input.size() ? Vocabulary.BOUNDARY : tree.tags[token];
  }

  /**
   * The targets of a TSC at its place in the input. Where the TSC parts a pair of tags, only those
   * that keep the source's order are given, so that the tags still enclose the same words.
   */
  List<Match.Option> options(Homologues homologues, Footprint footprint) {
    int partner = footprint.partner(tree.root());
    int word = partner < 0 ? Vocabulary.BOUNDARY : input.words()[partner];
    long sense = partner < 0 ? 0 : tree.sketch(partner);
    votes.count(homologues, Setting.of(footprint, word, sense, this::tag, bag));
    int[] tokens = footprint.tokens;
    int[] gaps = footprint.gaps();
    boolean mayReorder = markup.allows(footprint.from(), footprint.to(), gaps);
    List<Match.Option> options = new ArrayList<>(homologues.targets().length + 1);
    for (int number = 0; number < homologues.targets().length; number++) {
      TargetString target = homologues.targets()[number];
      Layout layout = target.layout();
      if (mayReorder || layout.wordSwaps().length + layout.gapSwaps().length == 0) {
        float[] features = Arrays.copyOf(target.features(), GreedyFeature.OF_A_RULE);
        votes.addTo(features, number, target.share(), tokens.length);
        addWords(features, target, tokens);
        addSwaps(features, layout.wordSwaps(), tokens, gaps);
        addSwaps(features, layout.gapSwaps(), tokens, gaps);
        int chosen = number;
        Rule rule = new Rule(target.symbols(), features, () -> cite(homologues, chosen, tokens));
        options.add(option(rule, target.fluency()));
      }
    }
    return options;
  }

  private void addWords(float[] features, TargetString target, int[] tokens) {
    for (int word = 0; word < tokens.length; word++) {
      int token = tokens[word];
      for (int model = 0; model < lifts.length; model++) {
        SENSES[model].add(features, lifts[model][token].of(target.senses()[word]));
      }
      if (target.layout().translations()[word] < 0) {
        boolean kept =
            omissions[token] == GreedyFeature.DROPPED_NEGATION && negates(target.symbols(), token);
        (kept ? GreedyFeature.DROPPED_FUNCTION : omissions[token]).add(features, 1);
      }
    }
    for (int column : target.commonCharacters()) {
      GreedyFeature.PRESENCE.add(features, presence[column]);
    }
  }

  private boolean negates(int[] target, int token) {
    for (int word : target) {
      if (word >= 0 && library.corpus.lexicon().backward(input.words()[token], word) >= NEGATES) {
        return true;
      }
    }
    return false;
  }

  private void addSwaps(float[] features, int[] pairs, int[] tokens, int[] gaps) {
    GreedyFeature.HEAD_ORDER.add(features, swaps.ofHeads(pairs, tokens, gaps));
    GreedyFeature.WORD_ORDER.add(features, swaps.ofOthers(pairs, tokens, gaps));
  }

  /** Cites the team's example of a target if it has one, and then the one most like the input. */
  private Citation cite(Homologues homologues, int target, int[] tokens) {
    Sighting nearest = homologues.sightings()[0];
    float best = -1;
    for (Sighting sighting : homologues.sightings()) {
      float merit = sighting.setting().sentence().cosine(bag) + (sighting.isBackground() ? 0 : 2);
      if (sighting.has(target) && merit > best) {
        best = merit;
        nearest = sighting;
      }
    }
    StoredExample example = library.corpus.at(nearest.example());
    Footprint footprint = Footprint.of(homologues.tree(), example.trees(), nearest.node());
    for (Fragment fragment : HomologueCounter.cut(example, footprint)) {
      if (fragment.translationKey() == homologues.targets()[target].key()) {
        return Citation.of(fragment, tokens, input);
      }
    }
    throw new IllegalStateException("example " + example.id() + " lacks a target that it gave");
  }

  /** Joins two children in source order. */
  Match.Option join() {
    float[] features = new float[GreedyFeature.OF_A_RULE];
    GreedyFeature.JOIN.add(features, 1);
    return option(Rule.glue(2, features), new float[0]);
  }

  /** A copy, or an entry of the dictionary or the glossary. */
  Match.Option option(Input.Entry entry) {
    float[] features = new float[GreedyFeature.OF_A_RULE];
    Rule rule = input.rule(entry, features);
    IntArrayList columns = HomologueCounter.addSpelling(features, rule.target(), library, input);
    for (int index = 0; index < columns.size(); index++) {
      GreedyFeature.PRESENCE.add(features, presence[columns.getInt(index)]);
    }
    if (entry.kind() == Citation.Kind.DICTIONARY) {
      GreedyFeature.DICTIONARY.add(features, 1);
      GreedyFeature.DICTIONARY_RANK.add(features, entry.logRank());
    } else if (entry.kind() == Citation.Kind.COPIED && input.isTranslatable(entry.from())) {
      boolean name = input.looksLikeName(entry.from());
      (name ? GreedyFeature.COPIED_NAME : GreedyFeature.COPIED).add(features, 1);
    }
    return option(rule, fluency.alone(rule.target(), input));
  }

  private Match.Option option(Rule rule, float[] logProbabilities) {
    float score = weights.dot(rule.features());
    return new Match.Option(rule, score, score + Fluency.score(logProbabilities, weights));
  }
}
