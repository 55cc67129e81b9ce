package org.precedent.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.precedent.io.ModelReader;
import org.precedent.io.ModelWriter;
import org.precedent.lm.KneserNey;
import org.precedent.lm.LanguageModel;

/** Compares the search with a plain enumeration of every derivation of small random forests. */
class SearchTest {
  private static final int WORDS = 5;
  private static final int WIDE = 1_000_000;
  private static final int BEST = 25;

  private enum Toy implements Feature {
    RULE,
    WORDS,
    HALVES,
    WHOLE;

    @Override
    public double defaultWeight() {
      return 1.0 / (1 + ordinal());
    }
  }

  private final Weights weights = Weights.defaults(Toy.values());
  private final Random random = new Random(11);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void wideBeamEqualsExhaustiveSearch(boolean withNgrams) {
    LanguageModel words = model(3, "words");
    LanguageModel halves = model(4, "halves");
    List<NgramFeature> ngrams =
        List.of(
            new LanguageModelFeature(words, w -> ids(words, w), Toy.WORDS, weights.of(Toy.WORDS)),
            new LanguageModelFeature(
                halves, w -> ids(halves, w / 2, w), Toy.HALVES, weights.of(Toy.HALVES)));
    YieldFeature whole =
        (features, yield, length, complete) ->
            features[Toy.WHOLE.ordinal()] +=
                (float) Math.sin(IntStream.of(yield).sum() + yield.length);
    for (int trial = 0; trial < 150; trial++) {
      Hypergraph graph =
          withNgrams
              ? new Hypergraph(forest(), weights, ngrams, List.of(), WIDE)
              : new Hypergraph(forest(), weights, List.of(), List.of(whole), WIDE);
      List<Float> expected = exhaustive(graph);
      List<Candidate> found = Searches.best(graph, BEST);
      assertThat(found).hasSameSizeAs(expected);
      for (int rank = 0; rank < found.size(); rank++) {
        assertThat(found.get(rank).score()).isCloseTo(expected.get(rank), within(1e-3f));
      }
    }
  }

  /** Without n-grams a rule's promise is its score, so the margin must hold exactly. */
  @Test
  void pruningKeepsEveryTranslationWithinTheMarginAndDropsOthers() {
    float margin = 1.5f;
    int dropped = 0;
    for (int trial = 0; trial < 150; trial++) {
      Hypergraph graph =
          new Hypergraph(
              forest(),
              weights,
              new NgramScorer(List.of()),
              List.of(),
              WIDE,
              new Hypergraph.Pruning(margin, 0));
      List<Float> all = exhaustive(graph);
      List<Candidate> found = Searches.best(graph, BEST);
      for (int rank = 0; rank < all.size() && all.get(rank) > all.get(0) - margin + 1e-3; rank++) {
        assertThat(found.get(rank).score()).isCloseTo(all.get(rank), within(1e-3f));
      }
      dropped += all.size() - found.size();
    }
    assertThat(dropped).isPositive();
  }

  @Test
  void theGainAtASeamKeepsShortRulesThatWouldBePruned() {
    assertThat(pruned(0)).containsExactly(1);
    assertThat(pruned(2)).containsExactly(1, 2);
  }

  /** The lengths of the translations of a word, and of two words that score 4 less together. */
  private List<Integer> pruned(float seam) {
    Node half = Node.of("", 0, 1);
    half.add(word(0, -2));
    Node goal = Node.of("", 0, 2);
    goal.add(word(1, 0));
    goal.add(new Choices(Rule.glue(2, new float[0]), weights), half, half);
    Hypergraph.Pruning pruning = new Hypergraph.Pruning(3, seam);
    Hypergraph graph =
        new Hypergraph(goal, weights, new NgramScorer(List.of()), List.of(), WIDE, pruning);
    return Searches.best(graph, BEST).stream().map(found -> found.words().length).toList();
  }

  private Choices word(int word, float score) {
    return new Choices(
        new Rule(new int[] {word}, new float[] {score}, () -> Citation.GLUE), weights);
  }

  private static int[] ids(LanguageModel model, int... words) {
    return IntStream.of(words).map(word -> model.id("w" + word)).toArray();
  }

  private LanguageModel model(int order, String name) {
    KneserNey estimator = new KneserNey(order);
    for (int sentence = 0; sentence < 25; sentence++) {
      estimator.add(
          random.ints(1 + random.nextInt(5), 0, WORDS - 1).mapToObj(w -> "w" + w).toList());
    }
    ModelWriter.write(folder.resolve(name), "test", 0, estimator::write);
    return new LanguageModel(ModelReader.open(folder.resolve(name), "test"));
  }

  private Node forest() {
    int size = 1 + random.nextInt(3);
    Chart chart = new Chart(size, (from, to) -> "");
    for (int from = 0; from < size; from++) {
      chart.node(from, from + 1).add(choices(0));
      for (int to = from + 2; to <= size; to++) {
        int middle = from + 1 + random.nextInt(to - from - 1);
        chart.node(from, to).add(choices(2), chart.nodes(new int[] {from, middle, middle, to}));
        chart.node(from, to).add(choices(1), new float[] {-1}, chart.node(middle, to));
      }
    }
    return random.nextBoolean()
        ? chart.node(0, size)
        : chart.glue(weights, (from, to) -> new float[] {-random.nextFloat()});
  }

  private Choices choices(int slots) {
    List<Rule> rules = new ArrayList<>();
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      List<Integer> target =
          new ArrayList<>(random.ints(random.nextInt(3), 0, WORDS).boxed().toList());
      for (int slot = 0; slot < slots; slot++) {
        target.add(random.nextInt(target.size() + 1), ~slot);
      }
      float[] features = {-3 * random.nextFloat()};
      rules.add(
          new Rule(target.stream().mapToInt(s -> s).toArray(), features, () -> Citation.GLUE));
    }
    return new Choices(rules, weights, rules.size());
  }

  private List<Float> exhaustive(Hypergraph graph) {
    Map<List<Integer>, Float> best = new HashMap<>();
    for (Derivation derivation : derivations(graph.goal())) {
      int[] words = derivation.words();
      float[] features = new float[weights.size()];
      derivation.addTo(features);
      graph.ngrams().forEach(feature -> feature.addTo(features, words));
      graph.yields().forEach(feature -> feature.addTo(features, words, 0, true));
      best.merge(IntStream.of(words).boxed().toList(), weights.dot(features), Math::max);
    }
    return best.values().stream().sorted(Comparator.reverseOrder()).limit(BEST).toList();
  }

  private static List<Derivation> derivations(Node node) {
    List<Derivation> all = new ArrayList<>();
    for (Node.Edge edge : node.edges) {
      List<List<Derivation>> combinations = List.of(List.of());
      for (Node tail : edge.tails()) {
        List<List<Derivation>> longer = new ArrayList<>();
        for (Derivation child : derivations(tail)) {
          for (List<Derivation> before : combinations) {
            longer.add(new ArrayList<>(before));
            longer.get(longer.size() - 1).add(child);
          }
        }
        combinations = longer;
      }
      for (Rule rule : edge.choices().rules) {
        combinations.forEach(
            children -> all.add(new Derivation(node, rule, edge.features(), children)));
      }
    }
    return all;
  }
}
