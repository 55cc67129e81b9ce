package org.precedent.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.precedent.corpus.Corpus;
import org.precedent.corpus.Layout;
import org.precedent.corpus.TargetCounts;
import org.precedent.corpus.Translations;
import org.precedent.text.Token;

/**
 * The features that phrase-based and hierarchical translation share (Koehn et al. 2003, Chiang
 * 2007). It is safe for any number of threads.
 */
public final class RuleScorer {
  /**
   * Absolute discounting. Most pairs are seen once, and their relative frequency of 1 would make
   * long pieces look certain.
   */
  private static final float DISCOUNT = 0.8f;

  /** An engine's features include one of each of these names. */
  private enum Shared {
    /** The log probability of the target given the source. */
    TRANSLATION,
    /** The log probability of the source given the target. */
    INVERSE_TRANSLATION,
    /** The log lexical weight of the target given the source. */
    LEXICAL,
    /** The log lexical weight of the source given the target. */
    INVERSE_LEXICAL,
    /** One over the number of times that the rule was seen. */
    RARITY,
    /** One over the number of times that its source was seen. */
    SOURCE_RARITY,
    /** The log of how many rules an occurrence of the source gives on average. */
    COHERENCE,
    /** Source words without a link. */
    DROPPED,
    /** Target words without a link. */
    INSERTED,
    RULES,
    WORDS,
    /** The target's length as the character model counts it. */
    CHARACTERS,
    /** Words that are copied, other than placeholders and the like. */
    COPIED,
    /** Dictionary entries, each with a share of the log of its rank added. */
    DICTIONARY,
    /**
     * Copies of a word that the dictionary translates. The language models favour one unknown unit
     * over several rare characters, and tuning without a dictionary leaves this weight alone.
     */
    DICTIONARY_IGNORED,
    LANGUAGE_MODEL,
    CHARACTER_MODEL
  }

  private final Feature[] features;
  private final int size;
  private final TargetWords targetWords;
  private final TargetCounts targetCounts;

  /** {@code byName} is the {@code valueOf} of an engine's features. */
  public RuleScorer(Function<String, Feature> byName, Corpus corpus, TargetWords targetWords) {
    targetCounts = new TargetCounts(corpus);
    this.targetWords = targetWords;
    features = Arrays.stream(Shared.values()).map(Shared::name).map(byName).toArray(Feature[]::new);
    size = 1 + Arrays.stream(features).mapToInt(Feature::ordinal).max().orElseThrow();
  }

  /** The two language models. */
  public List<NgramFeature> ngrams(Input input, Weights weights) {
    return List.of(
        targetWords.wordModel(input, features[Shared.LANGUAGE_MODEL.ordinal()], weights),
        targetWords.characterModel(input, features[Shared.CHARACTER_MODEL.ordinal()], weights));
  }

  /** A rule for each option, in their order, where the source's words stand at {@code tokens}. */
  public List<Rule> rules(Translations sample, int[] tokens, Input input) {
    List<Rule> rules = new ArrayList<>(sample.options().size());
    for (Translations.Option option : sample.options()) {
      rules.add(counted(Rule.of(option.fragment(), tokens, input, values(option, sample)), input));
    }
    return rules;
  }

  private float[] values(Translations.Option option, Translations sample) {
    float[] values = new float[size];
    float count = option.count() - DISCOUNT;
    // The target is counted in the whole corpus, so the sample's count is scaled up to match.
    float ofTarget = Math.max(option.count(), targetCounts.of(option.fragment()) / sample.scale());
    add(values, Shared.TRANSLATION, Math.log(count / sample.fragments()));
    add(values, Shared.INVERSE_TRANSLATION, Math.log(count / ofTarget));
    add(values, Shared.LEXICAL, option.forwardWeight());
    add(values, Shared.INVERSE_LEXICAL, option.backwardWeight());
    add(values, Shared.RARITY, 1.0 / option.count());
    add(values, Shared.SOURCE_RARITY, 1.0 / sample.occurrences());
    add(values, Shared.COHERENCE, Math.log((double) sample.fragments() / sample.occurrences()));
    Layout layout = option.fragment().layout();
    for (int translation : layout.translations()) {
      add(values, Shared.DROPPED, translation < 0 ? 1 : 0);
    }
    add(values, Shared.INSERTED, layout.inserted());
    return values;
  }

  /** The rule of a copy, or of a dictionary's or glossary's entry. */
  public Rule rule(Input.Entry entry, Input input) {
    float[] values = new float[size];
    if (entry.kind() == Citation.Kind.DICTIONARY) {
      add(values, Shared.DICTIONARY, 1 + entry.logRank() / 4);
    } else if (entry.kind() == Citation.Kind.COPIED
        && input.sentence().token(entry.from()).kind() != Token.Kind.PROTECTED) {
      add(values, Shared.COPIED, 1);
      add(values, Shared.DICTIONARY_IGNORED, input.isInDictionary(entry.from()) ? 1 : 0);
    }
    return counted(input.rule(entry, values), input);
  }

  private Rule counted(Rule rule, Input input) {
    add(rule.features(), Shared.RULES, 1);
    for (int symbol : rule.target) {
      if (symbol >= 0) {
        add(rule.features(), Shared.WORDS, 1);
        add(
            rule.features(),
            Shared.CHARACTERS,
            targetWords.spelling(symbol, input).characters().length);
      }
    }
    return rule;
  }

  private void add(float[] values, Shared feature, double value) {
    values[features[feature.ordinal()].ordinal()] += (float) value;
  }
}
