package org.precedent.engine.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.precedent.corpus.TinyCorpus.example;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.corpus.Example;
import org.precedent.corpus.TinyCorpus;
import org.precedent.engine.tsc.TscLibrary;
import org.precedent.lexical.Usages;
import org.precedent.search.Candidate;
import org.precedent.search.Derivation;
import org.precedent.search.Engine;
import org.precedent.search.Input;
import org.precedent.search.Searches;
import org.precedent.search.Weights;
import org.precedent.text.Language;
import org.precedent.wordnet.WordSimilarity;

class GreedyEngineTest {
  private static final WordSimilarity WORDNET = new WordSimilarity();
  private static final String RED_CAR = "(NP (JJ red) (NN car))";
  private static final Example TOM =
      example(
          2,
          "(S (NP (NNP Tom)) (VP (VBD gave) (NP (PRP$ his) (NN teacher)) (NP (DT this) (NN pen))) (. .))",
          "汤姆 给 他 老师 这 支 笔 。",
          "0-0 1-1 2-2 3-3 4-4 5-6 6-7");
  private static final String BORROWED_A_PEN =
      "(S (NP (NNP Tom)) (VP (VBD borrowed) (NP (DT this) (NN pen))"
          + " (PP (IN from) (NP (PRP$ his) (NN teacher)))) (. .))";

  @TempDir Path folder;
  private TinyCorpus tiny;
  private Engine engine;
  private Input input;

  private void learn(Example... examples) {
    tiny = TinyCorpus.of(folder, examples);
    engine = engine(true);
  }

  private Engine engine(boolean commits) {
    TscLibrary library =
        new TscLibrary(tiny.corpus(), tiny.index(), tiny.models(), tiny.contextModels(), WORDNET);
    return new GreedyEngine(
        new PieceModel(library, null, Language.CHINESE, new Usages(tiny.corpus(), null)), commits);
  }

  private List<Candidate> decode(String tree, Weights weights) {
    input = tiny.input(tree);
    return Searches.best(engine.build(input, weights), 50);
  }

  private Candidate best(String tree) {
    return decode(tree, engine.defaults()).get(0);
  }

  private String translate(String tree) {
    return TinyCorpus.text(best(tree), input);
  }

  private static String tiling(Derivation top) {
    return top.node().from()
        + "-"
        + top.node().to()
        + top.children().stream().map(GreedyEngineTest::tiling).toList();
  }

  @Test
  void fillsTheSlotsOfMaryBorrowedTheBook() {
    learn(TinyCorpus.MARY, TOM);
    assertThat(translate(BORROWED_A_PEN)).isEqualTo("汤姆 从 他 老师 那里 借 了 这 支 笔 。");
  }

  @Test
  void everyAlternativeHasTheOneTiling() {
    learn(
        TinyCorpus.MARY,
        TOM,
        example(3, "(NP (NNP Tom))", "小汤", "0-0"),
        example(4, "(NP (PRP$ his) (NN teacher))", "他 的 老师", "0-0 1-2"));
    List<Candidate> all = decode(BORROWED_A_PEN, engine.defaults());
    assertThat(all).hasSizeGreaterThan(1);
    assertThat(all.stream().map(one -> tiling(one.derivation())).distinct()).hasSize(1);
    assertThat(all).isSortedAccordingTo((a, b) -> Float.compare(b.score(), a.score()));
  }

  @Test
  void withoutCommitmentTheSearchSeesOtherTilingsToo() {
    learn(TinyCorpus.MARY, TOM);
    engine = engine(false);
    List<Candidate> all = decode(BORROWED_A_PEN, engine.defaults());
    assertThat(all.stream().map(one -> tiling(one.derivation())).distinct()).hasSizeGreaterThan(1);
  }

  @Test
  void theWeightsChooseTheTiling() {
    learn(example(1, RED_CAR, "红 车", "0-0 1-1"));
    Weights few = engine.defaults().with(Map.of("pieces", -20.0, "copied", -100.0));
    Weights many = engine.defaults().with(Map.of("pieces", 20.0));
    assertThat(decode(RED_CAR, few).get(0).derivation().children()).isEmpty();
    assertThat(decode(RED_CAR, many).get(0).derivation().children()).hasSize(2);
  }

  @Test
  void theCommonerHomologousTargetComesFirst() {
    String tree = "(NP (DT a) (NN book))";
    learn(
        example(1, tree, "一 册 书", "0-0 1-2"),
        example(2, tree, "一 本 书", "0-0 1-2"),
        example(3, tree, "一 本 书", "0-0 1-2"));
    assertThat(translate(tree)).isEqualTo("一 本 书");
  }

  @Test
  void anotherUnlinkedDeterminerDoesNotVoidAMatch() {
    String tree = "(VP (VB kick) (NP (DT %s) (NN bucket)))";
    learn(
        example(1, tree.formatted("the"), "去世", "0-0 2-0"),
        example(2, "(NP (DT a) (NN dog))", "狗", "1-0"));
    Candidate best = best(tree.formatted("a"));
    assertThat(TinyCorpus.text(best, input)).isEqualTo("去世");
  }

  @Test
  void backsOffToSourceOrderAndCopies() {
    learn(TinyCorpus.MARY);
    assertThat(translate("(FRAG (UH wow) (ADJP (JJ odd) (NN friend)) (SYM |||))"))
        .startsWith("wow odd 朋友")
        .endsWith("|||");
  }

  @Test
  void earlierSentencesChangeNothing() {
    learn(TinyCorpus.MARY, TOM);
    float[] fresh = best(BORROWED_A_PEN).features();
    engine = engine(true);
    best("(S (NP (PRP$ his) (NN teacher)) (VP (VBN borrowed) (NP (DT this) (NN pen))) (. .))");
    assertThat(best(BORROWED_A_PEN).features()).containsExactly(fresh);
  }
}
