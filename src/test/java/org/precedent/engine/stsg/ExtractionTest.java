package org.precedent.engine.stsg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.precedent.engine.stsg.TinyGrammar.FIGURE_1;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.engine.stsg.TinyGrammar.Given;
import org.precedent.snapshot.Grammar;
import org.precedent.snapshot.GrammarRule;
import org.precedent.snapshot.RuleNotation;

class ExtractionTest {
  private static final GrammarOptions PUBLISHED = GrammarOptions.published(Grammar.STSG);

  /** Table 1, with VP and VBP where it misprints P and VBA. */
  static final List<String> TABLE_1 =
      List.of(
          "NG(钢笔) -> NN(pen)",
          "VG(给) -> VBP(give)",
          "R(我) -> PRP(me)",
          "WJ(。) -> PUNC.(.)",
          "VBA(P(把) NG(钢笔) VO(VG(给) R(我))) -> VP(VBP(give) NP(DT(the) NN(pen)) PP(TO(to) PRP(me)))",
          "VBA(P(把) NG[0] VO(VG(给) R(我))) -> VP(VBP(give) NP(DT(the) NN[0]) PP(TO(to) PRP(me)))",
          "VBA(P(把) NG(钢笔) VO(VG[0] R(我))) -> VP(VBP[0] NP(DT(the) NN(pen)) PP(TO(to) PRP(me)))",
          "VBA(P(把) NG[0] VO(VG[1] R(我))) -> VP(VBP[1] NP(DT(the) NN[0]) PP(TO(to) PRP(me)))",
          "S(VBA[0] WJ[1]) -> S(VP[0] PUNC.[1])");

  @TempDir Path folder;

  private TinyGrammar figure1(GrammarOptions options) {
    return TinyGrammar.of(folder, options, FIGURE_1);
  }

  private static GrammarOptions strict(int slots, int height, int omega, Spans spans) {
    return new GrammarOptions(slots, height, omega, spans, spans, true);
  }

  @Test
  void figure1GivesTable1AndNothingForTheNodeWhoseLinksLeadOutside() {
    assertThat(figure1(PUBLISHED).ruleTexts())
        .containsAll(TABLE_1)
        .contains("NG(钢笔) -> NP(DT(the) NN(pen))")
        .doesNotHaveDuplicates()
        .noneMatch(rule -> rule.startsWith("VO(") || rule.contains("VO["));
  }

  @Test
  void aBasicRuleCountsOneAndItsGeneralisationsShareOne() {
    List<GrammarRule> rules =
        figure1(PUBLISHED).rules().stream()
            .filter(rule -> rule.source().startsWith("VBA"))
            .toList();
    // The pen and me are each words or one of two slots, and give is a word or a slot.
    assertThat(rules).hasSize(3 * 3 * 2);
    for (GrammarRule rule : rules) {
      assertThat(rule.own().frequency())
          .isCloseTo(rule.source().contains("[") ? 1f / 17 : 1, within(1e-6f));
    }
  }

  @Test
  void aHeightOfTwoLeavesAContextFreeGrammar() {
    assertThat(figure1(GrammarOptions.published(Grammar.SCFG)).ruleTexts())
        .containsExactlyInAnyOrder(
            TABLE_1.get(0), TABLE_1.get(1), TABLE_1.get(2), TABLE_1.get(3), TABLE_1.get(8));
  }

  @Test
  void slotsAndGeneralisationsAreLimited() {
    assertThat(figure1(strict(1, 5, 50, Spans.NODES)).ruleTexts())
        .contains(TABLE_1.get(5))
        .noneMatch(rule -> rule.contains("[1]"));
    assertThat(figure1(strict(5, 5, 3, Spans.NODES)).ruleTexts())
        .contains(TABLE_1.get(8))
        .filteredOn(rule -> rule.startsWith("VBA") && rule.contains("["))
        .hasSize(3);
  }

  @Test
  void widerSpansGiveRulesThatNodesCannot() {
    String siblings = "P+NG(P(把) NG(钢笔)) -> NN(pen)";
    String crossing = "R+WJ(R(我) WJ(。)) -> PRP+PUNC.(PRP(me) PUNC.(.))";
    assertThat(figure1(PUBLISHED).ruleTexts()).doesNotContain(siblings, crossing);
    assertThat(figure1(strict(5, 5, 50, Spans.BINARIZED)).ruleTexts())
        .contains(siblings)
        .doesNotContain(crossing);
    assertThat(figure1(strict(5, 5, 50, Spans.SEQUENCES)).ruleTexts()).contains(siblings, crossing);
  }

