package org.precedent.formats.join;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.precedent.formats.bytes.SourceText.Edit;
import org.precedent.formats.join.Entry.Role;
import org.precedent.text.Lists;

/**
 * Finds the edits that put translations into a file. A new entry goes after the nearest entry that
 * comes before it in the source and that the file has.
 */
final class Insertions {
  private final EntryWriter writer;
  private final TextLines lines;
  private final String lineEnd;
  private final List<Edit> edits = new ArrayList<>();

  private Insertions(EntryWriter writer, ParsedFile target) {
    this.writer = writer;
    lines = target.lines();
    lineEnd = writer.style().lineEnd();
  }

  static List<Edit> of(Joined root, ParsedFile target, EntryWriter writer) {
    if (target.isNew()) {
      return List.of(new Edit(0, target.text().text().length(), writer.file(root)));
    }
    Insertions insertions = new Insertions(writer, target);
    if (writer.touches(root)) {
      insertions.update(root, target.root(), "", false);
    }
    return insertions.edits;
  }

  private void update(Joined joined, Entry target, String indent, boolean bracketed) {
    Extent at = target.extent();
    if (target.role() == Role.HOLLOW) {
      edits.add(new Edit(at.start(), at.end(), writer.entry(joined, indent, false, bracketed)));
    } else if (target.isContainer()) {
      new Container(joined, target).fill();
    } else {
      String value = writer.value(joined, indent, bracketed);
      String head =
          writer.format().head(lines.text().substring(at.start(), at.valueStart()), value);
      edits.add(new Edit(at.start(), at.valueEnd(), head + value));
    }
  }

  /** One container of the translated file, while its children are filled. */
  private final class Container {
    private final Entry target;
    private final List<Joined> wanted;
    private final List<Gap> sourceGaps;
    private final List<Entry> present;
    private final IdentityHashMap<Entry, Integer> places = new IdentityHashMap<>();
    private final IdentityHashMap<Entry, Gap> gapsAbove = new IdentityHashMap<>();

    /** An entry of an ARB file goes just before what the file already says about it. */
    private final Map<String, Entry> metadataByKey = new HashMap<>();

    /** Plain keys must go before this place among the children, and sections after it. */
    private final int firstSection;

    private final boolean inline;
    private final String indent;

    Container(Joined joined, Entry target) {
      this.target = target;
      wanted = writer.ordered(joined);
      inline = EntryWriter.isInline(target, lines);
      sourceGaps = writer.gaps(joined.source(), wanted);
      present = target.children();
      firstSection =
          (int) present.stream().takeWhile(child -> !writer.format().isSection(child)).count();
      present.forEach(child -> places.put(child, places.size()));
      present.stream()
          .filter(child -> child.role() == Role.METADATA)
          .forEach(child -> metadataByKey.put(child.key(), child));
      for (int index = 0; index < wanted.size(); index++) {
        Entry translation = wanted.get(index).target();
        if (translation != null) {
          gapsAbove.put(translation, sourceGaps.get(index));
        }
      }
      boolean bare = joined.path().isEmpty() && target.head().isEmpty();
      indent =
          present.stream()
              .filter(child -> !EntryWriter.isOwnValue(child) && child.extent().end() > 0)
              .findFirst()
              .map(child -> lines.indent(child.extent().start()))
              .orElse(bare ? "" : lines.indent(target.extent().start()) + writer.style().step());
    }

    void fill() {
      int anchor = -1;
      List<Integer> missing = new ArrayList<>();
      for (int index = 0; index < wanted.size(); index++) {
        Joined child = wanted.get(index);
        Entry translation = child.target();
        Entry metadata = metadataByKey.get("@" + child.source().key());
        if (translation == null && metadata != null && isDue(index)) {
          insert(missing, anchor);
          missing.clear();
          insertAdjacent(List.of(written(index)), null, metadata);
          anchor = places.getOrDefault(metadata, anchor);
        } else if (translation == null) {
          missing.add(index);
        } else if (translation.role() != Role.METADATA) {
          insert(missing, anchor);
          missing.clear();
          if (writer.touches(child)) {
            update(child, translation, indent, target.isBracketed());
          }
          anchor = places.getOrDefault(translation, anchor);
        }
      }
      insert(missing, anchor);
    }

    private boolean isDue(int index) {
      Joined child = wanted.get(index);
      return writer.touches(child)
          || (target.role() == Role.LIST && child.source().role() == Role.COPIED);
    }

