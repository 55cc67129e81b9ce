package org.precedent.context;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import java.nio.FloatBuffer;
import java.util.BitSet;
import org.precedent.io.ModelReader;
import org.precedent.io.ModelWriter;

/**
 * Saves a table of weights as its differences from the background's table that it started from. A
 * team's examples change few of them, and the background's file may serve many stores.
 */
final class WeightChanges {
  private WeightChanges() {}

  /** The table is as large as {@code base}, or larger by a power of two. */
  static void write(float[] weights, FloatBuffer base, ModelWriter writer) {
    long[] changed = new long[(weights.length + Long.SIZE - 1) / Long.SIZE];
    FloatArrayList values = new FloatArrayList();
    for (int index = 0; index < weights.length; index++) {
      if (weights[index] != base.get(index & (base.limit() - 1))) {
        changed[index / Long.SIZE] |= 1L << index;
        values.add(weights[index]);
      }
    }
    writer.ints(weights.length).longs(changed).floats(values.toFloatArray());
  }

  static FloatBuffer read(ModelReader reader, FloatBuffer base) {
    float[] weights = new float[reader.ints().get(0)];
    for (int start = 0; start < weights.length; start += base.limit()) {
      base.get(0, weights, start, base.limit());
    }
    BitSet changed = BitSet.valueOf(reader.longs());
    FloatBuffer values = reader.floats();
    changed.stream().forEach(index -> weights[index] = values.get());
    return FloatBuffer.wrap(weights);
  }
}
