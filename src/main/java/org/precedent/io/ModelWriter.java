package org.precedent.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

/**
 * Writes a model file: a magic number, the format's name and version, the revision that it was
 * built from, a series of arrays, and a checksum. {@link ModelReader} maps the arrays back in the
 * same order. Each array is its length in bytes, then its little-endian values, padded to 8 bytes.
 */
public final class ModelWriter {
  static final long MAGIC = 0x544E444543455250L;
  private static final int CHUNK_BYTES = 1 << 16;

  private final OutputStream out;
  private final ByteBuffer chunk = ByteBuffer.allocate(CHUNK_BYTES).order(ByteOrder.LITTLE_ENDIAN);

  private interface Filler {
    void fill(int from, int count);
  }

  private ModelWriter(OutputStream out) {
    this.out = out;
  }

  /** Writes {@code file} atomically. {@code format} is a name and a version, such as "lm/1". */
  public static void write(Path file, String format, long revision, Consumer<ModelWriter> body) {
    AtomicFiles.write(
        file,
        out -> {
          CRC32C checksum = new CRC32C();
          ModelWriter writer = new ModelWriter(new CheckedOutputStream(out, checksum));
          try {
            writer.raw(MAGIC);
            writer.bytes(format.getBytes(StandardCharsets.UTF_8)).longs(revision);
            body.accept(writer);
            writer.raw(checksum.getValue());
          } catch (UncheckedIOException e) {
            throw e.getCause();
          }
        });
  }

  public ModelWriter bytes(byte[] values) {
    return array(values.length, 1, (from, count) -> chunk.put(0, values, from, count));
  }

  public ModelWriter shorts(short[] values) {
    return array(values.length, 2, (from, count) -> chunk.asShortBuffer().put(values, from, count));
  }

  public ModelWriter ints(int... values) {
    return array(values.length, 4, (from, count) -> chunk.asIntBuffer().put(values, from, count));
  }

  public ModelWriter floats(float... values) {
    return array(values.length, 4, (from, count) -> chunk.asFloatBuffer().put(values, from, count));
  }

  public ModelWriter longs(long... values) {
    return array(values.length, 8, (from, count) -> chunk.asLongBuffer().put(values, from, count));
  }

  /** Writes strings that come back as a {@link StringTable}. */
  public ModelWriter strings(List<String> values) {
    StringTable.write(this, values);
    return this;
  }

  private ModelWriter array(int length, int width, Filler filler) {
    long size = (long) length * width;
    if (size > Integer.MAX_VALUE - 8) {
      throw new PrecedentException("a model table would exceed 2 GB; split the store in two");
    }
    raw(size);
    for (int from = 0; from < length; from += CHUNK_BYTES / width) {
      int count = Math.min(CHUNK_BYTES / width, length - from);
      filler.fill(from, count);
      flush(count * width);
    }
    chunk.putLong(0, 0);
    flush((int) (-size & 7));
    return this;
  }

  private void raw(long value) {
    chunk.putLong(0, value);
    flush(8);
  }

  private void flush(int bytes) {
    try {
      out.write(chunk.array(), 0, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