  @Test
  void rulesDifferInWhichPlaceholderGoesWhereAndNeverLoseOne() {
    String source = "(X (A %s) (B of) (A %s))";
    String target = "(Y (C %s) (D de) (C %s))";
    Given straight = new Given(source, target, "0-0 1-1 2-2");
    Given swapped = new Given(source, target, "0-2 1-1 2-0");
    Given twinless = new Given("(X (B lone) (A %s))", "(Y (D seul))", "0-0");
    List<String> rules = TinyGrammar.of(folder, PUBLISHED, straight, swapped, twinless).ruleTexts();

    assertThat(
            rules.stream()
                .filter(rule -> rule.contains("of") && rule.startsWith("X") && !rule.contains("[")))
        .satisfiesExactlyInAnyOrder(
            rule -> assertThat(rule).containsSubsequence("#1", "#2"),
            rule -> assertThat(rule).containsSubsequence("#2", "#1"));
    assertThat(rules.stream().filter(rule -> rule.contains("lone")))
        .allMatch(rule -> rule.startsWith("B(lone) ->"))
        .isNotEmpty();
  }

  @Test
  void aLargeGrammarDropsLongFrontiersOfOneExampleOnly() {
    String source = "(X (A a) (B b) (C c) (D d) (E e) (F f) (G g) (H h) (I i))";
    Given given = new Given(source, "(Y (Z z))", "0-0");
    List<Cut> cuts =
        TinyGrammar.of(folder, PUBLISHED, given, given).pairs().stream()
            .flatMap(pair -> RuleExtractor.extract(pair, PUBLISHED).stream())
            .filter(
                cut -> cut.slots() == 0 && cut.symbols() == 9 && cut.target().root().depth() == 0)
            .toList();

    assertThat(new RuleCounter(false, false).count(cuts.subList(0, 1))).hasSize(1);
    assertThat(new RuleCounter(false, true).count(cuts.subList(0, 1))).isEmpty();
    assertThat(new RuleCounter(false, true).count(cuts))
        .extracting(GrammarRule::own)
        .containsExactly(new GrammarRule.Count(2, 2));
  }

  @Test
  void aCorpusOfSeveralShardsIsCountedAsAWhole() {
    int words = 5;
    int copies = 2 * Extraction.TOKENS_PER_SHARD / words;
    Given[] given = new Given[copies];
    Arrays.fill(given, FIGURE_1);
    TinyGrammar many = TinyGrammar.of(folder, PUBLISHED, given);
    TinyGrammar one = new TinyGrammar(many.tiny(), many.pairs().subList(0, 1), PUBLISHED);
    List<GrammarRule> rules = many.rules();

    assertThat(rules)
        .extracting(rule -> rule.source() + " -> " + rule.target())
        .containsExactlyInAnyOrderElementsOf(one.ruleTexts());
    assertThat(rules).allMatch(rule -> rule.own().sightings() == copies);
  }

  @Test
  void aSourceKeepsItsTwentyMostFrequentTargetsAndItsWholeCount() {
    Given[] given = new Given[26];
    Arrays.setAll(
        given,
        index -> new Given("(A a)", "(B " + (char) ('b' + Math.min(index, 24)) + ")", "0-0"));
    List<GrammarRule> rules = TinyGrammar.of(folder, PUBLISHED, given).rules();

    assertThat(rules).hasSize(20).allMatch(rule -> rule.sourceFrequency() == 26);
    assertThat(rules.get(0).target()).isEqualTo("B(z)");
  }

  @Test
  void theNotationGivesBackWordsAndLabelsThatLookLikeIt() {
    Given given = new Given("(X (A -LRB-) (B \\) (C x))", "(Y (D -RRB-) (E y))", "0-0 2-1");
    List<RuleNotation> sources =
        TinyGrammar.of(folder, PUBLISHED, given).rules().stream()
            .map(rule -> RuleNotation.parse(rule.source()))
            .toList();

    assertThat(sources)
        .anyMatch(
            side ->
                side.frontier().equals(Arrays.asList("(", "\\", null))
                    && side.labels().equals(List.of("X", "C")));
  }
}
