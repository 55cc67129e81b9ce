package org.precedent.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScoreCommandTest {
  private static final String TEXT = "我的姐姐买了一辆自行车。\n他们在图书馆等我们。\n";

  @TempDir Path folder;

  @Test
  void scoresStandardInputAgainstSeveralReferencesHoweverTheyWereSaved() throws IOException {
    Path windows = Files.writeString(folder.resolve("a.zh"), TEXT.replace("\n", "\r\n"), UTF_16);
    Path other = Files.writeString(folder.resolve("b.zh"), "姐姐买了车。\n他们在等。");
    JsonNode report =
        Run.withInput(TEXT, "score", "--lang", "zh-CN", "--ref", windows, "--ref", other, "--json")
            .json();
    assertThat(report.get("bleu").asDouble()).isCloseTo(100, within(1e-9));
    assertThat(report.get("chrf").asDouble()).isCloseTo(100, within(1e-9));
    assertThat(report.get("nist").asDouble()).isPositive();
    assertThat(report.at("/intervals/bleu")).hasSize(2);
    assertThat(report.at("/signatures/bleu").asText()).contains("nrefs:2", "tok:zh");
  }

  @Test
  void emptyLinesAtTheEndOfEitherFileChangeNothing() throws IOException {
    Path clean = Files.writeString(folder.resolve("clean"), TEXT);
    Path padded = Files.writeString(folder.resolve("padded"), TEXT + "\n \n");
    String expected = Run.of("score", "--lang", "zh", "--json", "--ref", clean, clean).result();
    assertThat(Run.of("score", "--lang", "zh", "--json", "--ref", padded, clean).result())
        .isEqualTo(expected);
    assertThat(Run.of("score", "--lang", "zh", "--json", "--ref", clean, padded).result())
        .isEqualTo(expected);
  }

  @Test
  void refusesUnequalAndEmptyFiles() throws IOException {
    Path two = Files.writeString(folder.resolve("two"), TEXT);
    Path three = Files.writeString(folder.resolve("three"), TEXT + "好。\n");
    Path empty = Files.writeString(folder.resolve("empty"), "");
    assertThat(Run.of("score", "--lang", "zh", "--ref", two, three).error(1))
        .contains(three + " has 3 lines", two + " has 2");
    assertThat(Run.of("score", "--lang", "zh", "--ref", empty, empty).error(1))
        .contains("is empty");
  }

  @Test
  void warnsWhenChineseIsScoredAsAnotherLanguage() throws IOException {
    Path file = Files.writeString(folder.resolve("a.zh"), TEXT);
    assertThat(Run.of("score", "--lang", "en", "--ref", file, file).err()).contains("--lang zh");
  }
}
