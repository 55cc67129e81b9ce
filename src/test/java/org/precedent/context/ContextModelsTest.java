package org.precedent.context;

import static org.assertj.core.api.Assertions.assertThat;
import static org.precedent.corpus.TinyCorpus.example;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.corpus.Example;

class ContextModelsTest {
  private static final String IN = "(VP (VB %s) (PP (IN in) (NN %s)))";
  private static final String PLAY = "(VP (VB play) (NN %s) (. %s))";

  private static ContextModels models;

  @BeforeAll
  static void train(@TempDir Path folder) {
    List<Example> examples = new ArrayList<>();
    for (int copy = 0; copy < 30; copy++) {
      examples.add(example(1, IN.formatted("work", "town"), "在 城里 工作", "0-2 1-0 2-1"));
      examples.add(example(2, PLAY.formatted("piano", "."), "弹 钢琴 。", "0-0 1-1 2-2"));
      examples.add(example(3, PLAY.formatted("tennis", "?"), "打 网球 吗 ？", "0-0 1-1 2-3"));
    }
    ContextModels.train(folder.resolve("models"), 1, examples);
    models = ContextModels.open(folder.resolve("models"));
  }

  private static Tagged tagged(String tree) {
    Example example = example(0, tree, "无", "0-0");
    return new Tagged(example.source(), example.tree());
  }

  @Test
  void aPhraseMovesBeforeAnUnseenVerbAndKeepsItsOwnOrder() {
    Swaps swaps = models.order().swaps(tagged(IN.formatted("sleep", "bed")));
    assertThat(swaps.ofHeads(0, 1, 1, 3)).isPositive();
    assertThat(swaps.ofOthers(0, 1, 1, 3)).isPositive();
    assertThat(swaps.ofHeads(1, 2, 2, 3)).isNegative();
  }

  @Test
  void theObjectChoosesTheSenseOfItsVerb() {
    SenseModel.Lifts piano = models.senses().lifts(tagged(PLAY.formatted("piano", "!")), 0, "play");
    SenseModel.Lifts ball = models.senses().lifts(tagged(PLAY.formatted("tennis", "!")), 0, "play");
    assertThat(piano.of("弹".hashCode())).isPositive();
    assertThat(piano.of("打".hashCode())).isNegative();
    assertThat(ball.of("打".hashCode())).isPositive();
    assertThat(models.senses().lifts(tagged("(NN oboe)"), 0, "oboe").of("弹".hashCode())).isZero();
  }

  @Test
  void aQuestionMarkCallsForAParticleThatNoWordIsLinkedTo() {
    PresenceModel presence = models.presence();
    int particle = presence.column("吗".hashCode());
    assertThat(presence.logOdds(tagged(PLAY.formatted("chess", "?")))[particle]).isPositive();
    assertThat(presence.logOdds(tagged(PLAY.formatted("chess", ".")))[particle]).isNegative();
    assertThat(presence.column("龘".hashCode())).isEqualTo(-1);
  }
}
