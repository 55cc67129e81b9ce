package org.precedent.syntax.corenlp;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The weights of the parser's many features that bear on few moves. A row is a count in a byte,
 * then that many weights. The longest rows come first, and are those of the commonest features.
 */
final class SparseRows {
  /** A weight is its move's number in a byte, then a float. */
  static final int WEIGHT_BYTES = 5;

  private static final int COMMON_BYTES = 8 << 20;
  private static final VarHandle FLOATS =
      MethodHandles.byteArrayViewVarHandle(float[].class, ByteOrder.LITTLE_ENDIAN);

  private final ByteBuffer rows;

  /** A copy of the first rows, since an array is quicker to read than a buffer. */
  private final byte[] common;

  SparseRows(ByteBuffer rows) {
    this.rows = rows;
    common = new byte[Math.min(COMMON_BYTES, rows.limit())];
    rows.get(0, common);
  }

  /** The number of weights in the row at an offset. */
  int size(int row) {
    return (row < common.length ? common[row] : rows.get(row)) & 0xFF;
  }

  /** Adds a row's weights to the scores of the moves. */
  void add(int row, int size, float[] scores) {
    int end = row + 1 + size * WEIGHT_BYTES;
    if (end > common.length) {
      for (int at = row + 1; at < end; at += WEIGHT_BYTES) {
        scores[rows.get(at) & 0xFF] += rows.getFloat(at + 1);
      }
      return;
    }
    byte[] bytes = common;
    for (int at = row + 1; at < end; at += WEIGHT_BYTES) {
      scores[bytes[at] & 0xFF] += (float) FLOATS.get(bytes, at + 1);
    }
  }
}
