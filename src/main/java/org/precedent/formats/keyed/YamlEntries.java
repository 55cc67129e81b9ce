package org.precedent.formats.keyed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.precedent.formats.Limits;
import org.precedent.formats.bytes.SourceText;
import org.precedent.formats.join.Entry;
import org.precedent.formats.join.Entry.Role;
import org.precedent.formats.join.Extent;
import org.precedent.formats.join.TextLines;
import org.precedent.io.PrecedentException;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Parses YAML into entries. In a source an alias stands for what it names, so that its keys get
 * translated. In a translation it is someone's choice, and what it provides is left alone.
 */
final class YamlEntries {
  /** The most characters and entries that a file's aliases may stand for. */
  private static final long MOST_ALIASED = 1_000_000;

  private static final Pattern PROPERTIES = Pattern.compile("(?:\\s*+[&!][^\\s,\\[\\]{}]*+){0,2}");
  private static final Pattern PROPERTIES_IN_LINE = Pattern.compile("(?:[ \\t]++[&!]\\S*+){0,2}");
  private static final Pattern SIGN = Pattern.compile("(?:\\s++|#.*+)*+[-:]");
  private static final Pattern NOT_TEXT =
      Pattern.compile("true|false|:\\w++|[-+]?\\.?\\d[\\d_.]*+");
  private static final Set<String> NULLS = Set.of("", "~", "null");

  private final SourceText file;
  private final String text;
  private final boolean source;
  private final Iterator<Event> events;
  private final Map<String, Entry> anchors = new HashMap<>();

  /** The parser counts code points. This has the offset of each, and of the text's end. */
  private final int[] offsets;

  private long aliased;
  private int reached;

  private YamlEntries(SourceText file, boolean source) {
    this.file = file;
    this.source = source;
    text = file.text();
    offsets =
        IntStream.rangeClosed(0, text.length())
            .filter(at -> at == text.length() || !Character.isLowSurrogate(text.charAt(at)))
            .toArray();
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            .setBufferSize(text.length() + 2)
            .build();
    events = new Parse(settings).parseString(text).iterator();
  }

  /** The mapping that is the file's one document. */
  static Entry parse(SourceText file, boolean source) {
    YamlEntries parser = new YamlEntries(file, source);
    try {
      return parser.document();
    } catch (MarkedYamlEngineException e) {
      throw parser.broken(
          e.getProblemMark().map(parser::offset).orElse(parser.reached), e.getProblem());
    } catch (ReaderException e) {
      throw parser.broken(
          Math.max(0, file.text().indexOf(e.getCodePoint())), "it has a control character");
    } catch (YamlEngineException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw parser.broken(parser.reached, String.valueOf(e.getMessage()));
    }
  }

  private Entry document() {
    next();
    if (!(next() instanceof DocumentStartEvent start)) {
      return Entry.root(text, List.of());
    }
    int marker = start.isExplicit() ? reached : 0;
    Event first = next();
    Entry root = value("", first, start(first), start(first), 0);
    next();
    if (next() instanceof DocumentStartEvent) {
      throw TextLines.error(
          file, reached, "a second YAML document starts here; keep one in a file");
    }
    if (GoMessages.isList(root)) {
      root = GoMessages.byId(root, text);
    }
    if (root.isBracketed() && root.role() == Role.GROUP) {
      return root;
    }
    if (root.role() != Role.GROUP && root.role() != Role.HOLLOW && root.role() != Role.VARIANTS) {
      throw TextLines.error(
          file,
          start(first),
          "the file is not a YAML mapping of messages; check that it is the right file");
    }
    int body = marker == 0 ? 0 : TextLines.afterBreak(text, TextLines.endOfLine(text, marker));
    Entry whole = Entry.root(text, root.children());
    return whole.withExtent(new Extent(body, marker, text.length(), text.length()));
  }

  /**
   * Reads a value.
   *
   * @param start where its entry starts
   * @param signEnd the offset after its colon or dash, or its own start if it has neither
   */
  private Entry value(String key, Event event, int start, int signEnd, int depth) {
    String label = text.substring(start, signEnd);
    String head = label.isEmpty() ? "" : label + " ";
    if (event instanceof AliasEvent alias) {
      return alias(key, alias, start, label, depth);
    }
    Entry entry =
        event instanceof ScalarEvent scalar
            ? scalar(key, scalar, start, signEnd).withFrame(head, "")
            : container(key, (CollectionStartEvent) event, start, signEnd, depth);
    String anchor = ((NodeEvent) event).getAnchor().map(Anchor::getValue).orElse("");
    // Ruby and Go refuse such a name, and more likely a text starts with an ampersand.
    if (anchor.chars().anyMatch(character -> character > '~')) {
      throw TextLines.error(file, start, "an & starts an anchor; put the text in quotation marks");
    } else if (!anchor.isEmpty()) {
      anchors.put(anchor, entry);
    }
    return entry;
  }

