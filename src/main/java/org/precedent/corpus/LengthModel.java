package org.precedent.corpus;

import java.util.List;

/**
 * A normal distribution of target length given source length, in words.
 *
 * @param ratio the mean target words for each source word
 * @param variance of the target length around that mean
 */
public record LengthModel(float ratio, float variance) {
  static LengthModel fit(List<Example> examples) {
    double source = examples.stream().mapToInt(example -> example.source().size()).sum();
    double target = examples.stream().mapToInt(example -> example.target().size()).sum();
    double ratio = source == 0 ? 1 : target / source;
    double variance =
        examples.stream()
            .mapToDouble(e -> Math.pow(e.target().size() - ratio * e.source().size(), 2))
            .average()
            .orElse(1);
    return new LengthModel((float) ratio, (float) Math.max(1, variance));
  }

  public float logDensity(int sourceLength, int targetLength) {
    double error = targetLength - ratio * sourceLength;
    return (float) (-error * error / (2 * variance) - Math.log(2 * Math.PI * variance) / 2);
  }
}
