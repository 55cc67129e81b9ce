package org.precedent.io;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** A memory-mapped list of strings with a hash index. Opening it decodes nothing. */
public final class StringTable {
  private final IntBuffer offsets;
  private final ByteBuffer utf8;
  private final IntBuffer slots;

  StringTable(IntBuffer offsets, ByteBuffer utf8, IntBuffer slots) {
    this.offsets = offsets;
    this.utf8 = utf8;
    this.slots = slots;
  }

  static void write(ModelWriter writer, List<String> values) {
    int[] offsets = new int[values.size() + 1];
    ByteArrayList utf8 = new ByteArrayList();
    int[] slots = new int[HashCommon.arraySize(values.size() + 1, 0.6f)];
    int mask = slots.length - 1;
    for (int index = 0; index < values.size(); index++) {
      byte[] bytes = values.get(index).getBytes(StandardCharsets.UTF_8);
      utf8.addElements(utf8.size(), bytes);
      offsets[index + 1] = utf8.size();
      int slot = hash(bytes) & mask;
      while (slots[slot] != 0 && !values.get(slots[slot] - 1).equals(values.get(index))) {
        slot = (slot + 1) & mask;
      }
      slots[slot] = index + 1;
    }
    writer.ints(offsets).bytes(utf8.toByteArray()).ints(slots);
  }

  private static int hash(byte[] bytes) {
    return HashCommon.mix(Arrays.hashCode(bytes));
  }

  public int size() {
    return offsets.limit() - 1;
  }

  public String get(int index) {
    return new String(bytes(index), StandardCharsets.UTF_8);
  }

  /** The last index that holds {@code value}, or -1. */
  public int indexOf(String value) {
    byte[] wanted = value.getBytes(StandardCharsets.UTF_8);
    int mask = slots.limit() - 1;
    for (int slot = hash(wanted) & mask; slots.get(slot) != 0; slot = (slot + 1) & mask) {
      if (holds(slots.get(slot) - 1, wanted)) {
        return slots.get(slot) - 1;
      }
    }
    return -1;
  }

  private boolean holds(int index, byte[] wanted) {
    int start = offsets.get(index);
    boolean same = offsets.get(index + 1) - start == wanted.length;
    for (int at = 0; same && at < wanted.length; at++) {
      same = utf8.get(start + at) == wanted[at];
    }
    return same;
  }

  private byte[] bytes(int index) {
    byte[] bytes = new byte[offsets.get(index + 1) - offsets.get(index)];
    utf8.get(offsets.get(index), bytes);
    return bytes;
  }
}
