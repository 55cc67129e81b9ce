package org.precedent.snapshot;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.precedent.io.ModelReader;
import org.precedent.io.ModelWriter;
import org.precedent.io.StringTable;

/** What a segment's examples have beside their words, by ordinal, so that reading needs no SQL. */
public final class Origins {
  private static final String FORMAT = "origins/2";

  /** By ordinal: the first of its rows in the columns below. */
  private final IntBuffer starts;

  private final IntBuffer importIds;
  private final int importOffset;
  private final StringTable places;
  private final IntBuffer times;
  private final StringTable syntaxes;
  private final StringTable contexts;
  private final StringTable plurals;
  private final LongBuffer revisedAt;
  private final LongBuffer correctedAt;

  /** The ids of examples that the background also has, and the ids that they have there. */
  private final IntBuffer sharedIds;

  private final IntBuffer backgroundIds;

  private Origins(ModelReader reader, int importOffset) {
    this.importOffset = importOffset;
    starts = reader.ints();
    importIds = reader.ints();
    places = reader.strings();
    times = reader.ints();
    syntaxes = reader.strings();
    contexts = reader.strings();
    plurals = reader.strings();
    revisedAt = reader.longs();
    correctedAt = reader.longs();
    sharedIds = reader.ints();
    backgroundIds = reader.ints();
  }

  /**
   * Writes the origins of each example.
   *
   * @param copies by an example's id, the id of the same pair in the background
   */
  public static void write(
      Path file, long revision, List<List<Origin>> origins, SortedMap<Integer, Integer> copies) {
    int[] starts = new int[origins.size() + 1];
    for (int ordinal = 0; ordinal < origins.size(); ordinal++) {
      starts[ordinal + 1] = starts[ordinal] + origins.get(ordinal).size();
    }
    List<Origin> rows = origins.stream().flatMap(List::stream).toList();
    ModelWriter.write(
        file,
        FORMAT,
        revision,
        writer ->
            writer
                .ints(starts)
                .ints(rows.stream().mapToInt(Origin::importId).toArray())
                .strings(rows.stream().map(Origin::place).toList())
                .ints(rows.stream().mapToInt(Origin::times).toArray())
                .strings(rows.stream().map(Origin::syntax).toList())
                .strings(rows.stream().map(Origin::context).toList())
                .strings(rows.stream().map(Origin::plural).toList())
                .longs(rows.stream().mapToLong(Origin::revisedAt).toArray())
                .longs(rows.stream().mapToLong(Origin::correctedAt).toArray())
                .ints(copies.keySet().stream().mapToInt(id -> id).toArray())
                .ints(copies.values().stream().mapToInt(id -> id).toArray()));
  }

  /** Opens a file as if its imports' ids were higher by {@code importOffset}. */
  public static Origins open(Path file, int importOffset) {
    return new Origins(ModelReader.open(file, FORMAT), importOffset);
  }

  List<Origin> get(int ordinal) {
    return IntStream.range(starts.get(ordinal), starts.get(ordinal + 1))
        .mapToObj(
            row ->
                new Origin(
                    importIds.get(row) + importOffset,
                    places.get(row),
                    times.get(row),
                    syntaxes.get(row),
                    contexts.get(row),
                    plurals.get(row),
                    revisedAt.get(row),
                    correctedAt.get(row)))
        .toList();
  }

  /** The ids of the background's copies of this segment's examples, unless those are removed. */
  public IntStream backgroundCopies(IntSet removed) {
    return IntStream.range(0, sharedIds.limit())
        .filter(row -> !removed.contains(sharedIds.get(row)))
        .map(backgroundIds::get);
  }
}
