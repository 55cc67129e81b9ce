package org.precedent.engine.stsg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.precedent.engine.stsg.ExtractionTest.TABLE_1;
import static org.precedent.engine.stsg.TinyGrammar.FIGURE_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.corpus.TinyCorpus;
import org.precedent.engine.stsg.TinyGrammar.Given;
import org.precedent.search.Candidate;
import org.precedent.search.Citation;
import org.precedent.search.Derivation;
import org.precedent.search.Engine;
import org.precedent.search.Input;
import org.precedent.search.Searches;
import org.precedent.snapshot.Grammar;
import org.precedent.snapshot.RuleTable;
import org.precedent.text.OutputWord;

class StsgEngineTest {
  private static final GrammarOptions PUBLISHED = GrammarOptions.published(Grammar.STSG);
  private static final GrammarOptions SOFT = GrammarOptions.defaults(Grammar.STSG);
  private static final Given BOOK = new Given("(NG 书)", "(NN book)", "0-0");
  private static final String GIVE_THE_BOOK = FIGURE_1.sourceTree().replace("钢笔", "书");

  @TempDir Path folder;

  @Test
  void findsTheDerivationOfFigure2() {
    TinyGrammar grammar = TinyGrammar.of(folder, PUBLISHED, FIGURE_1);
    // The figure uses R9, R8, R4, R1 and R2. With the larger rules, other derivations would tie.
    List<String> used =
        IntStream.of(9, 8, 4, 1, 2).mapToObj(rule -> TABLE_1.get(rule - 1)).toList();
    RuleTable.Builder table = new RuleTable.Builder();
    grammar.rules().stream()
        .filter(rule -> used.contains(rule.source() + " -> " + rule.target()))
        .forEach(table::add);
    TinyCorpus tiny = grammar.tiny();
    Engine engine = new StsgEngine(table.build(), PUBLISHED, tiny.corpus(), tiny.models());
    Input input = tiny.input(FIGURE_1.sourceTree());

    Candidate best = Searches.best(engine.build(input, engine.defaults()), 1).get(0);

    assertThat(TinyCorpus.text(best, input)).isEqualTo("give the pen to me .");
    assertThat(
            steps(best.derivation())
                .map(
                    step ->
                        step.node().label()
                            + ": "
                            + TinyCorpus.text(step.rule().target(), input.vocabulary())))
        .containsExactly("S: [1] [2]", "VBA: [2] the [1] to me", "NG: pen", "VG: give", "WJ: .");
    assertThat(steps(best.derivation())).allMatch(step -> step.rule().citation().example() == 1);
    assertThat(best.features()[StsgFeature.LOOSE_WORDS.ordinal()]).isZero();
  }

  private static Stream<Derivation> steps(Derivation derivation) {
    return Stream.concat(
        Stream.of(derivation), derivation.children().stream().flatMap(StsgEngineTest::steps));
  }

  @Test
  void reordersAcrossLevelsWhichAContextFreeGrammarCannot() {
    String wanted = "give the book to me .";
    assertThat(TinyGrammar.of(folder, PUBLISHED, FIGURE_1, BOOK).translate(GIVE_THE_BOOK))
        .isEqualTo(wanted);
    assertThat(TinyGrammar.of(another(), SOFT, FIGURE_1, BOOK).translate(GIVE_THE_BOOK))
        .isEqualTo(wanted);
    GrammarOptions contextFree = GrammarOptions.published(Grammar.SCFG);
    assertThat(TinyGrammar.of(another(), contextFree, FIGURE_1, BOOK).translate(GIVE_THE_BOOK))
        .isEqualTo("book give me .");
  }

