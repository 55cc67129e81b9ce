package org.precedent.lm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.precedent.io.ModelReader;
import org.precedent.io.ModelWriter;

class KneserNeyTest {
  private static final Path EVERYDAY = Path.of("../shared/data/everyday");

  @TempDir Path folder;

  private static List<String> words(String line) {
    return List.of(line.trim().split(" +"));
  }

  private LanguageModel train(int order, Stream<String> lines) {
    KneserNey estimator = new KneserNey(order);
    lines.map(KneserNeyTest::words).forEach(estimator::add);
    ModelWriter.write(folder.resolve("lm"), "test", 0, estimator::write);
    return new LanguageModel(ModelReader.open(folder.resolve("lm"), "test"));
  }

  @Test
  void sumsToOneAfterEveryContextOfFourSentences() {
    LanguageModel model = train(3, Stream.of("a b c", "a b", "<s> b </s> a", "c c c a"));
    int[] predictable =
        IntStream.rangeClosed(1, model.count(1)).filter(id -> id != LanguageModel.BEGIN).toArray();
    int state = model.begin();
    for (String word : words("a b c unseen <s> b c c")) {
      int context = state;
      double sum =
          IntStream.of(predictable)
              .mapToDouble(id -> Math.exp(LanguageModel.score(model.step(context, id))))
              .sum();
      assertThat(sum).isCloseTo(1, within(1e-5));
      state = LanguageModel.state(model.step(state, model.id(word)));
    }
    assertThat(model.id("<s>")).isGreaterThanOrEqualTo(LanguageModel.FIRST_WORD);
  }

  @ParameterizedTest
  @CsvSource({"3, 80.93", "5, 79.06"})
  void agreesWithKenLm(int order, double perplexity) throws IOException {
    assumeTrue(Files.isDirectory(EVERYDAY), "the everyday corpus is not at " + EVERYDAY);
    LanguageModel model;
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(EVERYDAY.resolve("train.tsv.gz")))) {
      Stream<String> rows = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines();
      model = train(order, rows.map(row -> row.substring(0, row.indexOf('\t'))));
    }
    assertThat(IntStream.rangeClosed(1, order).map(model::count))
        .isEqualTo(List.of(11_954, 57_220, 95_824, 105_024, 94_740).subList(0, order));
    List<List<String>> test =
        Files.readAllLines(EVERYDAY.resolve("test.en")).stream().map(KneserNeyTest::words).toList();
    int tokens = test.stream().mapToInt(sentence -> sentence.size() + 1).sum();
    assertThat(tokens).isEqualTo(7401);
    assertThat(Math.exp(-test.stream().mapToDouble(model::sentence).sum() / tokens))
        .isCloseTo(perplexity, withinPercentage(0.02));
  }
}
