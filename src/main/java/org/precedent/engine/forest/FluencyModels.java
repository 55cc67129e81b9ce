package org.precedent.engine.forest;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.precedent.search.Feature;
import org.precedent.search.Input;
import org.precedent.search.LanguageModelFeature;
import org.precedent.search.NgramFeature;
import org.precedent.search.TargetWords;
import org.precedent.search.Weights;

/**
 * The language models of the team and of its background, as features. Threads may share it.
 *
 * @param background null in a store without one
 */
record FluencyModels(TargetWords own, @Nullable TargetWords background) {
  /** The features for one input. */
  List<NgramFeature> features(Input input, Weights weights) {
    TargetWords borrowed = background == null ? own : background;
    List<NgramFeature> features = new ArrayList<>();
    features.add(
        blend(
            own.wordModel(input, ForestFeature.WORD_MODEL, weights),
            borrowed.wordModel(input, ForestFeature.BACKGROUND_WORD_MODEL, weights),
            ForestFeature.MIXED_WORD_MODEL,
            weights));
    if (own.hasCharacters()) {
      features.add(
          blend(
              own.characterModel(input, ForestFeature.CHARACTER_MODEL, weights),
              borrowed.characterModel(input, ForestFeature.BACKGROUND_CHARACTER_MODEL, weights),
              ForestFeature.MIXED_CHARACTER_MODEL,
              weights));
    }
    own.endingModel(input, ForestFeature.ENDING_MODEL, weights)
        .ifPresent(
            endings ->
                features.add(
                    blend(
                        endings,
                        borrowed
                            .endingModel(input, ForestFeature.BACKGROUND_ENDING_MODEL, weights)
                            .orElse(endings),
                        ForestFeature.MIXED_ENDING_MODEL,
                        weights)));
    return features;
  }

  private NgramFeature blend(
      LanguageModelFeature ofOwn,
      LanguageModelFeature ofBackground,
      Feature mixture,
      Weights weights) {
    return background == null
        ? ofOwn
        : new BlendedModel(ofOwn, ofBackground, mixture, weights.of(mixture));
  }
}
