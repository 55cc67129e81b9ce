package org.precedent.context;

import static org.precedent.context.Tagged.join;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.precedent.corpus.Example;
import org.precedent.io.ModelReader;
import org.precedent.io.ModelWriter;
import org.precedent.text.Characters;
import org.precedent.text.Sentence;

/**
 * Predicts the form that a translation takes, in a language that inflects: an accusative after a
 * verb, an infinitive after "failed to", an adjective that agrees with its noun. It learns to pick
 * each word of the examples out of all the translations of its source word (after Toutanova, Suzuki
 * and Ruopp 2008). Unlike the {@link SenseModel}, it looks at endings, so what one word teaches
 * serves all that end alike.
 *
 * <p>A score has two parts: how a word fits the {@link Syntax} of the source word that it
 * translates, and how it agrees with the target word before it.
 */
public final class FormModel {
  /** A word competes with at most so many of the commonest translations of its source word. */
  private static final int RIVALS = 12;

  private static final int MAX_WEIGHTS = 1 << 22;
  private static final int WEIGHTS_PER_TOKEN = 16;
  private static final float RATE = 0.1f;

  /** Smaller corpora are read twice. */
  private static final int MANY_EXAMPLES = 20_000;

  /** A rival that is less likely than this is not worth a step. */
  private static final float NEGLIGIBLE = 0.01f;

  private final FloatBuffer weights;

  /** A target word as the hashes that features are made of. */
  public record Form(int whole, int start, int stem, int last, int lastTwo, int lastFour) {
    /** What stands before and after a sentence. */
    public static final Form EDGE = of(" ");

    /** A word of up to so many letters, such as an article or a preposition, has no ending. */
    private static final int SHORT = 3;

    public static Form of(String word) {
      int length = word.length();
      int whole = word.hashCode();
      if (!Character.isLetter(word.charAt(length - 1))) {
        return new Form(whole, whole, whole, whole, whole, whole);
      }
      return new Form(
          whole,
          length <= SHORT ? 0 : word.substring(0, 2).hashCode(),
          word.substring(0, Math.min(length, 5)).hashCode(),
          word.charAt(length - 1),
          length <= SHORT ? ~whole : word.substring(length - 2).hashCode(),
          word.substring(Math.max(0, length - 4)).hashCode());
    }
  }

  /** One translation of a source word, with the log of how often it is chosen. */
  private record Rival(Form form, float prior) {}

  FormModel(ModelReader reader, @Nullable FormModel base) {
    weights = base == null ? reader.floats() : WeightChanges.read(reader, base.weights);
  }

  /** Whether it has learned anything, which it has not in a language written in characters. */
  public boolean isTrained() {
    return weights.limit() > 1;
  }

  /** How well a word fits as the translation of a source word, whose {@link Syntax} is given. */
  public float fit(int[] syntax, Form form) {
    IntArrayList features = new IntArrayList();
    fitFeatures(syntax, form, features::add);
    return sum(features);
  }

  /** How well two neighbouring target words agree, as a log probability. */
  public float agreement(Form first, Form second) {
    IntArrayList features = new IntArrayList();
    agreementFeatures(first, second, features::add);
    return cost(sum(features));
  }

  /**
   * The log of the logistic function, which is never above 0. A reward for agreeing would make the
   * search insert short words that agree with everything.
   */
  private static float cost(float logOdds) {
    return (float) -Math.log1p(Math.exp(-logOdds));
  }

  private float sum(IntArrayList features) {
    float sum = 0;
    for (int index = 0; index < features.size(); index++) {
      sum += weights.get(HashCommon.murmurHash3(features.getInt(index)) & (weights.limit() - 1));
    }
    return sum;
  }

  private static void fitFeatures(int[] syntax, Form form, IntConsumer features) {
    for (int context : syntax) {
      features.accept(join(1, context, form.last));
      features.accept(join(2, context, form.lastTwo));
    }
    for (int index = 0; index < Syntax.BROAD; index++) {
      features.accept(join(3, syntax[index], form.lastFour));
      features.accept(join(4, syntax[index], form.start));
    }
  }

  /** The last four letters of a noun tell its gender, also where it ends a compound. */
  private static void agreementFeatures(Form first, Form second, IntConsumer features) {
    features.accept(join(5, first.last, second.last));
    features.accept(join(6, first.lastTwo, second.lastTwo));
    features.accept(join(7, first.whole, second.last));
    features.accept(join(8, first.whole, second.lastTwo));
    features.accept(join(9, first.stem, second.lastTwo));
    features.accept(join(10, first.last, second.whole));
    features.accept(join(11, first.lastTwo, second.whole));
    features.accept(join(12, first.last, second.lastFour));
    features.accept(join(13, first.lastTwo, second.lastFour));
    features.accept(join(14, first.lastTwo, second.stem));
  }

