package org.precedent.engine.phrase;

import java.util.ArrayList;
import java.util.List;
import org.precedent.corpus.Translations;

/**
 * A phrase pair's lexicalised reordering model (Tillmann 2004, Koehn et al. 2005): the log
 * probability of each {@link Orientation}, by ordinal.
 *
 * @param previous toward the phrase before it in the target
 * @param next toward the phrase after it
 */
record Reordering(float[] previous, float[] next) {
  /** Scores nothing. */
  static final Reordering NONE =
      new Reordering(new float[Orientation.COUNT], new float[Orientation.COUNT]);

  /** What is expected of a phrase of which nothing is known. */
  private static final float[] PRIOR = {0.6f, 0.1f, 0.3f};

  /** How many sightings weigh as much as the distribution that they are smoothed toward. */
  private static final float SMOOTHING = 1.5f;

  /** The model of a phrase that comes from no example. */
  static final Reordering UNSEEN = new Reordering(logs(PRIOR), logs(PRIOR));

  /**
   * The model of each option of a sample that {@link Orientation#describe} described. An option's
   * counts are smoothed toward those of all translations of its source.
   */
  static List<Reordering> of(Translations sample) {
    float[][] previous = estimate(sample, 0);
    float[][] next = estimate(sample, 1);
    List<Reordering> models = new ArrayList<>(previous.length);
    for (int option = 0; option < previous.length; option++) {
      models.add(new Reordering(previous[option], next[option]));
    }
    return models;
  }

  private static float[][] estimate(Translations sample, int column) {
    float[][] byOption = new float[sample.options().size()][Orientation.COUNT];
    float[] overall = new float[Orientation.COUNT];
    for (int fragment = 0; fragment < sample.fragments(); fragment++) {
      int orientation = Translations.column(sample.contextOf(fragment), column);
      overall[orientation]++;
      if (sample.optionOf(fragment) >= 0) {
        byOption[sample.optionOf(fragment)][orientation]++;
      }
    }
    float[] ofSource = smoothed(overall, PRIOR);
    for (int option = 0; option < byOption.length; option++) {
      byOption[option] = logs(smoothed(byOption[option], ofSource));
    }
    return byOption;
  }

  private static float[] smoothed(float[] counts, float[] prior) {
    float total = SMOOTHING;
    for (float count : counts) {
      total += count;
    }
    float[] probabilities = new float[counts.length];
    for (int index = 0; index < counts.length; index++) {
      probabilities[index] = (counts[index] + SMOOTHING * prior[index]) / total;
    }
    return probabilities;
  }

  private static float[] logs(float[] probabilities) {
    float[] logs = new float[probabilities.length];
    for (int index = 0; index < logs.length; index++) {
      logs[index] = (float) Math.log(probabilities[index]);
    }
    return logs;
  }
}
