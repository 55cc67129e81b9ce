package org.precedent.engine.forest;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.precedent.search.Weights;
import org.precedent.text.Language;

/**
 * The weights before tuning. What a feature is worth depends on how the target language is written,
 * and on whether there is a background, so {@code weights.tsv} has a column for each case. {@code
 * eval/releases.sh} fits the columns.
 */
final class DefaultWeights {
  private static final List<String[]> ROWS = read();
  private static final Map<String, Weights> COLUMNS = new ConcurrentHashMap<>();

  private DefaultWeights() {}

  static Weights of(Language target, boolean background) {
    String family =
        switch (target.code()) {
          case "zh", "yue" -> "chinese";
          case "ja" -> "japanese";
          case "en" -> "english";
          default -> "spaced";
        };
    return COLUMNS.computeIfAbsent(
        family + (background ? "+background" : ""), DefaultWeights::column);
  }

  /** The same for greedy matching, whose column holds what it adds to each weight. */
  static Weights forGreedyMatching(Weights ofForest) {
    double[] added = COLUMNS.computeIfAbsent("greedy", DefaultWeights::column).toArray();
    Arrays.setAll(added, index -> added[index] + ofForest.at(index));
    return ofForest.with(added);
  }

  private static Weights column(String name) {
    int column = List.of(ROWS.get(0)).indexOf(name);
    return Weights.defaults(ForestFeature.values())
        .with(
            ROWS.stream()
                .skip(1)
                .collect(Collectors.toMap(row -> row[0], row -> Double.valueOf(row[column]))));
  }

  private static List<String[]> read() {
    try (InputStream in =
        Objects.requireNonNull(DefaultWeights.class.getResourceAsStream("weights.tsv"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .map(line -> line.split("\t"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
