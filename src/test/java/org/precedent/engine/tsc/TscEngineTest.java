package org.precedent.engine.tsc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.precedent.corpus.TinyCorpus.example;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.corpus.Example;
import org.precedent.corpus.TinyCorpus;
import org.precedent.engine.forest.ForestEngine;
import org.precedent.engine.forest.PieceModel;
import org.precedent.engine.published.PublishedEngine;
import org.precedent.lexical.Usages;
import org.precedent.search.Candidate;
import org.precedent.search.Derivation;
import org.precedent.search.Engine;
import org.precedent.search.Input;
import org.precedent.search.Searches;
import org.precedent.text.Language;
import org.precedent.wordnet.WordSimilarity;

class TscEngineTest {
  private static final WordSimilarity WORDNET = new WordSimilarity();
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
  private Input input;

  private TscLibrary library(boolean wordNet) {
    return new TscLibrary(
        tiny.corpus(), tiny.index(), tiny.models(), tiny.contextModels(), wordNet ? WORDNET : null);
  }

  private List<Candidate> decode(Engine engine, String tree) {
    input = tiny.input(tree);
    return Searches.best(engine.build(input, engine.defaults()), 50);
  }

  private String translate(Engine engine, String tree) {
    Candidate best = decode(engine, tree).get(0);
    return TinyCorpus.text(best, input);
  }

  @Test
  void fillsTheSlotsOfMaryBorrowedTheBook() {
    tiny = TinyCorpus.of(folder, TinyCorpus.MARY, TOM);
    Candidate best = decode(new PublishedEngine(library(true)), BORROWED_A_PEN).get(0);
    assertThat(TinyCorpus.text(best, input)).isEqualTo("汤姆 从 他 老师 那里 借 了 这 支 笔 。");
    Derivation top = best.derivation();
    assertThat(TinyCorpus.text(top.rule().target(), input.vocabulary()))
        .isEqualTo("[1] 从 [3] 那里 借 了 [2] 。");
    assertThat(top.rule().citation().example()).isEqualTo(1);
    assertThat(top.children())
        .extracting(d -> d.node().label())
        .containsExactly("NP(Tom)", "NP(pen)", "NP(teacher)");
    assertThat(top.children()).extracting(d -> d.rule().citation().example()).containsOnly(2);
  }

  @Test
  void wordNetDecidesWhichExampleWins() {
    String plays = "(VP (VB play) (NP (NN %s)))";
    tiny =
        TinyCorpus.of(
            folder,
            example(1, plays.formatted("piano"), "弹 钢琴", "0-0 1-1"),
            example(2, plays.formatted("tennis"), "打 网球", "0-0 1-1"),
            example(3, "(NP (NN guitar))", "吉他", "0-0"),
            example(4, "(NP (NN badminton))", "羽毛球", "0-0"));
    Engine with = new PublishedEngine(library(true));
    assertThat(translate(with, plays.formatted("guitar"))).isEqualTo("弹 吉他");
    assertThat(translate(with, plays.formatted("badminton"))).isEqualTo("打 羽毛球");
    Engine without = new PublishedEngine(library(false));
    assertThat(translate(without, plays.formatted("guitar")).charAt(0))
        .isEqualTo(translate(without, plays.formatted("badminton")).charAt(0));
  }

  @Test
  void offersHomologousTargetsAndPrefersTheFrequentOne() {
    String tree = "(NP (DT a) (NN book))";
    tiny =
        TinyCorpus.of(
            folder,
            example(1, tree, "一 册 书", "0-0 1-2"),
            example(2, tree, "一 本 书", "0-0 1-2"),
            example(3, tree, "一 本 书", "0-0 1-2"));
    assertThat(decode(new PublishedEngine(library(true)), tree))
        .extracting(candidate -> TinyCorpus.text(candidate, input))
        .containsExactly("一 本 书", "一 册 书");
  }

  @Test
  void backsOffToSourceOrderAndCopies() {
    tiny = TinyCorpus.of(folder, TinyCorpus.MARY);
    String tree = "(FRAG (UH wow) (ADJP (JJ odd) (NN friend)) (SYM |||))";
    assertThat(translate(new PublishedEngine(library(true)), tree))
        .startsWith("wow odd 朋友")
        .endsWith("|||");
    assertThat(translate(all(), tree)).startsWith("wow odd 朋友").endsWith("|||");
  }

  private Engine all() {
    return forest(ForestEngine.Part.values());
  }

  private Engine forest(ForestEngine.Part... parts) {
    return new ForestEngine(
        new PieceModel(library(true), null, Language.CHINESE, new Usages(tiny.corpus(), null)),
        Set.of(parts));
  }

  @Test
  void aRepairKeepsTheCloseExampleAndHasASlotForEachDifference() {
    tiny = TinyCorpus.of(folder, TinyCorpus.MARY, TOM);
    String tree =
        "(S (NP (NNP Tom)) (VP (VBD borrowed) (NP (DT a) (NN book)) (PP (IN from) (NP (PRP$ her) (NN teacher)))) (. .))";
    Candidate best =
        decode(forest(ForestEngine.Part.REPAIR, ForestEngine.Part.NEIGHBOURS), tree).get(0);
    assertThat(TinyCorpus.text(best, input)).isEqualTo("汤姆 从 她 老师 那里 借 了 一 本 书 。");
    Derivation repair = best.derivation().children().get(0);
    assertThat(TinyCorpus.text(repair.rule().target(), input.vocabulary()))
        .isEqualTo("[1] 从 她 [2] 那里 借 了 一 本 书 。");
    assertThat(all().defaults().label(best.features())).containsEntry("repairs", 1.0);
  }

  @Test
  void matchingAllSurvivesTheWrongParse() {
    tiny = TinyCorpus.of(folder, TinyCorpus.MARY, TOM);
    String wrong =
        "(X (X (NN Tom) (NN borrowed) (NN this)) (X (NN pen) (NN from) (NN his)) (X (NN teacher) (NN .)))";
    assertThat(translate(all(), wrong)).isEqualTo("汤姆 从 他 老师 那里 借 了 这 支 笔 。");
  }

  @Test
  void treesAloneFindTheGreedyTranslation() {
    tiny = TinyCorpus.of(folder, TinyCorpus.MARY, TOM);
    String greedy = translate(new PublishedEngine(library(true)), BORROWED_A_PEN);
    assertThat(decode(forest(ForestEngine.Part.TREES), BORROWED_A_PEN))
        .extracting(candidate -> TinyCorpus.text(candidate, input))
        .contains(greedy);
  }
}
