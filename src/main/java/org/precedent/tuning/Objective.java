package org.precedent.tuning;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.precedent.metrics.Bleu;
import org.precedent.metrics.Chrf;

/**
 * What tuning raises: BLEU, or a weighted geometric mean of BLEU and chrF. chrF gives credit for a
 * right stem with a wrong ending, and minds a lost word more than BLEU does.
 *
 * <p>A translation's counts are BLEU's, followed by chrF's.
 *
 * @param chrf null for BLEU alone
 */
public record Objective(Bleu bleu, @Nullable Chrf chrf) {
  /** The exponent of chrF in the mean. chrF moves less than BLEU, so it needs the larger one. */
  private static final double CHRF_SHARE = 0.7;

  int size() {
    return Bleu.COUNTS + (chrf == null ? 0 : Chrf.COUNTS);
  }

  double[] counts(int sentence, String text) {
    double[] counts = Arrays.copyOf(bleu.counts(sentence, text), size());
    if (chrf != null) {
      System.arraycopy(chrf.counts(sentence, text), 0, counts, Bleu.COUNTS, Chrf.COUNTS);
    }
    return counts;
  }

  /** The score of summed counts, from 0 to 100. */
  double score(double[] counts) {
    double ofBleu = bleu.score(counts);
    return chrf == null
        ? ofBleu
        : Math.pow(ofBleu, 1 - CHRF_SHARE) * Math.pow(chrf.score(tail(counts)), CHRF_SHARE);
  }

  double scoreSum(List<double[]> sentences) {
    double[] sum = new double[size()];
    sentences.forEach(counts -> Arrays.setAll(sum, index -> sum[index] + counts[index]));
    return score(sum);
  }

  /**
   * Turns log BLEU into the log of the score.
   *
   * @param worth holds the derivative of log BLEU by each count, and gets that of the result
   */
  double logScore(double logBleu, double[] counts, double[] worth) {
    if (chrf == null) {
      return logBleu;
    }
    double[] own = tail(counts);
    double logChrf = Math.log(chrf.score(own));
    Arrays.setAll(worth, index -> worth[index] * (1 - CHRF_SHARE));
    for (int index = 0; index < own.length; index++) {
      double step = own[index] * 1e-6;
      own[index] += step;
      worth[Bleu.COUNTS + index] = CHRF_SHARE * (Math.log(chrf.score(own)) - logChrf) / step;
      own[index] -= step;
    }
    return (1 - CHRF_SHARE) * logBleu + CHRF_SHARE * logChrf;
  }

  private static double[] tail(double[] counts) {
    return Arrays.copyOfRange(counts, Bleu.COUNTS, counts.length);
  }
}