    private String written(int index) {
      return writer.entry(wanted.get(index), indent, inline, target.isBracketed());
    }

    /** Inserts, after the child at {@code anchor}, those of a run of entries that are due. */
    private void insert(List<Integer> missing, int anchor) {
      insertRun(
          Lists.filter(missing, index -> !isSection(index)), Math.min(anchor, firstSection - 1));
      insertRun(Lists.filter(missing, this::isSection), Math.max(anchor, firstSection - 1));
    }

    private boolean isSection(int index) {
      return writer.format().isSection(wanted.get(index).source());
    }

    private void insertRun(List<Integer> missing, int anchor) {
      if (missing.stream().noneMatch(this::isDue)) {
        return;
      }
      int next = anchor + 1;
      while (next < present.size() && belongsToEarlier(next)) {
        next++;
      }
      Entry before = next == 0 ? null : present.get(next - 1);
      Entry after = next == present.size() ? null : present.get(next);
      if (target.isBracketed() || inline || (present.isEmpty() && !target.tail().isEmpty())) {
        insertAdjacent(
            missing.stream().filter(this::isDue).map(this::written).toList(), before, after);
      } else {
        insertLines(missing, before, after);
      }
    }

    /** Entries that YAML merges into a mapping all stand where their one merge key does. */
    private boolean belongsToEarlier(int index) {
      Entry entry = present.get(index);
      return entry.role() == Role.METADATA
          || (index > 0 && entry.extent().equals(present.get(index - 1).extent()));
    }

    private void insertAdjacent(
        List<String> entries, @Nullable Entry before, @Nullable Entry after) {
      String newLine = lineEnd + indent;
      String between =
          !target.isBracketed() ? (inline ? "" : newLine) : inline ? ", " : "," + newLine;
      String run = String.join(between, entries);
      int noted = before == null || inline ? -1 : lines.endOfNote(before.extent().end());
      if (noted >= 0 && target.isBracketed()) {
        edits.add(Edit.insert(noted, newLine + run + ","));
      } else if (before != null) {
        edits.add(Edit.insert(before.extent().end(), between + run));
      } else if (after != null) {
        edits.add(Edit.insert(after.extent().start(), run + between));
      } else {
        Extent at = target.extent();
        String body = lines.text().substring(at.valueStart(), at.valueEnd());
        String closing = lineEnd + lines.indent(at.start());
        int end = at.valueStart() + body.stripTrailing().length();
        edits.add(new Edit(end, at.valueEnd(), newLine + run + closing));
      }
    }

    /**
     * Where the file has the comment or blank line that the source has above an entry, the entry
     * goes below it. What the source has above the next entry stays with that entry.
     */
    private void insertLines(List<Integer> missing, @Nullable Entry before, @Nullable Entry after) {
      int from = before == null ? target.extent().valueStart() : before.extent().end();
      int to = after == null ? target.extent().valueEnd() : after.extent().start();
      if (before == null && after != null && !lines.opensLine(to)) {
        insertAdjacent(
            missing.stream().filter(this::isDue).map(this::written).toList(), null, after);
        return;
      }
      Gap gap = Gap.between(lines.text(), from, to);
      List<String> free = gap.stripped();
      Gap nextGap = after == null ? null : gapsAbove.get(after);
      int kept = nextGap == null ? -1 : free.size() - nextGap.lines().size();
      if (nextGap != null
          && kept >= 0
          && free.subList(kept, free.size()).equals(nextGap.stripped())) {
        free = free.subList(0, kept);
      }
      int passed = 0;
      for (int index : missing) {
        List<String> above = sourceGaps.get(index).stripped();
        int found = Collections.indexOfSubList(free.subList(passed, free.size()), above);
        boolean telling = above.stream().anyMatch(line -> !line.isEmpty());
        boolean spaced = telling ? found >= 0 : found == 0 && before != null;
        if (spaced) {
          passed += found + above.size();
        } else if (before == null && passed == 0) {
          passed = free.size();
        }
        if (isDue(index)) {
          int offset = gap.after(passed);
          boolean apart = isSection(index) && above.contains("") && !spaced && before != null;
          String entry = (apart ? lineEnd : "") + indent + written(index);
          edits.add(
              offset < 0 ? Edit.insert(0, entry + lineEnd) : Edit.insert(offset, lineEnd + entry));
        }
      }
    }
  }
}
