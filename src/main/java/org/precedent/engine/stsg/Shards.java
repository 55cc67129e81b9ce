package org.precedent.engine.stsg;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.precedent.io.PrecedentException;
import org.precedent.syntax.Tree;

/**
 * Holds extracted rules in temporary files, a few ints each. All rules with one source frontier go
 * to the same file, so they can be counted with only one file in memory.
 */
final class Shards implements AutoCloseable {
  /** The ints of a record before its sites: the frontier's key, the pair, the count, the slots. */
  private static final int HEADER = 5;

  private static final int BUFFER_BYTES = 1 << 16;

  private final List<TreePair> pairs;
  private final List<FileChannel> files = new ArrayList<>();
  private final List<ByteBuffer> buffers = new ArrayList<>();
  private long rules;

  /** The rules of one frontier. They are unpacked as they are read. */
  private final class Group extends AbstractList<Cut> {
    private final IntBuffer records;
    private final IntArrayList starts = new IntArrayList(1);

    Group(IntBuffer records) {
      this.records = records;
    }

    @Override
    public int size() {
      return starts.size();
    }

    @Override
    public Cut get(int index) {
      int start = starts.getInt(index);
      TreePair pair = pairs.get(records.get(start + 2));
      int slots = records.get(start + 4);
      return new Cut(
          pair,
          side(pair.sourceTree(), start + HEADER, slots),
          side(pair.targetTree(), start + HEADER + 1 + slots, slots),
          Float.intBitsToFloat(records.get(start + 3)));
    }

    private ElementaryTree side(Tree parse, int start, int count) {
      Site[] slots = new Site[count];
      Arrays.setAll(slots, slot -> Site.unpack(records.get(start + 1 + slot)));
      return new ElementaryTree(parse, Site.unpack(records.get(start)), slots);
    }
  }

  Shards(List<TreePair> pairs, int count) {
    this.pairs = pairs;
    try {
      while (files.size() < count) {
        files.add(
            FileChannel.open(
                Files.createTempFile("precedent-rules", null),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE));
        buffers.add(ByteBuffer.allocate(BUFFER_BYTES));
      }
    } catch (IOException e) {
      close();
      throw failure(e);
    }
  }

  int count() {
    return files.size();
  }

  /** How many rules were added, repeats included. */
  long rules() {
    return rules;
  }

  /** Adds a rule of pair number {@code pair}. */
  void add(int pair, Cut rule) {
    long key = rule.frontierKey();
    int shard = Math.floorMod(key, count());
    ByteBuffer buffer = buffers.get(shard);
    if (buffer.remaining() < Integer.BYTES * length(rule.slots())) {
      flush(shard);
    }
    buffer.putLong(key).putInt(pair).putFloat(rule.count()).putInt(rule.slots());
    for (ElementaryTree side : List.of(rule.source(), rule.target())) {
      buffer.putInt(side.root().pack());
      for (Site slot : side.slots()) {
        buffer.putInt(slot.pack());
      }
    }
    rules++;
  }

  private static int length(int slots) {
    return HEADER + 2 * (1 + slots);
  }

  private void flush(int shard) {
    ByteBuffer buffer = buffers.get(shard).flip();
    try {
      while (buffer.hasRemaining()) {
        files.get(shard).write(buffer);
      }
    } catch (IOException e) {
      throw failure(e);
    }
    buffer.clear();
  }

  /** The rules of one file by frontier, each list in the order in which they were added. */
  List<List<Cut>> groups(int shard) {
    flush(shard);
    FileChannel file = files.get(shard);
    ByteBuffer bytes;
    try {
      bytes = file.map(FileChannel.MapMode.READ_ONLY, 0, file.size());
    } catch (IOException e) {
      throw failure(e);
    }
    IntBuffer records = bytes.asIntBuffer();
    Long2ObjectMap<Group> groups = new Long2ObjectLinkedOpenHashMap<>();
    for (int start = 0; start < records.limit(); start += length(records.get(start + 4))) {
      long key = bytes.getLong(start * Integer.BYTES);
      groups.computeIfAbsent(key, absent -> new Group(records)).starts.add(start);
    }
    return List.copyOf(groups.values());
  }

  @Override
  public void close() {
    try {
      for (FileChannel file : files) {
        file.close();
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private static PrecedentException failure(IOException cause) {
    return new PrecedentException(
        "cannot keep the extracted rules in "
            + System.getProperty("java.io.tmpdir")
            + ": "
            + cause.getMessage()
            + "; check its free space and permissions",
        cause);
  }
}
