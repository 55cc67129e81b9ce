package org.precedent.engine.phrase;

/**
 * Which input tokens are translated, and where the last phrase ended. The distortion limit keeps
 * all work near the first gap, so this is small for input of any length.
 *
 * @param gap the first token that is not covered
 * @param window bit k tells whether token {@code gap + k} is covered; none beyond it is
 * @param end the token after the last phrase
 */
record Coverage(int gap, int window, int end) {
  /** The longest jump between the end of one phrase and the start of the next. */
  static final int DISTORTION_LIMIT = 6;

  static final Coverage EMPTY = new Coverage(0, 0, 0);

  /**
   * Whether a span that starts in the window may come next. As in Moses, the jump back to the first
   * gap must be within the limit too, so every coverage can be completed.
   */
  boolean allows(int from, int to) {
    if (Math.abs(from - end) > DISTORTION_LIMIT || (from > gap && to - gap > DISTORTION_LIMIT)) {
      return false;
    }
    return Integer.numberOfTrailingZeros(window >>> (from - gap))
        >= Math.min(to - from, Integer.SIZE);
  }

  /** The coverage after a span that {@link #allows} accepts. */
  Coverage with(int from, int to) {
    if (from > gap) {
      return new Coverage(gap, window | ((1 << (to - from)) - 1) << (from - gap), to);
    }
    int rest = window == 0 ? 0 : window >>> (to - gap);
    int covered = Integer.numberOfTrailingZeros(~rest);
    return new Coverage(to + covered, rest >>> covered, to);
  }

  /** The sum of {@code scores[from][to]} over the stretches that are not covered. */
  float remaining(float[][] scores) {
    float sum = 0;
    int from = gap;
    for (int bits = window; bits != 0; bits &= bits - 1) {
      int covered = gap + Integer.numberOfTrailingZeros(bits);
      sum += scores[from][covered];
      from = covered + 1;
    }
    return sum + scores[from][scores.length - 1];
  }
}
