package org.precedent.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The named weights of a log-linear model. It is immutable. */
public final class Weights {
  private final List<String> names;
  private final float[] values;

  private Weights(List<String> names, double[] values) {
    this.names = names;
    this.values = new float[values.length];
    for (int index = 0; index < values.length; index++) {
      this.values[index] = (float) values[index];
    }
  }

  /** The default weights of an engine's features. A name is the constant's, as in "word-count". */
  public static Weights defaults(Feature... features) {
    return new Weights(
        Arrays.stream(features)
            .map(feature -> feature.name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .toList(),
        Arrays.stream(features).mapToDouble(Feature::defaultWeight).toArray());
  }

  /** These weights, and after them the default of one more feature. */
  public Weights followedBy(Feature feature) {
    List<String> longer = new ArrayList<>(names);
    longer.addAll(defaults(feature).names);
    double[] all = Arrays.copyOf(toArray(), longer.size());
    all[values.length] = feature.defaultWeight();
    return new Weights(List.copyOf(longer), all);
  }

  /** The same features with other values. */
  public Weights with(double[] replacements) {
    if (replacements.length != values.length) {
      throw new IllegalArgumentException(replacements.length + " weights for " + names);
    }
    return new Weights(names, replacements);
  }

  /** Replaces the named weights. Names that these weights lack are ignored. */
  public Weights with(Map<String, Double> replacements) {
    double[] merged = toArray();
    Arrays.setAll(merged, index -> replacements.getOrDefault(names.get(index), merged[index]));
    return new Weights(names, merged);
  }

  public List<String> names() {
    return names;
  }

  public int size() {
    return values.length;
  }

  public float of(Feature feature) {
    return values[feature.ordinal()];
  }

  /** The weight of the feature with an ordinal. */
  public float at(int ordinal) {
    return values[ordinal];
  }

  /** The score of a feature vector. A short vector counts as ending in zeros. */
  public float dot(float[] features) {
    float sum = 0;
    for (int index = 0; index < features.length; index++) {
      sum += values[index] * features[index];
    }
    return sum;
  }

  public double[] toArray() {
    double[] array = new double[values.length];
    Arrays.setAll(array, index -> values[index]);
    return array;
  }

  public Map<String, Double> toMap() {
    return label(values);
  }

  /** A feature vector by name, in order. */
  public Map<String, Double> label(float[] features) {
    Map<String, Double> named = new LinkedHashMap<>();
    for (int index = 0; index < names.size(); index++) {
      named.put(names.get(index), Double.valueOf(Float.toString(features[index])));
    }
    return named;
  }
}
