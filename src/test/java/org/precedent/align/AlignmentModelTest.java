package org.precedent.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.precedent.align.LinkedPairs.pair;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.text.Alignment;
import org.precedent.text.SentencePair;

class AlignmentModelTest {
  private final List<SentencePair> pairs = LinkedPairs.pairs();
  private final List<Alignment> links =
      Collections.nCopies(
          pairs.size(),
          Alignment.of(
              Alignment.link(0, 0),
              Alignment.link(1, 2),
              Alignment.link(2, 3),
              Alignment.link(3, 1),
              Alignment.link(4, 4)));
  private final AlignmentModel model = AlignmentModel.estimate(pairs, links);

  @Test
  void alignsKnownWordsInANewOrder() {
    assertThat(model.align(pair("yesterday Mary sold shoes .", "玛丽 昨天 卖 鞋 。")))
        .hasToString("0-1 1-0 2-2 3-3 4-4");
  }

  @Test
  void linksUnknownWordsToEachOtherAndNotToKnownOnes() {
    assertThat(model.align(pair("Tom bought oboes today .", "汤姆 今天 买 双簧 管 。")))
        .hasToString("0-0 1-2 2-3 2-4 3-1 4-5");
  }

  @Test
  void recognisesANewFormByItsStem() {
    assertThat(model.align(pair("Tom mends shoe today .", "汤姆 今天 鞋 修 。")))
        .hasToString("0-0 1-3 2-2 3-1 4-4");
  }

  @Test
  void recognisesANewWordByItsCharacters() {
    assertThat(model.align(pair("shoes cars", "皮鞋 轿车"))).hasToString("0-0 1-1");
    assertThat(model.align(pair("shoes cars", "轿车 皮鞋"))).hasToString("0-1 1-0");
  }

  @Test
  void usesItsDictionary() {
    assertThat(
            AlignmentModel.estimate(pairs, links, List.of(new WordPair("tuned", "调")))
                .align(pair("Tom tuned oboes today .", "汤姆 今天 双簧管 调 。")))
        .hasToString("0-0 1-3 2-2 3-1 4-4");
  }

  @Test
  void keepsTheOrderWhenItKnowsNothing() {
    assertThat(AlignmentModel.estimate(List.of(), List.of()).align(pair("I like tea", "我 喜欢 茶")))
        .hasToString("0-0 1-1 2-2");
  }

  @Test
  void alignsAlikeAfterSaving(@TempDir Path folder) {
    model.write(folder.resolve("alignment"), 7);
    AlignmentModel opened = AlignmentModel.open(folder.resolve("alignment"));
    assertThat(opened.revision()).isEqualTo(7);
    assertThat(pairs.stream().map(opened::align)).isEqualTo(links);
  }

  @Test
  void refusesAlignmentsThatDoNotMatchThePairs() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> AlignmentModel.estimate(pairs, List.of()));
  }
}
