package org.precedent.align;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Numbers the pairs of a source type and a target type that stand in the same sentence pair. Only
 * those can be linked, so a sampler keeps its counts in an array by this number, and needs no hash
 * table in its inner loop.
 */
final class Cooccurrences {
  /** For each sentence pair, the number for each source unit and each target unit, row by row. */
  private final int[][] grids;

  private final IntArrayList sourceTypes = new IntArrayList();
  private final IntArrayList targetTypes = new IntArrayList();

  Cooccurrences(Units source, Units target) {
    grids = new int[source.starts.length - 1][];
    int[] pairOfUnit = new int[source.types.length];
    for (int pair = 0; pair < grids.length; pair++) {
      grids[pair] = new int[source.length(pair) * target.length(pair)];
      Arrays.fill(pairOfUnit, source.starts[pair], source.starts[pair + 1], pair);
    }
    // The source types come one after another, so only each target type's last number can recur.
    int[] lastNumbers = new int[target.typeCount()];
    Arrays.fill(lastNumbers, -1);
    for (int unit : byType(source)) {
      int pair = pairOfUnit[unit];
      int cell = (unit - source.starts[pair]) * target.length(pair);
      for (int other = target.starts[pair]; other < target.starts[pair + 1]; other++) {
        grids[pair][cell++] = number(source.types[unit], target.types[other], lastNumbers);
      }
    }
  }

  private int number(int sourceType, int targetType, int[] lastNumbers) {
    int last = lastNumbers[targetType];
    if (last < 0 || sourceTypes.getInt(last) != sourceType) {
      lastNumbers[targetType] = sourceTypes.size();
      sourceTypes.add(sourceType);
      targetTypes.add(targetType);
    }
    return lastNumbers[targetType];
  }

  /** The indexes of all units, sorted by their types. */
  private static int[] byType(Units units) {
    int[] places = new int[units.typeCount() + 1];
    for (int type : units.types) {
      places[type + 1]++;
    }
    for (int type = 1; type < places.length; type++) {
      places[type] += places[type - 1];
    }
    int[] sorted = new int[units.types.length];
    for (int unit = 0; unit < sorted.length; unit++) {
      sorted[places[units.types[unit]]++] = unit;
    }
    return sorted;
  }

  int size() {
    return sourceTypes.size();
  }

  int[] grid(int pair) {
    return grids[pair];
  }

  /** The source type or the target type that a number stands for. */
  int type(int number, boolean inSource) {
    return (inSource ? sourceTypes : targetTypes).getInt(number);
  }
}
