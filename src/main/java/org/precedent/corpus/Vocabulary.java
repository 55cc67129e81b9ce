package org.precedent.corpus;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.precedent.io.StringTable;

/**
 * Numbers the words of both languages and the tree labels. Each segment adds the strings that the
 * earlier ones lack, so an id means the same in all of them.
 */
public final class Vocabulary {
  /** Stands before and after every sentence. */
  public static final int BOUNDARY = 0;

  /** The id of a string that no example holds. */
  public static final int UNKNOWN = -1;

  private final StringTable[] tables;
  private final int size;

  Vocabulary(List<Segment> segments) {
    tables = segments.stream().map(segment -> segment.newWords).toArray(StringTable[]::new);
    size = 1 + Arrays.stream(tables).mapToInt(StringTable::size).sum();
  }

  /** One more than the highest id. */
  public int size() {
    return size;
  }

  public int id(String word) {
    int first = 1;
    for (StringTable table : tables) {
      int index = table.indexOf(word);
      if (index >= 0) {
        return first + index;
      }
      first += table.size();
    }
    return UNKNOWN;
  }

  public int[] ids(List<String> words) {
    int[] ids = new int[words.size()];
    for (int index = 0; index < ids.length; index++) {
      ids[index] = id(words.get(index));
    }
    return ids;
  }

  public String word(int id) {
    int index = id - 1;
    for (StringTable table : tables) {
      if (index < table.size()) {
        return table.get(index);
      }
      index -= table.size();
    }
    throw new IllegalArgumentException("no word has the id " + id);
  }

  /** A vocabulary with further words after its own. It is for one thread. */
  public static final class Extension {
    private final Vocabulary base;
    private final Object2IntOpenHashMap<String> ids = new Object2IntOpenHashMap<>();
    private final List<String> added = new ArrayList<>();

    public Extension(Vocabulary base) {
      this.base = base;
    }

    /** The id of {@code word}, which is added if it is new. */
    public int id(String word) {
      int id = ids.getOrDefault(word, UNKNOWN);
      if (id == UNKNOWN) {
        id = base.id(word);
        if (id == UNKNOWN) {
          id = base.size() + added.size();
          added.add(word);
        }
        ids.put(word, id);
      }
      return id;
    }

    public String word(int id) {
      return id < base.size() ? base.word(id) : added.get(id - base.size());
    }

    List<String> added() {
      return added;
    }
  }
}
