package org.precedent.lm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.precedent.io.ModelReader;
import org.precedent.io.ModelWriter;

class KneserNeyTest {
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
  @ValueSource(ints = {2, 3, 5})
  void agreesWithTheFormulas(int order) {
    List<String> lines = sentences(3100);
    List<String> training = lines.subList(0, 3000);
    LanguageModel model = train(order, training.stream());
    PlainKneserNey plain =
        new PlainKneserNey(order, training.stream().map(KneserNeyTest::words).toList());

    for (String line : lines.subList(2950, 3100)) {
      assertThat((double) model.sentence(words(line)))
          .as(line)
          .isCloseTo(plain.sentence(words(line)), within(1e-3));
    }
  }

  /**
   * Words and whole phrases recur by Zipf's law, so that every order has rare and common n-grams.
   */
  private static List<String> sentences(int count) {
    Random random = new Random(1);
    IntSupplier zipf = () -> (int) Math.pow(3000, random.nextDouble());
    List<String> phrases =
        Stream.generate(
                () ->
                    IntStream.generate(zipf)
                        .limit(1 + random.nextInt(5))
                        .mapToObj(word -> "w" + word)
                        .collect(Collectors.joining(" ")))
            .limit(3000)
            .toList();
    return Stream.generate(() -> phrases.get(zipf.getAsInt()) + " " + phrases.get(zipf.getAsInt()))
        .limit(count)
        .toList();
  }
}
