package org.precedent.engine.stsg;

import java.util.ArrayList;
import java.util.List;
import org.precedent.corpus.Translations;
import org.precedent.search.Choices;
import org.precedent.search.Citation;
import org.precedent.search.Input;
import org.precedent.search.Rule;
import org.precedent.search.Weights;

/**
 * The last resorts, which give every sentence a translation: a word as the examples link it, the
 * glossary, the dictionary, a copy, and the parts of a node in source order.
 */
record Fallbacks(RuleBook book, Input input, Weights weights) {
  /** Takes rules that translate tokens {@code from} to {@code to - 1} without a slot. */
  @FunctionalInterface
  interface Sink {
    void add(int from, int to, Choices choices);
  }

  /** Gives at least one translation of each token. */
  void addWords(Sink sink) {
    for (int token = 0; token < input.size(); token++) {
      Translations linked = book.ofWord(input.words()[token]);
      List<Rule> rules = new ArrayList<>();
      for (Translations.Option option : linked.options()) {
        double forward = (double) option.count() / linked.fragments();
        double backward =
            option.fragment().target().length == 0 ? 1 : Math.exp(option.backwardWeight());
        float[] features = book.features.of(option.fragment(), option.count(), forward, backward);
        StsgFeature.LOOSE_WORDS.add(features, 1);
        rules.add(Rule.of(option.fragment(), new int[] {token}, input, features));
      }
      if (!rules.isEmpty()) {
        sink.add(token, token + 1, new Choices(rules, weights, rules.size()));
      }
    }
    input.entries().forEach(entry -> sink.add(entry.from(), entry.to(), choices(entry)));
  }

  private Choices choices(Input.Entry entry) {
    float[] features = new float[StsgFeature.COUNT];
    Rule rule = input.rule(entry, features);
    RuleFeatures.addLength(features, rule.target(), input.vocabulary()::word);
    if (entry.kind() == Citation.Kind.DICTIONARY) {
      StsgFeature.DICTIONARY.add(features, 1);
      StsgFeature.DICTIONARY_RANK.add(features, entry.logRank());
    } else if (entry.kind() == Citation.Kind.COPIED && input.isTranslatable(entry.from())) {
      StsgFeature.COPIED.add(features, 1);
      StsgFeature.DICTIONARY_IGNORED.add(features, input.isInDictionary(entry.from()) ? 1 : 0);
    }
    return new Choices(rule, weights);
  }

  /** The rule that joins some parts in order. */
  Choices join(int parts) {
    return new Choices(Rule.glue(parts, StsgFeature.JOINS.once()), weights);
  }
}
