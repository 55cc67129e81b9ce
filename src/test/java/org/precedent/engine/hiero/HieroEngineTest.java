package org.precedent.engine.hiero;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.precedent.corpus.TinyCorpus.example;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.corpus.TinyCorpus;
import org.precedent.io.Progress;
import org.precedent.search.Candidate;
import org.precedent.search.Citation;
import org.precedent.search.Derivation;
import org.precedent.search.Input;
import org.precedent.search.Searches;

class HieroEngineTest {
  private static final String BORROWED_A_PEN =
      "(S (NP (NNP Tom)) (VP (VBD borrowed) (NP (DT this) (NN pen))"
          + " (PP (IN from) (NP (PRP$ his) (NN teacher)))) (. .))";

  private static TinyCorpus tiny;
  private static PartitionModel partition;

  @BeforeAll
  static void buildCorpus(@TempDir Path folder) {
    tiny =
        TinyCorpus.of(
            folder,
            TinyCorpus.MARY,
            example(
                2,
                "(S (NNP Tom) (VBD saw) (PRP$ his) (NN teacher))",
                "汤姆 看见 他 老师",
                "0-0 1-1 2-2 3-3"),
            example(3, "(NP (DT this) (NN pen) (. .))", "这 支 笔 。", "0-0 1-2 2-3"),
            example(4, "(NP (DT the) (NN cat))", "猫", "1-0"));
    partition = PartitionModel.train(tiny.corpus(), Progress.SILENT);
  }

  private static Candidate best(PartitionModel model, Input input) {
    HieroEngine engine = new HieroEngine(tiny.corpus(), tiny.models(), model);
    return Searches.best(engine.build(input, engine.defaults()), 1).get(0);
  }

  private static List<Derivation> rules(Derivation derivation) {
    return Stream.concat(
            Stream.of(derivation)
                .filter(step -> step.rule().citation().kind() != Citation.Kind.GLUE),
            derivation.children().stream().flatMap(child -> rules(child).stream()))
        .toList();
  }

  @Test
  void reordersByRulesWithSlots() {
    Input input = tiny.input(BORROWED_A_PEN);
    Candidate best = best(null, input);
    assertThat(TinyCorpus.text(best, input)).isEqualTo("汤姆 从 他 老师 那里 借 了 这 支 笔 。");
    assertThat(rules(best.derivation()))
        .filteredOn(step -> step.children().size() == 2)
        .extracting(step -> step.rule().citation().example())
        .containsExactly(1);
    assertThat(best.features()[HieroFeature.PARTITION.ordinal()]).isZero();
  }

  @Test
  void everyRuleAddsTheLogProbabilityOfItsSpan() {
    Input input = tiny.input(BORROWED_A_PEN);
    Candidate best = best(partition, input);
    HeadSequences heads = new HeadSequences(input.tree());
    List<Derivation> rules = rules(best.derivation());
    double expected =
        rules.stream()
            .mapToDouble(r -> partition.logProbability(heads.of(r.node().from(), r.node().to())))
            .sum();
    assertThat((double) best.features()[HieroFeature.PARTITION.ordinal()])
        .isNegative()
        .isCloseTo(expected, within(1e-3));
    assertThat(best.features()[HieroFeature.RULES.ordinal()]).isEqualTo(rules.size());
  }

  @Test
  void gluesWhatIsLongerThanAnyRuleAndCopiesWhatIsUnknown() {
    Input input = tiny.input("(S " + "(NNP Tom) (JJ odd) ".repeat(15) + ")");
    assertThat(TinyCorpus.text(best(partition, input), input))
        .isEqualTo("汤姆 odd ".repeat(15).strip());
  }

  @Test
  void countsTheRulesOfSpan() {
    RuleSpans monotone = new RuleSpans(tiny.corpus().stored(2).orElseThrow());
    assertThat(monotone.count(0, 1)).isEqualTo(1);
    // a b, X b, a X
    assertThat(monotone.count(0, 2)).isEqualTo(3);
    // a b c, X b c, a X c, a b X, X c, a X, X b X
    assertThat(monotone.count(0, 3)).isEqualTo(7);
    // "the" is unlinked, so it is neither a gap nor the only word of a rule.
    assertThat(new RuleSpans(tiny.corpus().stored(4).orElseThrow()).count(0, 2)).isEqualTo(1);
    // "Mary borrowed" is not closed.
    assertThat(new RuleSpans(tiny.corpus().stored(1).orElseThrow()).count(0, 2)).isZero();
  }
}
