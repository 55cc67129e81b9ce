package org.precedent.align;

import java.util.List;

/** The states that one chain went through, each as {@link Sampler#sample()} gives it. */
record Samples(Direction direction, List<byte[]> states) {
  /**
   * Adds this chain's share to the posteriors of one pair. The units of a token divide its vote.
   *
   * @param posteriors indexed by emitted token, then by given token
   */
  void vote(int pair, float share, float[][] posteriors) {
    Units emitted = direction.emitted();
    int from = emitted.starts[pair];
    int to = emitted.starts[pair + 1];
    int[] unitCounts = new int[posteriors.length];
    for (int unit = from; unit < to; unit++) {
      unitCounts[emitted.token(unit)]++;
    }
    for (byte[] state : states) {
      for (int unit = from; unit < to; unit++) {
        if (state[unit] != 0) {
          int token = emitted.token(unit);
          posteriors[token][Byte.toUnsignedInt(state[unit]) - 1] +=
              share / (states.size() * unitCounts[token]);
        }
      }
    }
  }
}