  private Entry scalar(String key, ScalarEvent scalar, int start, int signEnd) {
    if (scalar.isPlain() && scalar.getValue().isEmpty()) {
      return Entry.text(key, text, new Extent(start, signEnd, signEnd, signEnd), "")
          .as(Role.HOLLOW);
    }
    int valueStart = skipSpace(after(PROPERTIES, start(scalar)));
    int end = reached;
    while (end > valueStart && " \r\n".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    Entry entry = Entry.text(key, text, new Extent(start, valueStart, end, end), scalar.getValue());
    if (scalar.isPlain() && NULLS.contains(scalar.getValue())) {
      return entry.as(Role.HOLLOW);
    }
    return scalar.isPlain() && NOT_TEXT.matcher(scalar.getValue()).matches()
        ? entry.as(Role.SKIPPED)
        : entry;
  }

  private Entry container(
      String key, CollectionStartEvent opening, int start, int signEnd, int depth) {
    checkDepth(depth);
    boolean mapping = opening instanceof MappingStartEvent;
    boolean flow = opening.isFlow();
    int valueStart = flow ? reached : after(PROPERTIES_IN_LINE, signEnd);
    int end = valueStart;
    List<Entry> children = new ArrayList<>();
    for (Event event = next(); !(event instanceof CollectionEndEvent); event = next()) {
      int dashEnd = flow || mapping ? start(event) : after(SIGN, end);
      Entry child =
          mapping
              ? pair(event, depth + 1)
              : value(
                  Integer.toString(children.size()),
                  event,
                  flow ? dashEnd : Math.max(0, dashEnd - 1),
                  dashEnd,
                  depth + 1);
      children.add(child);
      end = child.extent().end();
    }
    String label = text.substring(start, signEnd);
    String tail = !flow ? "" : mapping ? "}" : "]";
    if (flow && !text.startsWith(mapping ? "{" : "[", valueStart - 1)) {
      // A pair without braces in a list, as in [a: b].
      return Entry.text(key, text, new Extent(start, start, end, end), "").as(Role.SKIPPED);
    }
    Extent at =
        flow
            ? new Extent(start, valueStart, reached - 1, reached)
            : new Extent(start, valueStart, end, end);
    String head = !flow ? label : (label.isEmpty() ? "" : label + " ") + (mapping ? "{" : "[");
    if (children.isEmpty() && depth > 0) {
      return Entry.text(key, text, new Extent(start, valueStart - 1, reached, reached), "")
          .withFrame(label + " ", "")
          .as(Role.HOLLOW);
    }
    Entry group =
        Entry.group(key, text, at, mapping ? merged(children) : children).withFrame(head, tail);
    return mapping ? group.orPlural() : group.as(Role.LIST);
  }

  private Entry pair(Event event, int depth) {
    if (!(event instanceof ScalarEvent key)) {
      throw TextLines.error(
          file, start(event), "a key must be a plain or quoted text; write it out");
    }
    int signEnd = after(SIGN, reached);
    return value(key.getValue(), next(), start(key), signEnd, depth);
  }

  private Entry alias(String key, AliasEvent alias, int start, String label, int depth) {
    Entry named = anchors.get(alias.getAlias().getValue());
    if (named == null) {
      throw TextLines.error(
          file,
          start(alias),
          "the alias names no anchor that has ended before it; correct its name");
    }
    count(named, depth);
    Extent at = new Extent(start, start(alias), reached, reached);
    String opening = named.isBracketed() ? named.head().substring(named.head().length() - 1) : "";
    boolean bare = label.isEmpty() || (named.isContainer() && opening.isEmpty());
    Entry entry =
        named
            .withKey(key)
            .withExtent(at)
            .withFrame(label + (bare ? "" : " ") + opening, named.tail());
    return source ? entry : entry.as(Role.SKIPPED);
  }

  /** A mapping's entries, with those that its merge key brings in that key's place. */
  private List<Entry> merged(List<Entry> children) {
    Set<String> keys = new HashSet<>();
    children.forEach(child -> keys.add(child.key()));
    List<Entry> all = new ArrayList<>();
    for (Entry child : children) {
      if (!child.key().equals("<<")) {
        all.add(child);
        continue;
      }
      all.add(child.as(Role.SKIPPED));
      for (Entry mapping : child.role() == Role.LIST ? child.children() : List.of(child)) {
        mapping.children().stream()
            .filter(inherited -> keys.add(inherited.key()))
            .map(inherited -> inherited.withExtent(child.extent()))
            .forEach(inherited -> all.add(source ? inherited : inherited.as(Role.SKIPPED)));
      }
    }
    return all;
  }

  /** Charges an alias with all that it stands for, so that aliases of aliases cannot blow up. */
  private void count(Entry entry, int depth) {
    checkDepth(depth);
    aliased += 1 + entry.key().length() + entry.written().length();
    if (aliased > MOST_ALIASED) {
      throw TextLines.error(
          file,
          reached,
          "the aliases stand for more than the limit of 1,000,000 characters; use fewer");
    }
    entry.children().forEach(child -> count(child, depth + 1));
  }

  private void checkDepth(int depth) {
    if (depth >= Limits.NESTING) {
      throw TextLines.error(
          file,
          reached,
          "values are nested deeper than the limit of " + Limits.NESTING + "; flatten them");
    }
  }

  private PrecedentException broken(int offset, String reason) {
    return TextLines.error(
        file, offset, "the YAML is broken (" + reason.replaceAll("\\p{Cc}", " ") + "); mend it");
  }

  private Event next() {
    Event event = events.next();
    reached = event.getEndMark().map(this::offset).orElse(reached);
    return event;
  }

  private int start(Event event) {
    return event.getStartMark().map(this::offset).orElse(reached);
  }

  private int offset(Mark mark) {
    return offsets[Math.min(mark.getIndex(), offsets.length - 1)];
  }

  /** The end of what a pattern matches at an offset, or that offset. */
  private int after(Pattern pattern, int offset) {
    Matcher found = pattern.matcher(text).region(offset, text.length());
    return found.lookingAt() ? found.end() : offset;
  }

  private int skipSpace(int offset) {
    int at = offset;
    while (at < reached && " \t\r\n".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at;
  }
}
