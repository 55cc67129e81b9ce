package org.precedent.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.precedent.text.Language;

/**
 * The figures are those of sacreBLEU 2.6.0 for the same files, with the tokenisers 13a and zh. Each
 * line has a translation and two references, all model-written.
 */
class PublishedScoresTest {
  @ParameterizedTest
  @CsvSource({
    "en, 1, 56.5666, 66.8451",
    "en, 2, 63.4878, 67.6416",
    "zh, 1, 49.7314, 60.0118",
    "zh, 2, 60.2553, 60.0118"
  })
  void agreesWithSacreBleu(String language, int count, double bleu, double chrf)
      throws IOException {
    List<List<String>> rows =
        Files.readAllLines(Path.of("src/test/resources/org/precedent/metrics", language + ".tsv"))
            .stream()
            .map(line -> List.of(line.split("\t")))
            .toList();
    List<String> translations = rows.stream().map(row -> row.get(0)).toList();
    List<List<String>> references = rows.stream().map(row -> row.subList(1, 1 + count)).toList();

    assertThat(new Bleu(Language.of(language), references).corpusScore(translations))
        .isCloseTo(bleu, within(1e-4));
    assertThat(new Chrf(references).corpusScore(translations)).isCloseTo(chrf, within(1e-4));
  }
}
