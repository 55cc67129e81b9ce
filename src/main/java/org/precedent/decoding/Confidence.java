package org.precedent.decoding;

import java.util.List;
import org.precedent.search.Feature;
import org.precedent.search.Weights;
import org.precedent.snapshot.Snapshot;

/**
 * The chance that a draft has the right meaning, by logistic regression on signals that mean the
 * same for every engine. The weights are fitted to the labelled drafts of {@code
 * eval/confidence.tsv} by {@code ConfidenceFit}, and no store changes them.
 */
public final class Confidence {
  public static final Weights WEIGHTS = Weights.defaults(Signal.values());

  /** That of a background's translation of the very source, which may be of another sense. */
  static final double BORROWED = 0.95;

  /** Only the team's own translation is certain. */
  private static final double CEILING = 0.99;

  /** How a signal's sum over a message becomes its value. */
  private enum Scale {
    /** The logarithm of one more than the sum: the first fault tells more than the fifth. */
    COUNT,
    /** The sum for each token of the source. */
    SHARE
  }

  enum Signal implements Feature {
    BIAS(Scale.SHARE, 0.88),
    /**
     * How far other translations agree with the draft. They are drawn from the search by their
     * probability, so they differ wherever it was unsure.
     */
    AGREEMENT(Scale.SHARE, 2.90),
    /** Words that are left in the source's language. */
    UNTRANSLATED(Scale.COUNT, -2.69),
    UNTRANSLATED_SHARE(Scale.SHARE, -2.32),
    /** The other doubts, but for a term from the background, which is mostly right. */
    DOUBTS(Scale.SHARE, -1.39),
    /** Terms that few examples translate so, each by how few. */
    SCARCE_TERMS(Scale.COUNT, -1.49),
    /** Words that the examples hold only in another form. */
    OTHER_FORMS(Scale.COUNT, -0.94),
    /** Source words such as prepositions and auxiliaries, whose translation depends on grammar. */
    FUNCTION_WORDS(Scale.SHARE, -1.20),
    /** Target words that translate a word outside their piece better than any inside it. */
    TRESPASS(Scale.COUNT, -2.53),
    /** Neighbouring target words that no example has side by side. */
    NEW_PAIRS(Scale.COUNT, -0.89),
    /** How much less likely target words are after those before them than anywhere, in logs. */
    UNEXPECTED(Scale.COUNT, -0.91),
    /** The same, of the words that are more likely there. */
    EXPECTED(Scale.COUNT, 0.24);

    private final Scale scale;
    private final double weight;

    Signal(Scale scale, double weight) {
      this.scale = scale;
      this.weight = weight;
    }

    @Override
    public double defaultWeight() {
      return weight;
    }
  }

  private Confidence() {}

  /** The signals of a draft that consists of some parts, at least one. */
  static float[] signals(List<Grounding> parts, Snapshot snapshot) {
    float[] signals = new float[WEIGHTS.size()];
    int tokens = 0;
    for (Grounding part : parts) {
      new ConfidenceSignals(part, snapshot, signals).add();
      tokens += part.source.size();
    }
    for (Signal signal : Signal.values()) {
      float sum = signals[signal.ordinal()];
      signals[signal.ordinal()] =
          signal.scale == Scale.COUNT ? (float) Math.log1p(sum) : sum / tokens;
    }
    return signals;
  }

  /** The chance that a draft with these signals has the right meaning. */
  public static double predict(float[] signals) {
    return Math.min(CEILING, 1 / (1 + Math.exp(-WEIGHTS.dot(signals))));
  }
}
