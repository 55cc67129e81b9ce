package org.precedent.engine.phrase;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class CoverageTest {
  /** A random walk over allowed spans, checked at each step against a plain set of tokens. */
  @Property(seed = "1", tries = 100)
  void agreesWithBitSetAndCanAlwaysBeCompleted(
      @ForAll @IntRange(min = 1, max = 90) int size, @ForAll long seed) {
    float[][] lengths = new float[size + 1][size + 1];
    for (int from = 0; from <= size; from++) {
      for (int to = from; to <= size; to++) {
        lengths[from][to] = to - from;
      }
    }
    Random random = new Random(seed);
    BitSet covered = new BitSet();
    Coverage coverage = Coverage.EMPTY;
    while (covered.cardinality() < size) {
      List<int[]> allowed = new ArrayList<>();
      int gap = covered.nextClearBit(0);
      for (int from = gap; from <= gap + 6; from++) {
        for (int to = from + 1; to <= Math.min(size, from + 40); to++) {
          boolean expected =
              covered.get(from, to).isEmpty()
                  && Math.abs(from - coverage.end()) <= 6
                  && (from == gap || to - gap <= 6);
          assertThat(coverage.allows(from, to)).isEqualTo(expected);
          if (expected) {
            allowed.add(new int[] {from, to});
          }
        }
      }
      assertThat(allowed).anyMatch(span -> span[1] - span[0] == 1);
      int[] span = allowed.get(random.nextInt(allowed.size()));
      covered.set(span[0], span[1]);
      coverage = coverage.with(span[0], span[1]);
      assertThat(coverage.gap()).isEqualTo(covered.nextClearBit(0));
      assertThat(coverage.remaining(lengths)).isEqualTo(size - covered.cardinality());
    }
  }
}
