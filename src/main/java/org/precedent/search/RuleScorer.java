package org.precedent.search;

import java.util.ArrayList;
import java.util.List;
import org.precedent.corpus.Translations;
import org.precedent.text.Token;

/**
 * Gives rules the features that phrase-based and hierarchical translation share (Koehn et al. 2003,
 * Chiang 2007). Each component but the last names the dimension of an engine's vector that it
 * fills.
 *
 * @param translation the log probability of the target given the source
 * @param inverseTranslation the log probability of the source given the target
 * @param lexical the log lexical weight of the target given the source
 * @param inverseLexical the log lexical weight of the source given the target
 * @param rules counts rules
 * @param words counts target words
 * @param copied counts words that are copied, other than placeholders and the like
 * @param dictionary counts dictionary entries, each with the log of its rank added
 * @param size the length of the vectors, which is enough for all of these
 */
public record RuleScorer(
    Feature translation,
    Feature inverseTranslation,
    Feature lexical,
    Feature inverseLexical,
    Feature rules,
    Feature words,
    Feature copied,
    Feature dictionary,
    int size) {

  /**
   * Absolute discounting. Most pairs are seen once, and their relative frequency of 1 would make
   * long pieces look certain.
   */
  private static final float DISCOUNT = Float.parseFloat(System.getProperty("b.discount", "0.8"));

  private static final boolean COHERENT = Boolean.getBoolean("b.coherent");

  /** A rule for each option, in their order, where the source's words stand at {@code tokens}. */
  public List<Rule> rules(Translations translations, int[] tokens, Input input) {
    List<Rule> scored = new ArrayList<>(translations.options().size());
    for (Translations.Option option : translations.options()) {
      float count = option.count() - DISCOUNT;
      // The target is counted in the whole corpus, so the sample's count is scaled up to match.
      float inCorpus = option.count() * translations.scale();
      float[] features = new float[size];
      features[translation.ordinal()] =
          (float)
              Math.log(
                  count
                      / Math.max(
                          translations.fragments(), COHERENT ? translations.occurrences() : 0));
      features[inverseTranslation.ordinal()] =
          (float) Math.log(count * translations.scale() / Math.max(inCorpus, option.targetCount()));
      features[lexical.ordinal()] = option.forwardWeight();
      features[inverseLexical.ordinal()] = option.backwardWeight();
      scored.add(counted(Rule.of(option.fragment(), tokens, input, features)));
    }
    return scored;
  }

  /** The rule of a copy, or of a dictionary's or glossary's entry. */
  public Rule rule(Input.Entry entry, Input input) {
    float[] features = new float[size];
    if (entry.kind() == Citation.Kind.DICTIONARY) {
      features[dictionary.ordinal()] = 1 + (float) Math.log1p(entry.rank()) / 4;
    } else if (entry.kind() == Citation.Kind.COPIED
        && input.sentence().token(entry.from()).kind() != Token.Kind.PROTECTED) {
      features[copied.ordinal()] = 1;
    }
    return counted(input.rule(entry, features));
  }

  private Rule counted(Rule rule) {
    rule.features[rules.ordinal()] = 1;
    for (int symbol : rule.target) {
      rule.features[words.ordinal()] += symbol >= 0 ? 1 : 0;
    }
    return rule;
  }
}
