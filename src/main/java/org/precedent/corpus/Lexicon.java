package org.precedent.corpus;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.List;
import org.precedent.io.ModelReader;
import org.precedent.io.ModelWriter;

/**
 * Word translation probabilities: relative frequencies of the examples' links. An unlinked word
 * counts as linked to {@link #NOTHING}.
 */
public final class Lexicon {
  /** The empty word. */
  public static final int NOTHING = Vocabulary.BOUNDARY;

  private static final int ANY = Integer.MAX_VALUE;
  private static final double FLOOR = 1e-7;

  /** Link counts by word pair, with each word's total under {@link #ANY}. */
  interface Counts {
    int get(long pair);
  }

  private final Counts[] parts;

  Lexicon(List<Counts> parts) {
    this.parts = parts.toArray(new Counts[0]);
  }

  static Lexicon of(List<Segment> segments) {
    List<Counts> parts = new ArrayList<>();
    for (Segment segment : segments) {
      parts.add(segment.linkCounts);
    }
    return new Lexicon(parts);
  }

  /** p(target | source), never 0. */
  public double forward(int source, int target) {
    return Math.max(FLOOR, count(source, target) / Math.max(1.0, count(source, ANY)));
  }

  /** p(source | target), never 0. */
  public double backward(int source, int target) {
    return Math.max(FLOOR, count(source, target) / Math.max(1.0, count(ANY, target)));
  }

  /** How often the examples link a target word to anything, {@link #NOTHING} included. */
  public int targetTotal(int target) {
    return count(ANY, target);
  }

  /** How often the examples link two words. */
  public int count(int source, int target) {
    int count = 0;
    for (Counts part : parts) {
      count += part.get(pair(source, target));
    }
    return count;
  }

  private static long pair(int source, int target) {
    return (long) source << 32 | Integer.toUnsignedLong(target);
  }

  /** Maps the open-addressed table that {@link Builder#write} wrote. */
  static Counts read(ModelReader reader) {
    LongBuffer pairs = reader.longs();
    IntBuffer counts = reader.ints();
    int mask = pairs.limit() - 1;
    return pair -> {
      int slot = (int) HashCommon.mix(pair) & mask;
      while (pairs.get(slot) != pair && pairs.get(slot) != 0) {
        slot = (slot + 1) & mask;
      }
      return counts.get(slot);
    };
  }

  /** Counts the links of a new segment. */
  static final class Builder {
    private final Long2IntOpenHashMap counts = new Long2IntOpenHashMap();

    void add(int source, int target) {
      counts.addTo(pair(source, target), 1);
      counts.addTo(pair(source, ANY), 1);
      counts.addTo(pair(ANY, target), 1);
    }

    /** These counts on top of those of {@code earlier}. */
    Lexicon over(Lexicon earlier) {
      List<Counts> parts = new ArrayList<>(List.of(earlier.parts));
      parts.add(counts::get);
      return new Lexicon(parts);
    }

    void write(ModelWriter writer) {
      long[] pairs = new long[HashCommon.arraySize(counts.size() + 1, 0.7f)];
      int[] values = new int[pairs.length];
      int mask = pairs.length - 1;
      for (Long2IntMap.Entry entry : counts.long2IntEntrySet()) {
        int slot = (int) HashCommon.mix(entry.getLongKey()) & mask;
        while (pairs[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        pairs[slot] = entry.getLongKey();
        values[slot] = entry.getIntValue();
      }
      writer.longs(pairs).ints(values);
    }
  }
}
