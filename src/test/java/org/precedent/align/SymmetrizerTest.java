package org.precedent.align;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SymmetrizerTest {
  /** Joins two directions that are certain of their choices; -1 chooses no link. */
  private static String join(int[] sourceOfTarget, int[] targetOfSource) {
    return Symmetrizer.join(
            new Posteriors(
                certain(sourceOfTarget, targetOfSource.length),
                certain(targetOfSource, sourceOfTarget.length)))
        .toString();
  }

  private static float[][] certain(int[] choices, int width) {
    float[][] posteriors = new float[choices.length][width];
    for (int token = 0; token < choices.length; token++) {
      if (choices[token] >= 0) {
        posteriors[token][choices[token]] = 1;
      }
    }
    return posteriors;
  }

  @Test
  void growsThroughNeighboursButNotAcrossAGap() {
    assertThat(join(new int[] {0, 0, 0, -1, 0}, new int[] {2})).isEqualTo("0-0 0-1 0-2");
  }

  @Test
  void addsADistantLinkBetweenTwoFreeWords() {
    assertThat(join(new int[] {0, -1, 2}, new int[] {0, -1, -1})).isEqualTo("0-0 2-2");
  }

  @Test
  void prefersTheLikelierOfTwoCompetingLinks() {
    Posteriors posteriors =
        new Posteriors(new float[][] {{0.6f}, {0}, {0.9f}}, new float[][] {{0, 0, 0}});
    assertThat(Symmetrizer.join(posteriors)).hasToString("0-2");
  }
}