  private Path another() {
    try {
      return Files.createTempDirectory(folder, "grammar");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void onlySoftLabelsSurviveAnotherParse() {
    String reparsed = "(S (IP (BA 把) (NN 书) (VP (VV 给) (PN 我))) (PU 。))";
    assertThat(TinyGrammar.of(folder, SOFT, FIGURE_1, BOOK).translate(reparsed))
        .isEqualTo("give the book to me .");
    assertThat(TinyGrammar.of(another(), PUBLISHED, FIGURE_1, BOOK).translate(reparsed))
        .isEqualTo("book give me .");
  }

  @Test
  void aStrictSlotTakesARuleWithAnotherLabelOnlyAsAFallback() {
    TinyGrammar grammar =
        TinyGrammar.of(folder, PUBLISHED, FIGURE_1, new Given("(NG 书)", "(VB book)", "0-0"));
    Input input = grammar.tiny().input(GIVE_THE_BOOK);

    assertThat(grammar.decode(input))
        .filteredOn(candidate -> TinyCorpus.text(candidate, input).equals("give the book to me ."))
        .singleElement()
        .satisfies(
            candidate ->
                assertThat(candidate.features()[StsgFeature.LOOSE_WORDS.ordinal()]).isOne());
  }

  @Test
  void theInputsTreeChoosesAmongSoftRules() {
    Given verb = new Given("(VB book)", "(VV 订)", "0-0");
    Given noun = new Given("(NN book)", "(NN 书)", "0-0");
    TinyGrammar grammar = TinyGrammar.of(folder, SOFT, verb, noun);

    assertThat(grammar.translate(verb.sourceTree())).isEqualTo("订");
    assertThat(grammar.translate(noun.sourceTree())).isEqualTo("书");
  }

  @Test
  void aCopyCountsAgainstTheDictionaryOnlyWhereThatHasTheWord() {
    TinyGrammar grammar = TinyGrammar.of(folder, SOFT, FIGURE_1);
    Input plain = grammar.tiny().input("(NG 笛)");
    List<Input.Entry> entries = new ArrayList<>(plain.entries());
    OutputWord flute = new OutputWord("flute", "flute", -1, OutputWord.Gap.UNKNOWN, false);
    entries.add(
        new Input.Entry(0, 1, 0, Citation.of(Citation.Kind.DICTIONARY, 0, 1, List.of(flute))));
    Input input =
        new Input(plain.sentence(), plain.words(), plain.tree(), plain.vocabulary(), entries);
    int ignored = StsgFeature.DICTIONARY_IGNORED.ordinal();

    assertThat(grammar.decode(plain).get(0).features()[ignored]).isZero();
    assertThat(grammar.decode(input))
        .extracting(found -> TinyCorpus.text(found, input), found -> found.features()[ignored])
        .containsExactly(tuple("flute", 0f), tuple("笛", 1f));
  }

  @Test
  void everyTranslationOfAnyTreeCoversEachTokenOnce() {
    Random random = new Random(1);
    for (Spans spans : Spans.values()) {
      for (boolean strict : List.of(false, true)) {
        TinyGrammar grammar =
            TinyGrammar.of(
                another(), new GrammarOptions(5, 5, 50, spans, spans, strict), FIGURE_1, BOOK);
        for (int trial = 0; trial < 15; trial++) {
          Input input = grammar.tiny().input(randomTree(random, 3));
          assertThat(grammar.decode(input))
              .isNotEmpty()
              .allSatisfy(
                  candidate ->
                      assertThat(
                              steps(candidate.derivation())
                                  .flatMapToInt(
                                      step -> IntStream.of(step.rule().citation().tokens()))
                                  .toArray())
                          .containsExactlyInAnyOrder(IntStream.range(0, input.size()).toArray()));
        }
      }
    }
  }

  private static String randomTree(Random random, int depth) {
    List<String> leaves =
        List.of("(P 把)", "(NG 书)", "(VG 给)", "(R 我)", "(WJ 。)", "(NG 新)", "(VO (VG 给) (R 我))");
    if (depth == 0 || random.nextInt(4) == 0) {
      return leaves.get(random.nextInt(leaves.size()));
    }
    return Stream.generate(() -> randomTree(random, depth - 1))
        .limit(1 + random.nextInt(3))
        .collect(Collectors.joining(" ", random.nextBoolean() ? "(S " : "(VBA ", ")"));
  }
}
