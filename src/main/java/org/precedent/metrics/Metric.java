package org.precedent.metrics;

import java.util.List;
import java.util.stream.IntStream;
import org.precedent.text.Language;

/**
 * A measure of translation quality, prepared for the references of one test set. Implementations
 * are immutable and safe for any number of threads.
 */
public interface Metric {
  /**
   * BLEU, chrF and NIST, in that order.
   *
   * @param references for each sentence, its one or more reference translations
   */
  static List<Metric> standard(Language language, List<List<String>> references) {
    return List.of(
        new Bleu(language, references), new Chrf(references), new Nist(language, references));
  }

  /** The name as papers print it. */
  String name();

  /** The settings that a score depends on. Only scores with equal signatures are comparable. */
  String signature();

  /** How many decimals a score is usually printed with. */
  default int decimals() {
    return 2;
  }

  /** The counts of one translation. Those of a corpus are the sum of those of its sentences. */
  double[] counts(int sentence, String hypothesis);

  /** The score of summed counts. Higher is better. */
  double score(double[] counts);

  /** The counts of each translation of the test set. */
  default List<double[]> countEach(List<String> hypotheses) {
    return IntStream.range(0, hypotheses.size())
        .mapToObj(sentence -> counts(sentence, hypotheses.get(sentence)))
        .toList();
  }

  /** The score of the sentences with these counts together; 0 if there are none. */
  default double scoreSum(List<double[]> sentences) {
    if (sentences.isEmpty()) {
      return 0;
    }
    double[] sum = new double[sentences.get(0).length];
    for (double[] counts : sentences) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] += counts[i];
      }
    }
    return score(sum);
  }

  /** The score of a translation of the whole test set. */
  default double corpusScore(List<String> hypotheses) {
    return scoreSum(countEach(hypotheses));
  }
}
