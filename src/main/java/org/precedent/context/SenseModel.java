package org.precedent.context;

import static org.precedent.context.Tagged.join;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.precedent.corpus.Example;
import org.precedent.io.ModelReader;
import org.precedent.io.ModelWriter;
import org.precedent.io.StringTable;
import org.precedent.text.Alignment;

/**
 * Predicts which of its commonest translations a source word takes in a sentence. Each word has a
 * softmax over those translations that starts from their relative frequencies, and learns from the
 * words around it, its governor, its dependents and the rest of the sentence how to shift them.
 *
 * <p>A translation is the first target word that the word is linked to, as its string hash.
 */
public final class SenseModel {
  /** The translation of a word that is not linked. */
  public static final int NOTHING = 0;

  /** The translations of a word that are told apart. The last stands for all others. */
  private static final int SENSES = 8;

  private static final int MIN_COUNT = 3;
  private static final int MAX_ROWS = 1 << 20;
  private static final int TOPIC_WINDOW = 8;
  private static final float RATE = 0.1f;

  private final StringTable words;
  private final IntBuffer translations;
  private final FloatBuffer priors;
  private final FloatBuffer weights;

  /** What a sentence says of one of its words. */
  public record Lifts(int[] translations, float[] lifts) {
    private static final Lifts NONE = new Lifts(new int[0], new float[] {0});

    /** The log ratio of a translation's probability in the sentence to that in all sentences. */
    public float of(int translation) {
      return lifts[sense(translations, translation)];
    }
  }

  SenseModel(ModelReader reader) {
    words = reader.strings();
    translations = reader.ints();
    priors = reader.floats();
    weights = reader.floats();
  }

  private static int sense(int[] translations, int translation) {
    int sense = 0;
    while (sense < translations.length && translations[sense] != translation) {
      sense++;
    }
    return sense;
  }

  /** A word's commonest translations, and the log relative frequency of each sense. */
  private record Senses(int[] translations, float[] priors) {
    static Senses of(Int2IntMap counts) {
      int[] common =
          counts
              .keySet()
              .intStream()
              .boxed()
              .sorted(
                  Comparator.<Integer>comparingInt(t -> -counts.get((int) t)).thenComparing(t -> t))
              .limit(SENSES - 1)
              .mapToInt(t -> t)
              .toArray();
      int[] padded = Arrays.copyOf(common, SENSES - 1);
      double[] totals = new double[SENSES];
      counts
          .int2IntEntrySet()
          .forEach(e -> totals[sense(padded, e.getIntKey())] += e.getIntValue());
      double total = counts.values().intStream().sum();
      float[] priors = new float[SENSES];
      for (int sense = 0; sense < SENSES; sense++) {
        priors[sense] = (float) Math.log((totals[sense] + 0.01) / total);
      }
      return new Senses(padded, priors);
    }
  }

  static void train(List<Example> examples, ModelWriter writer) {
    Map<String, Senses> known = senses(examples);
    long tokens = examples.stream().mapToLong(example -> example.source().size()).sum();
    int rows = (int) HashCommon.nextPowerOfTwo(Math.min(MAX_ROWS, 2 * tokens + 2));
    AdaGrad learner = new AdaGrad(rows * SENSES, RATE);
    for (Example example : examples) {
      Tagged sentence = new Tagged(example.source(), example.tree());
      int[] chosen = translations(example);
      for (int token = 0; token < chosen.length; token++) {
        Senses senses = known.get(example.source().token(token).word());
        if (senses != null) {
          int[] features = features(sentence, token, rows);
          float[] logs = logProbabilities(senses.priors, features, learner::weight);
          int truth = sense(senses.translations, chosen[token]);
          for (int sense = 0; sense < SENSES; sense++) {
            float error = (sense == truth ? 1 : 0) - (float) Math.exp(logs[sense]);
            for (int index = 0; Math.abs(error) > 0.01f && index < features.length; index++) {
              learner.step(features[index] + sense, error);
            }
          }
        }
      }
    }
    IntArrayList translations = new IntArrayList();
    FloatBuffer priors = FloatBuffer.allocate(known.size() * SENSES);
    for (Senses senses : known.values()) {
      translations.addElements(translations.size(), senses.translations);
      priors.put(senses.priors);
    }
    writer.strings(new ArrayList<>(known.keySet())).ints(translations.toIntArray());
    writer.floats(priors.array()).floats(learner.weights());
  }

