package org.precedent.formats.join;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.precedent.formats.bytes.SourceText.Edit;
import org.precedent.formats.join.Entry.Role;

/** Finds the edits that take translations out of a file, with the containers that they empty. */
final class Removals {
  private static final Pattern COMMA = Pattern.compile("\\s*+,[ \\t]*+");

  private final Set<List<String>> paths;
  private final TextLines lines;
  private final int fixedLevels;

  private Removals(Set<List<String>> paths, TextLines lines, int fixedLevels) {
    this.paths = paths;
    this.lines = lines;
    this.fixedLevels = fixedLevels;
  }

  static List<Edit> of(Joined root, Set<List<String>> paths, ParsedFile target, int fixedLevels) {
    List<Edit> edits = new ArrayList<>();
    new Removals(paths, target.lines(), fixedLevels).empties(root, edits);
    List<Edit> disjoint = new ArrayList<>();
    edits.sort((first, second) -> Integer.compare(first.start(), second.start()));
    int reached = 0;
    for (Edit edit : edits) {
      disjoint.add(new Edit(Math.max(reached, edit.start()), Math.max(reached, edit.end()), ""));
      reached = Math.max(reached, edit.end());
    }
    return disjoint;
  }

  /** Whether an entry goes altogether. If not, this adds the edits for what goes within it. */
  private boolean empties(Joined joined, List<Edit> edits) {
    Entry target = joined.target();
    if (target == null || !target.isContainer()) {
      return target != null && paths.contains(joined.path());
    }
    Set<Entry> going = Collections.newSetFromMap(new IdentityHashMap<>());
    Set<Entry> copied = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Edit> within = new ArrayList<>();
    for (Joined child : joined.children()) {
      if (empties(child, within)) {
        going.add(child.target());
      } else if (child.source().role() == Role.COPIED) {
        copied.add(child.target());
      }
    }
    List<Entry> children = target.children();
    if (!going.isEmpty()
        && joined.path().size() > fixedLevels
        && children.stream()
            .allMatch(
                child -> going.contains(child) || copied.contains(child) || isEmptyValue(child))) {
      return true;
    }
    edits.addAll(within);
    int lastKept = children.size() - 1;
    while (lastKept >= 0 && going.contains(children.get(lastKept))) {
      lastKept--;
    }
    for (int index = 0; index < children.size(); index++) {
      if (going.contains(children.get(index))) {
        edits.add(
            target.isBracketed()
                ? withComma(target, index, index < lastKept)
                : withLine(children.get(index)));
      }
    }
    return false;
  }

  private static boolean isEmptyValue(Entry entry) {
    return EntryWriter.isOwnValue(entry) && entry.written().isEmpty();
  }

  /** An entry takes its own comma along. The last may have none, and then takes the one before. */
  private Edit withComma(Entry parent, int index, boolean followed) {
    List<Entry> children = parent.children();
    Extent at = children.get(index).extent();
    Matcher comma = COMMA.matcher(lines.text());
    int lastEnd = children.get(children.size() - 1).extent().end();
    if (followed || comma.region(lastEnd, lines.text().length()).lookingAt()) {
      boolean adjacent = comma.region(at.end(), lines.text().length()).lookingAt();
      return adjacent
          ? withLine(children.get(index).withExtent(new Extent(at.start(), 0, 0, comma.end())))
          : new Edit(
              at.start(),
              children.get(Math.min(index + 1, children.size() - 1)).extent().start(),
              "");
    }
    int start = index == 0 ? parent.extent().valueStart() : children.get(index - 1).extent().end();
    return new Edit(start, at.end(), "");
  }

  /** An entry that is alone on its lines takes a line break along. */
  private Edit withLine(Entry entry) {
    Extent at = entry.extent();
    String text = lines.text();
    int end = TextLines.endOfLine(text, at.end());
    if (EntryWriter.isOwnValue(entry)
        || !lines.opensLine(at.start())
        || !text.substring(at.end(), end).isBlank()) {
      return new Edit(at.start(), at.end(), "");
    }
    int start = lines.start(at.start());
    if (end < text.length() || start == 0) {
      return new Edit(start, TextLines.afterBreak(text, end), "");
    }
    return new Edit(start - (text.startsWith("\r\n", start - 2) ? 2 : 1), end, "");
  }
}
