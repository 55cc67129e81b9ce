package org.precedent.engine.phrase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.precedent.corpus.TinyCorpus.example;
import static org.precedent.engine.phrase.Orientation.DISCONTINUOUS;
import static org.precedent.engine.phrase.Orientation.MONOTONE;
import static org.precedent.engine.phrase.Orientation.SWAP;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.precedent.corpus.Fragment;
import org.precedent.corpus.TinyCorpus;
import org.precedent.corpus.Translations;
import org.precedent.search.Candidate;
import org.precedent.search.Citation;
import org.precedent.search.Derivation;
import org.precedent.search.Input;
import org.precedent.search.NgramFeature;
import org.precedent.search.NgramScorer;
import org.precedent.search.Rule;
import org.precedent.search.RuleScorer;
import org.precedent.search.Searches;
import org.precedent.search.TargetWords;
import org.precedent.search.Weights;

class PhraseEngineTest {
  private static final int WIDE = 100_000;
  private static TinyCorpus tiny;

  @BeforeAll
  static void buildCorpus(@TempDir Path folder) {
    tiny =
        TinyCorpus.of(
            folder,
            TinyCorpus.MARY,
            example(2, flat("Tom left yesterday ."), "汤姆 昨天 走 。", "0-0 1-2 2-1 3-3"),
            example(3, flat("he sang today ."), "他 今天 唱歌 。", "0-0 1-2 2-1 3-3"),
            example(4, flat("he left ."), "他 离开 了 。", "0-0 1-1 2-3"),
            example(5, flat("they sang there ."), "他们 那儿 唱歌 。", "0-0 1-2 2-1 3-3"));
  }

  private static String flat(String words) {
    return "(S " + words.replaceAll("\\S+", "(NN $0)") + ")";
  }

  private static PhraseEngine engine(boolean lexicalised, int beam) {
    return new PhraseEngine(tiny.corpus(), tiny.models(), lexicalised, beam);
  }

  private static Candidate best(PhraseEngine engine, Input input, Map<String, Double> changes) {
    return Searches.best(engine.build(input, engine.defaults().with(changes)), 1).get(0);
  }

  private static List<Citation> citations(Derivation derivation) {
    List<Citation> found = new ArrayList<>();
    if (derivation.children().isEmpty()) {
      found.add(derivation.rule().citation());
    }
    derivation.children().forEach(child -> found.addAll(citations(child)));
    return found;
  }

  @Test
  void readsOrientationsOffTheLinks() {
    // "Mary", then "a book", whose neighbour in the target is the unlinked 了.
    assertThat(orientations(1, 0, 1)).containsExactly(MONOTONE, DISCONTINUOUS);
    assertThat(orientations(1, 2, 4)).containsExactly(MONOTONE, DISCONTINUOUS);
    // "Tom left yesterday ." is 汤姆 昨天 走 。
    assertThat(orientations(2, 1, 2)).containsExactly(SWAP, DISCONTINUOUS);
    assertThat(orientations(2, 2, 3)).containsExactly(DISCONTINUOUS, SWAP);
    assertThat(orientations(2, 1, 3)).containsExactly(MONOTONE, MONOTONE);
    assertThat(orientations(2, 3, 4)).containsExactly(DISCONTINUOUS, MONOTONE);
  }

  private static List<Orientation> orientations(int id, int from, int to) {
    Fragment fragment = Fragment.cut(tiny.corpus().stored(id).orElseThrow(), from, to, 0).get(0);
    return IntStream.of(0, 1)
        .map(column -> Translations.column(Orientation.describe(fragment), column))
        .mapToObj(ordinal -> Orientation.values()[ordinal])
        .toList();
  }

  @Test
  void lexicalisedReorderingSwapsWhatDistanceWouldKeepInOrder() {
    Input input = tiny.input(flat("Mary sang yesterday ."));
    Map<String, Double> changes =
        Map.of(
            "language-model", 0.0, "character-model", 0.0, "characters", 0.0, "distortion", -0.05);
    Candidate moses = best(engine(true, 50), input, changes);
    assertThat(TinyCorpus.text(moses, input)).isEqualTo("玛丽 昨天 唱歌 。");
    assertThat(moses.features()[PhraseFeature.DISTORTION.ordinal()]).isEqualTo(1 + 2 + 1);
    assertThat(moses.features()[PhraseFeature.PREVIOUS_SWAP.ordinal()]).isNegative();
    assertThat(citations(moses.derivation()).subList(0, 2))
        .extracting(Citation::example)
        .containsExactly(1, 2);
    Candidate pharaoh = best(engine(false, 50), input, changes);
    assertThat(TinyCorpus.text(pharaoh, input)).isEqualTo("玛丽 唱歌 昨天 。");
    assertThat(pharaoh.features()).hasSize(PhraseFeature.WITHOUT_ORIENTATIONS);
  }

  @Test
  void coversEveryTokenOnceAndKeepsTheLimitHoweverWellJumpsPay() {
    Input input = tiny.input(flat("Tom sang oddly yesterday . ".repeat(16).strip()));
    Candidate best = best(engine(true, 3), input, Map.of("distortion", 5.0));
    List<Integer> order = new ArrayList<>();
    citations(best.derivation()).forEach(c -> IntStream.of(c.tokens()).forEach(order::add));
    assertThat(order).containsExactlyInAnyOrderElementsOf(IntStream.range(0, 80).boxed().toList());
    assertThat(IntStream.range(1, 80).map(k -> Math.abs(order.get(k) - order.get(k - 1) - 1)).max())
        .hasValue(6);
  }

