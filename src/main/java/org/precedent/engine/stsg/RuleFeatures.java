package org.precedent.engine.stsg;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.precedent.corpus.Fragment;
import org.precedent.corpus.Layout;
import org.precedent.corpus.Vocabulary;
import org.precedent.lm.TargetModels;

/** Computes the features of a rule that depend on no input. */
record RuleFeatures(Vocabulary vocabulary, boolean strict) {
  /** Is taken off the sightings of a soft rule, since most are seen once and once says little. */
  private static final double DISCOUNT = 0.5;

  /**
   * The features of a fragment that was seen so many times.
   *
   * @param forward its relative frequency given the source
   * @param backward its relative frequency given the target
   */
  float[] of(Fragment fragment, int sightings, double forward, double backward) {
    float[] features = new float[StsgFeature.COUNT];
    double kept = strict ? 1 : 1 - DISCOUNT / sightings;
    StsgFeature.SELECTION.add(features, Math.log(forward * kept));
    StsgFeature.INVERSE_SELECTION.add(features, Math.log(Math.min(1, backward) * kept));
    StsgFeature.WORD_TRANSLATION.add(features, fragment.forwardWeight());
    StsgFeature.INVERSE_WORD_TRANSLATION.add(features, fragment.backwardWeight());
    StsgFeature.RULES.add(features, 1);
    addLength(features, fragment.target(), vocabulary::word);
    if (!strict) {
      StsgFeature.RARITY.add(features, 1.0 / sightings);
      addShape(features, fragment);
    }
    return features;
  }

  private static void addShape(float[] features, Fragment fragment) {
    Layout layout = fragment.layout();
    int[] words = layout.translations();
    StsgFeature.BARE_RULES.add(features, words.length == 0 ? 1 : 0);
    StsgFeature.DROPPED.add(features, (double) Arrays.stream(words).filter(w -> w < 0).count());
    StsgFeature.INSERTED.add(features, layout.inserted());
    StsgFeature.SLOTS.add(
        features, (double) Arrays.stream(fragment.target()).filter(symbol -> symbol < 0).count());
    StsgFeature.REORDERINGS.add(features, layout.gapSwaps().length > 0 ? 1 : 0);
  }

  static void addLength(float[] features, int[] target, IntFunction<String> words) {
    for (int symbol : target) {
      if (symbol >= 0) {
        StsgFeature.WORDS.add(features, 1);
        StsgFeature.CHARACTERS.add(features, TargetModels.characters(words.apply(symbol)).size());
      }
    }
  }
}
