package org.precedent.engine.forest;

import java.util.function.IntFunction;
import org.precedent.context.FormModel;
import org.precedent.lm.LanguageModel;
import org.precedent.search.NgramFeature;

/**
 * Scores how the ending of each target word agrees with the word before it, by the {@link
 * FormModel}. A state is the last word's id, and 0 is no word's.
 *
 * @param forms gives the form of a word's id
 */
record Agreement(FormModel model, IntFunction<FormModel.Form> forms, float weight)
    implements NgramFeature {
  private static final int START = Integer.MAX_VALUE;

  @Override
  public int begin() {
    return START;
  }

  @Override
  public long step(int state, int word) {
    return LanguageModel.pack(weight * score(state, forms.apply(word)), word);
  }

  @Override
  public float end(int state) {
    return weight * score(state, FormModel.Form.EDGE);
  }

  private float score(int state, FormModel.Form next) {
    return state == 0
        ? 0
        : model.agreement(state == START ? FormModel.Form.EDGE : forms.apply(state), next);
  }

  @Override
  public int length(int state) {
    return state == 0 ? 0 : 1;
  }

  @Override
  public int units(int word) {
    return 1;
  }

  @Override
  public void addTo(float[] features, int[] words) {
    int state = START;
    for (int word : words) {
      ForestFeature.AGREEMENT.add(features, score(state, forms.apply(word)));
      state = word;
    }
    ForestFeature.AGREEMENT.add(features, score(state, FormModel.Form.EDGE));
  }
}