  @Test
  void aPhraseHasTheFeaturesOfItsSample() {
    Input input = tiny.input(flat("left"));
    Exhaustive search = new Exhaustive(true, input);
    // "left" occurs twice, and gives 走, 离开 and 离开 了.
    Rule rule =
        search.options.of(0, 1).stream()
            .map(Phrase::rule)
            .filter(one -> TinyCorpus.text(one.target(), input.vocabulary()).equals("离开 了"))
            .findAny()
            .orElseThrow();
    Map<String, Double> features =
        search.weights.label(Arrays.copyOf(rule.features(), search.weights.size()));

    assertThat(features.get("translation")).isCloseTo(Math.log(0.2 / 3), within(1e-5));
    assertThat(features.get("inverse-translation")).isCloseTo(Math.log(0.2), within(1e-5));
    assertThat(features.get("coherence")).isCloseTo(Math.log(1.5), within(1e-5));
    assertThat(features)
        .containsAllEntriesOf(Map.of("rarity", 1.0, "source-rarity", 0.5, "rules", 1.0))
        .containsAllEntriesOf(Map.of("inserted", 1.0, "dropped", 0.0))
        .containsAllEntriesOf(Map.of("words", 2.0, "characters", 3.0));
  }

  @Test
  void futureScoresTakeTheBestTiling() {
    Input input = tiny.input(flat("he left yesterday"));
    PhraseOptions options = new Exhaustive(true, input).options;
    float[] words = new float[3];
    for (int token = 0; token < 3; token++) {
      words[token] = options.of(token, token + 1).get(0).promise();
    }
    float tail = Math.max(words[1] + words[2], options.of(1, 3).get(0).promise());
    float whole = Math.max(words[0] + tail, options.of(0, 2).get(0).promise() + words[2]);
    assertThat(options.futureScores()[1][3]).isCloseTo(tail, within(1e-4f));
    assertThat(options.futureScores()[0][3]).isCloseTo(whole, within(1e-4f));
  }

  /** Recombination may lose no string and no score, with or without orientations in the state. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void wideSearchRanksAsTryingEveryDerivationDoes(boolean lexicalised) {
    Input input = tiny.input(flat("he left yesterday ."));
    PhraseEngine engine = engine(lexicalised, WIDE);
    Exhaustive all = new Exhaustive(lexicalised, input);
    all.extend(new ArrayList<>(), 0);
    List<Float> scores = all.scores.values().stream().sorted(Comparator.reverseOrder()).toList();
    List<Candidate> found = Searches.best(engine.build(input, engine.defaults()), WIDE);
    assertThat(found).hasSameSizeAs(scores).hasSizeGreaterThan(500);
    for (int rank = 0; rank < found.size(); rank++) {
      assertThat(found.get(rank).score()).isCloseTo(scores.get(rank), within(1e-3f));
    }
    State complete = new StackSearch(all.options, all.transitions, all.scorer, WIDE).search();
    assertThat(complete.score).isCloseTo(scores.get(0), within(1e-3f));
    int lastSteps = 0;
    for (State.Arc arc = complete.arcs; arc != null; arc = arc.next()) {
      lastSteps++;
    }
    assertThat(lastSteps).isLessThan(all.derivations / 4);
  }

  /** The best score of every translation, from all orders of all tilings. */
  private static final class Exhaustive {
    final Map<List<Integer>, Float> scores = new HashMap<>();
    final Weights weights;
    final List<NgramFeature> models;
    final NgramScorer scorer;
    final PhraseOptions options;
    final Transitions transitions;
    int derivations;

    Exhaustive(boolean lexicalised, Input input) {
      PhraseEngine engine = engine(lexicalised, 1);
      weights = engine.defaults();
      TargetWords words = new TargetWords(tiny.corpus().vocabulary(), tiny.models());
      models = new RuleScorer(PhraseFeature::valueOf, tiny.corpus(), words).ngrams(input, weights);
      scorer = new NgramScorer(models);
      options = engine.options(input, weights, scorer);
      transitions = new Transitions(input.size(), weights, lexicalised);
    }

    void extend(List<Phrase> phrases, int covered) {
      if (Integer.bitCount(covered) == options.size()) {
        score(phrases);
      }
      for (int from = 0; from < options.size(); from++) {
        for (int to = from + 1; to <= options.size() && (covered >> (to - 1) & 1) == 0; to++) {
          for (Phrase phrase : options.of(from, to)) {
            phrases.add(phrase);
            extend(phrases, covered | ((1 << to) - (1 << from)));
            phrases.remove(phrases.size() - 1);
          }
        }
      }
    }

    private void score(List<Phrase> phrases) {
      derivations++;
      float score = 0;
      List<Integer> words = new ArrayList<>();
      for (int index = 0; index < phrases.size(); index++) {
        Phrase phrase = phrases.get(index);
        Phrase before = index == 0 ? Phrase.boundary(0) : phrases.get(index - 1);
        boolean last = index == phrases.size() - 1;
        score += phrase.score() + weights.dot(transitions.features(before, phrase, last));
        IntStream.of(phrase.rule().target()).forEach(words::add);
      }
      float[] features = new float[weights.size()];
      models.forEach(model -> model.addTo(features, words.stream().mapToInt(id -> id).toArray()));
      scores.merge(words, score + weights.dot(features), Math::max);
    }
  }
}
