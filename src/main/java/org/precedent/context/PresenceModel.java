package org.precedent.context;

import static org.precedent.context.Tagged.join;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.nio.FloatBuffer;
import java.util.Comparator;
import java.util.List;
import org.precedent.corpus.Example;
import org.precedent.io.ModelReader;
import org.precedent.io.ModelWriter;
import org.precedent.io.StringTable;
import org.precedent.lm.TargetModels;

/**
 * Predicts from a whole source sentence which of the commonest target characters its translation
 * holds (a discriminative word lexicon; Mauser et al. 2009). These are particles, negations and
 * punctuation, which depend on the whole sentence and are seldom linked to one word. There is one
 * logistic regression for each character, and a feature's weights for all of them lie in one row.
 */
public final class PresenceModel {
  private static final int UNITS = 128;
  private static final int MAX_ROWS = 1 << 16;
  private static final int PASSES = 2;
  private static final float RATE = 0.2f;

  private final Int2IntOpenHashMap columns = new Int2IntOpenHashMap();
  private final FloatBuffer weights;

  PresenceModel(ModelReader reader) {
    StringTable units = reader.strings();
    columns.defaultReturnValue(-1);
    for (int column = 0; column < units.size(); column++) {
      columns.put(units.get(column).hashCode(), column);
    }
    weights = reader.floats();
  }

  static void train(List<Example> examples, ModelWriter writer) {
    Object2IntOpenHashMap<String> counts = new Object2IntOpenHashMap<>();
    examples.forEach(
        e -> TargetModels.characters(e.target()).forEach(unit -> counts.addTo(unit, 1)));
    List<String> common =
        counts.keySet().stream()
            .sorted(
                Comparator.<String>comparingInt(counts::getInt).reversed().thenComparing(u -> u))
            .limit(UNITS)
            .toList();
    Object2IntOpenHashMap<String> columns = new Object2IntOpenHashMap<>();
    columns.defaultReturnValue(-1);
    common.forEach(unit -> columns.put(unit, columns.size()));
    int rows = HashCommon.nextPowerOfTwo(Math.min(MAX_ROWS, 4 * examples.size() + 2));
    AdaGrad learner = new AdaGrad(rows * UNITS, RATE);
    for (int pass = 0; pass < PASSES; pass++) {
      for (Example example : examples) {
        int[] features = features(new Tagged(example.source(), example.tree()), rows);
        float[] errors = new float[UNITS];
        for (int row : features) {
          for (int unit = 0; unit < UNITS; unit++) {
            errors[unit] += learner.weight(row + unit);
          }
        }
        float[] present = new float[UNITS + 1];
        TargetModels.characters(example.target()).forEach(u -> present[columns.getInt(u) + 1] = 1);
        for (int unit = 0; unit < UNITS; unit++) {
          float error = present[unit + 1] - (float) (1 / (1 + Math.exp(-errors[unit])));
          for (int index = 0; Math.abs(error) > 0.01f && index < features.length; index++) {
            learner.step(features[index] + unit, error);
          }
        }
      }
    }
    writer.strings(common).floats(learner.weights());
  }

  /** The first index of each feature's row. */
  private static int[] features(Tagged s, int rows) {
    IntArrayList features = IntArrayList.of(0, join(1, Math.min(s.size(), 20)));
    features.add(join(2, s.word(s.tree.head())));
    features.add(join(3, s.tag(s.tree.head()), s.word(s.size() - 1)));
    features.add(join(4, s.word(0), s.word(s.size() - 1)));
    for (int token = 0; token <= s.size(); token++) {
      features.add(join(5, s.word(token)));
      features.add(join(6, s.word(token - 1), s.word(token)));
      features.add(join(7, s.tag(token - 1), s.tag(token)));
    }
    IntArrayList firsts = new IntArrayList(features.size());
    for (int index = 0; index < features.size(); index++) {
      int first = (HashCommon.murmurHash3(features.getInt(index)) & (rows - 1)) * UNITS;
      if (!firsts.contains(first)) {
        firsts.add(first);
      }
    }
    return firsts.toIntArray();
  }

  /** The column in {@link #logOdds} of the character with a string hash, or -1 if it has none. */
  public int column(int hash) {
    return columns.get(hash);
  }

  /** The log odds that the translation of a sentence holds each character. */
  public float[] logOdds(Tagged sentence) {
    float[] sums = new float[UNITS];
    float[] own = new float[UNITS];
    for (int row : features(sentence, weights.limit() / UNITS)) {
      weights.get(row, own);
      for (int unit = 0; unit < UNITS; unit++) {
        sums[unit] += own[unit];
      }
    }
    return sums;
  }
}