  private static Map<String, Senses> senses(List<Example> examples) {
    Map<String, Int2IntOpenHashMap> counts = new LinkedHashMap<>();
    for (Example example : examples) {
      int[] chosen = translations(example);
      for (int token = 0; token < chosen.length; token++) {
        String word = example.source().token(token).word();
        counts.computeIfAbsent(word, w -> new Int2IntOpenHashMap(2)).addTo(chosen[token], 1);
      }
    }
    Map<String, Senses> known = new LinkedHashMap<>();
    counts.forEach(
        (word, byTranslation) -> {
          if (byTranslation.size() > 1 && byTranslation.values().intStream().sum() >= MIN_COUNT) {
            known.put(word, Senses.of(byTranslation));
          }
        });
    return known;
  }

  private static int[] translations(Example example) {
    int[] chosen = new int[example.source().size()];
    Alignment alignment = example.alignment();
    for (int link = alignment.size() - 1; link >= 0; link--) {
      chosen[alignment.source(link)] =
          example.target().token(alignment.target(link)).word().hashCode();
    }
    return chosen;
  }

  private static float[] logProbabilities(
      float[] priors, int[] features, IntToDoubleFunction weights) {
    float[] scores = priors.clone();
    for (int row : features) {
      for (int sense = 0; sense < SENSES; sense++) {
        scores[sense] += (float) weights.applyAsDouble(row + sense);
      }
    }
    normalize(scores);
    return scores;
  }

  /** Turns scores into log probabilities. */
  private static void normalize(float[] scores) {
    double sum = 0;
    for (float score : scores) {
      sum += Math.exp(score);
    }
    float logSum = (float) Math.log(sum);
    for (int sense = 0; sense < SENSES; sense++) {
      scores[sense] -= logSum;
    }
  }

  /** The first index of each feature's row. */
  private static int[] features(Tagged s, int token, int rows) {
    int governor = s.governors[token];
    IntArrayList features =
        IntArrayList.of(
            join(1, s.tag(token)),
            join(2, s.word(token - 1)),
            join(3, s.word(token + 1)),
            join(4, s.tag(token - 1), s.tag(token)),
            join(5, s.tag(token + 1), s.tag(token)),
            join(6, s.word(token - 2), s.word(token - 1)),
            join(7, s.word(token + 1), s.word(token + 2)),
            join(8, s.tag(token + 1), s.tag(token + 2)),
            join(9, s.word(governor)),
            join(10, s.tag(governor), governor < token ? 0 : 1),
            join(11, s.letterCase(token), token == 0 ? 0 : 1),
            join(12, s.letterCase(0), s.word(s.size() - 1)),
            join(13, s.letterCase(0), s.letterCase(s.size() - 1)));
    for (int other = Math.max(0, token - TOPIC_WINDOW);
        other < Math.min(s.size(), token + TOPIC_WINDOW);
        other++) {
      if (other != token) {
        features.add(join(14, s.word(other)));
      }
      if (s.governors[other] == token) {
        features.add(join(15, s.word(other), other < token ? 0 : 1));
      }
    }
    int[] indexes = features.toIntArray();
    for (int index = 0; index < indexes.length; index++) {
      indexes[index] =
          (HashCommon.murmurHash3(join(s.word(token), indexes[index])) & (rows - 1)) * SENSES;
    }
    return indexes;
  }

  /** What the sentence says of one of its tokens, whose word is given. */
  public Lifts lifts(Tagged sentence, int token, String word) {
    int index = words.indexOf(word);
    if (index < 0) {
      return Lifts.NONE;
    }
    int[] common = new int[SENSES - 1];
    float[] prior = new float[SENSES];
    translations.get(index * common.length, common);
    priors.get(index * SENSES, prior);
    float[] lifts = Arrays.copyOf(prior, SENSES);
    int[] rows = features(sentence, token, weights.limit() / SENSES);
    // Going across the rows starts each one's cache miss before any is waited for.
    for (int sense = 0; sense < SENSES; sense++) {
      for (int row : rows) {
        lifts[sense] += weights.get(row + sense);
      }
    }
    normalize(lifts);
    for (int sense = 0; sense < SENSES; sense++) {
      lifts[sense] -= prior[sense];
    }
    return new Lifts(common, lifts);
  }
}
