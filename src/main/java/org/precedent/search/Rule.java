package org.precedent.search;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.precedent.corpus.Fragment;

/** One way to translate part of one input: a target string with slots, features, and a citation. */
public final class Rule {
  final int[] target;
  private final Details details;
  private float @Nullable [] features;
  private @Nullable Citation citation;

  /** The weighted features; set at the latest when the rule joins {@link Choices}. */
  float score;

  /** The score with a guess at the n-gram features; set when the search first needs the rule. */
  float promise;

  /** What the search does not need. Each is asked for at most once. */
  public interface Details {
    float[] features();

    Citation citation();
  }

  private record Given(float[] features, Supplier<Citation> citer) implements Details {
    @Override
    public Citation citation() {
      return citer.get();
    }
  }

  /**
   * Makes a rule. It keeps the arrays.
   *
   * @param target word ids, with {@code ~k} for the slot that tail k of the edge fills
   * @param citer called at most once, and only if the rule ends up in a result
   */
  public Rule(int[] target, float[] features, Supplier<Citation> citer) {
    this(target, 0, new Given(features, citer));
  }

  /** Makes a rule whose features have been weighed already. */
  public Rule(int[] target, float score, Details details) {
    this.target = target;
    this.score = score;
    this.details = details;
  }

  /** The rule of a fragment whose source words stand at the input's {@code tokens}. */
  public static Rule of(Fragment fragment, int[] tokens, Input input, float[] features) {
    return new Rule(fragment.target(), features, () -> Citation.of(fragment, tokens, input));
  }

  /** A rule that joins its tails in order. */
  public static Rule glue(int tails, float[] features) {
    int[] slots = new int[tails];
    Arrays.setAll(slots, slot -> ~slot);
    return new Rule(slots, features, () -> Citation.GLUE);
  }

  /** Word ids, with {@code ~k} for slot k. Do not change the array. */
  public int[] target() {
    return target;
  }

  /** Do not change the array. */
  public float[] features() {
    if (features == null) {
      features = details.features();
    }
    return features;
  }

  public Citation citation() {
    if (citation == null) {
      citation = details.citation();
    }
    return citation;
  }
}
