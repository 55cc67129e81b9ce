package org.precedent.formats.join;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.precedent.formats.join.Entry.Role;

/** Writes new entries: the source's keys and structure, in the translated file's style. */
final class EntryWriter {
  /** The translations for one value. */
  record Wording(List<String> texts, boolean draft) {
    /** Whether it takes the translation out. */
    boolean isEmpty() {
      return texts.stream().allMatch(String::isEmpty);
    }
  }

  private final KeyedFormat format;
  private final ParsedFile source;
  private final FileStyle style;
  private final Destination destination;
  private final Map<List<String>, Wording> wordings;
  private final boolean withComments;

  /** Only a new file gets the source's comments. In any other they would be noise in the diff. */
  EntryWriter(
      KeyedFormat format,
      ParsedFile source,
      ParsedFile target,
      Destination destination,
      Map<List<String>, Wording> wordings) {
    this.format = format;
    this.source = source;
    this.destination = destination;
    this.wordings = wordings;
    style = new FileStyle(source, target, format.usualStep());
    withComments = target.isNew();
  }

  KeyedFormat format() {
    return format;
  }

  FileStyle style() {
    return style;
  }

  /** Whether there is a translation to write in or below an entry. */
  boolean touches(Joined joined) {
    return joined.texts().anyMatch(text -> wordings.containsKey(text.path()));
  }

  /** A container's children in the order in which they are written. */
  List<Joined> ordered(Joined parent) {
    return format.sortsKeys()
        ? parent.children().stream()
            .sorted(Comparator.comparing(child -> child.source().key()))
            .toList()
        : parent.children();
  }

  /** The whole of a new file. */
  String file(Joined root) {
    Entry entry = root.source();
    String ending = source.text().text().substring(entry.extent().end());
    String epilogue = entry.tail().isEmpty() ? style.lineEnd() : ending;
    String indent = source.lines().indent(entry.extent().start());
    String body = entry(root, indent, false, false);
    return format.adapt(format.prologue(source.text(), entry), destination)
        + (body.isEmpty() ? "" : body + format.adapt(epilogue, destination));
  }

  /** An entry from its key on. Its later lines are indented to suit a key at this indentation. */
  String entry(Joined joined, String indent, boolean inline, boolean bracketed) {
    Entry entry = joined.source();
    String head = moved(style.head(entry), entry, indent);
    String tail = moved(entry.tail(), entry, indent);
    if (entry.role() == Role.COPIED) {
      return head + moved(entry.written(), entry, indent) + tail;
    }
    if (!entry.isContainer()) {
      String value = value(joined, indent, bracketed);
      return format.head(head, value) + value + tail;
    }
    boolean oneLine = !tail.isEmpty() && (inline || isInline(entry, source.lines()));
    boolean bare = joined.path().isEmpty() && head.isEmpty();
    String inner = bare ? "" : indent + style.step();
    String body = body(joined, inner, oneLine);
    if (bare) {
      return body.substring(body.isEmpty() ? 0 : style.lineEnd().length());
    }
    return head + body + (tail.isEmpty() || oneLine ? "" : style.lineEnd() + indent) + tail;
  }

  String value(Joined joined, String indent, boolean bracketed) {
    Wording wording = Objects.requireNonNull(wordings.get(joined.path()));
    Entry old =
        joined.target() == null || joined.target().role() != Role.TEXT ? null : joined.target();
    return format.spell(
        new NewValue(
            wording.texts(),
            wording.draft(),
            destination.target(),
            joined.source(),
            old,
            indent,
            bracketed),
        style);
  }

  /** The comments and blank lines above each of a container's children in the source. */
  List<Gap> gaps(Entry parent, List<Joined> children) {
    List<Gap> gaps = new ArrayList<>();
    int from = parent.extent().valueStart();
    for (Joined child : children) {
      Extent at = child.source().extent();
      boolean within = at.end() <= parent.extent().valueEnd() && !parent.isBracketed();
      boolean plain = within && child.source().message().plural().isEmpty();
      gaps.add(Gap.between(source.text().text(), from, plain ? at.start() : -1));
      from = within ? Math.max(from, at.end()) : from;
    }
    return gaps;
  }

  /** Whether a container in brackets or tags has its first child on its own first line. */
  static boolean isInline(Entry container, TextLines lines) {
    return !container.tail().isEmpty()
        && container.children().stream()
            .map(Entry::extent)
            .filter(at -> at.end() > 0)
            .limit(1)
            .anyMatch(at -> lines.start(at.start()) <= container.extent().valueStart());
  }

  private String body(Joined parent, String indent, boolean oneLine) {
    List<Joined> children = ordered(parent);
    List<Gap> gaps = withComments && !oneLine ? gaps(parent.source(), children) : List.of();
    boolean bracketed = parent.source().isBracketed();
    List<String> parts = new ArrayList<>();
    for (int index = 0; index < children.size(); index++) {
      Joined child = children.get(index);
      if (child.source().role() == Role.COPIED || touches(child)) {
        StringBuilder part = new StringBuilder();
        if (!oneLine && !isOwnValue(child.source())) {
          List<String> above = gaps.isEmpty() ? List.of() : gaps.get(index).lines();
          above.forEach(line -> part.append(style.lineEnd()).append(line));
          part.append(style.lineEnd()).append(indent);
        }
        parts.add(part + entry(child, indent, oneLine, bracketed));
      }
    }
    return String.join(!bracketed ? "" : oneLine ? ", " : ",", parts);
  }

  /** Whether an entry is its container's own value, which follows the key as in Fluent. */
  static boolean isOwnValue(Entry entry) {
    return entry.key().isEmpty() && entry.head().isEmpty();
  }

  /** A piece of the source, with its later lines moved to a new indentation. */
  private String moved(String piece, Entry entry, String indent) {
    if (piece.indexOf('\n') < 0 && piece.indexOf('\r') < 0) {
      return piece;
    }
    String old = source.lines().indent(entry.extent().start());
    return List.of(piece.split("\r\n|\r|\n", -1)).stream()
        .map(line -> line.startsWith(old) ? line.substring(old.length()) : line)
        .collect(Collectors.joining(style.lineEnd() + indent));
  }
}
