package org.precedent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.precedent.decoding.Result;
import org.precedent.search.Citation;
import org.precedent.search.Derivation;
import org.precedent.search.Weights;
import org.precedent.text.OutputWord;
import org.precedent.text.Sentence;

/** Writes a derivation as {@link Step}s. */
record Steps(Sentence sentence, Weights weights) {
  static List<Step> of(Result.Built result, Weights weights) {
    List<Step> steps = new ArrayList<>();
    for (int part = 0; part < result.parts().size(); part++) {
      new Steps(result.parts().get(part).sentence(), weights)
          .addTop(result.derivation(part), steps);
    }
    return steps;
  }

  /** The glue that only strings the topmost rules together is not worth showing. */
  private void addTop(Derivation derivation, List<Step> steps) {
    if (derivation.rule().citation().kind() == Citation.Kind.GLUE
        && derivation.node().label().isEmpty()) {
      derivation.children().forEach(child -> addTop(child, steps));
    } else {
      steps.add(step(derivation));
    }
  }

  private Step step(Derivation derivation) {
    Citation citation = derivation.rule().citation();
    Map<String, Double> features =
        weights.label(Arrays.copyOf(derivation.rule().features(), weights.size()));
    features.values().removeIf(value -> value == 0);
    return new Step(
        derivation.node().label(),
        sentence.token(derivation.node().from()).start(),
        sentence.token(derivation.node().to() - 1).end(),
        source(derivation),
        target(derivation),
        citation.kind().name().toLowerCase(Locale.ROOT),
        citation.example(),
        features,
        derivation.children().stream().map(this::step).toList());
  }

  private String source(Derivation derivation) {
    Map<Integer, String> byToken = new TreeMap<>();
    for (int slot = 0; slot < derivation.children().size(); slot++) {
      byToken.put(derivation.children().get(slot).node().from(), slot(slot));
    }
    for (int token : derivation.rule().citation().tokens()) {
      byToken.put(token, sentence.token(token).surface());
    }
    return String.join(" ", byToken.values());
  }

  private String target(Derivation derivation) {
    StringJoiner target = new StringJoiner(" ");
    int index = 0;
    for (int symbol : derivation.rule().target()) {
      target.add(
          symbol < 0 ? slot(~symbol) : surface(derivation.rule().citation().words().get(index++)));
    }
    return target.toString();
  }

  private String surface(OutputWord word) {
    return word.copiedFrom() < 0 ? word.surface() : sentence.token(word.copiedFrom()).surface();
  }

  private static String slot(int number) {
    return "[" + (number + 1) + "]";
  }
}
