package org.precedent.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.precedent.text.Language;

/** The figures are those of sacreBLEU 2.6 and mteval-v13a for the same files. */
class PublishedScoresTest {
  private static final Path SHARED = Path.of("../shared");

  @ParameterizedTest
  @CsvSource({
    "everyday, fuzzy-match, zh, 25.87 23.36",
    "everyday, pharaoh, zh, 40.57 34.30",
    "everyday, moses, zh, 41.24 34.97",
    "everyday, travatar, zh, 42.51 35.72",
    "everyday, hiero, zh, 42.94 36.40",
    "software, fuzzy-match, zh, 36.37 34.09",
    "software, pharaoh, zh, 56.23 54.60",
    "software, moses, zh, 56.74 55.32",
    "software, travatar, zh, 58.30 56.38",
    "software, hiero, zh, 60.13 58.31",
    "everyday, pharaoh, en, 31.21 52.49 6.3247",
    "everyday, moses, en, 31.17 51.48 6.3657"
  })
  void agreesWithTheStandardTools(String corpus, String system, String language, String figures)
      throws IOException {
    assumeTrue(Files.isDirectory(SHARED.resolve("peers")), "../shared is absent");
    List<String> references =
        Files.readAllLines(SHARED.resolve("data/" + corpus + "/test." + language));
    List<String> hypotheses =
        Files.readAllLines(SHARED.resolve("peers/" + corpus + "." + system + "." + language));
    List<String> scores =
        Metric.standard(Language.of(language), references.stream().map(List::of).toList()).stream()
            .map(
                m ->
                    String.format(
                        Locale.ROOT, "%." + m.decimals() + "f", m.corpusScore(hypotheses)))
            .toList();
    assertThat(String.join(" ", scores)).startsWith(figures);
  }
}