  /** Grammar is the same for a team and its background, so training goes on from {@code base}. */
  static void train(List<Example> examples, @Nullable FormModel base, ModelWriter writer) {
    Map<String, List<Rival>> rivals = rivals(examples);
    long tokens = examples.stream().mapToLong(example -> example.source().size()).sum();
    long needed = rivals.isEmpty() ? 1 : Math.min(MAX_WEIGHTS, WEIGHTS_PER_TOKEN * tokens);
    int size =
        Math.max((int) HashCommon.nextPowerOfTwo(needed), base == null ? 1 : base.weights.limit());
    AdaGrad learner = new AdaGrad(size, RATE);
    if (base != null) {
      learner.startFrom(base.weights);
    }
    int passes = rivals.isEmpty() ? 0 : examples.size() < MANY_EXAMPLES ? 2 : 1;
    for (int pass = 0; pass < passes; pass++) {
      examples.forEach(example -> learn(example, rivals, learner, size - 1));
    }
    if (base == null) {
      writer.floats(learner.weights());
    } else {
      WeightChanges.write(learner.weights(), base.weights, writer);
    }
  }

  private static void learn(
      Example example, Map<String, List<Rival>> known, AdaGrad learner, int mask) {
    Tagged source = new Tagged(example.source(), example.tree());
    Sentence target = example.target();
    Form[] forms = new Form[target.size() + 2];
    Arrays.setAll(
        forms,
        at -> at == 0 || at > target.size() ? Form.EDGE : Form.of(target.token(at - 1).word()));
    int[] positions = OrderModel.targetPositions(example);
    for (int token = 0; token < positions.length; token++) {
      int at = positions[token] + 1;
      List<Rival> common = known.get(example.source().token(token).word());
      if (common == null || at == 0) {
        continue;
      }
      List<Rival> rivals = new ArrayList<>(common);
      if (rivals.stream().noneMatch(rival -> rival.form.equals(forms[at]))) {
        rivals.add(new Rival(forms[at], 0));
      }
      int[] syntax = Syntax.of(source, token);
      IntArrayList[] features = new IntArrayList[rivals.size()];
      for (int index = 0; index < features.length; index++) {
        IntArrayList found = new IntArrayList();
        IntConsumer add = feature -> found.add(HashCommon.murmurHash3(feature) & mask);
        Form form = rivals.get(index).form;
        fitFeatures(syntax, form, add);
        agreementFeatures(forms[at - 1], form, add);
        agreementFeatures(form, forms[at + 1], add);
        features[index] = found;
      }
      step(rivals, features, forms[at], learner);
    }
  }

  /** One step of a softmax over the rivals, toward the form that the example has. */
  private static void step(
      List<Rival> rivals, IntArrayList[] features, Form truth, AdaGrad learner) {
    double[] odds = new double[features.length];
    for (int index = 0; index < odds.length; index++) {
      double score = rivals.get(index).prior;
      for (int at = 0; at < features[index].size(); at++) {
        score += learner.weight(features[index].getInt(at));
      }
      odds[index] = Math.exp(score);
    }
    double total = Arrays.stream(odds).sum();
    for (int index = 0; index < odds.length; index++) {
      float error = (rivals.get(index).form.equals(truth) ? 1 : 0) - (float) (odds[index] / total);
      for (int at = 0; Math.abs(error) > NEGLIGIBLE && at < features[index].size(); at++) {
        learner.step(features[index].getInt(at), error);
      }
    }
  }

  /** The translations of each source word that has several, among words written with letters. */
  private static Map<String, List<Rival>> rivals(List<Example> examples) {
    Map<String, Map<String, Integer>> counts = new HashMap<>();
    for (Example example : examples) {
      if (Characters.any(example.target().text(), Characters::isUnspaced)) {
        continue;
      }
      int[] positions = OrderModel.targetPositions(example);
      for (int token = 0; token < positions.length; token++) {
        if (positions[token] >= 0) {
          counts
              .computeIfAbsent(example.source().token(token).word(), word -> new HashMap<>())
              .merge(example.target().token(positions[token]).word(), 1, Integer::sum);
        }
      }
    }
    counts.values().removeIf(translations -> translations.size() < 2);
    Map<String, List<Rival>> rivals = new HashMap<>();
    counts.forEach(
        (word, translations) ->
            rivals.put(
                word,
                translations.entrySet().stream()
                    .sorted(
                        Map.Entry.<String, Integer>comparingByValue(Comparator.reverseOrder())
                            .thenComparing(Map.Entry.comparingByKey()))
                    .limit(RIVALS)
                    .map(one -> new Rival(Form.of(one.getKey()), (float) Math.log(one.getValue())))
                    .toList()));
    return rivals;
  }
}
