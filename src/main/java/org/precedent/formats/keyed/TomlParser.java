package org.precedent.formats.keyed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.precedent.formats.Excerpt;
import org.precedent.formats.bytes.SourceText;
import org.precedent.formats.join.Entry;
import org.precedent.formats.join.Entry.Role;
import org.precedent.formats.join.Extent;
import org.precedent.io.PrecedentException;

/**
 * Parses TOML into entries; the libraries for it do not say where a value ends. Each table is a
 * child of the root, and a dotted key stays one key, so that the entries lie as the file has them.
 */
final class TomlParser {
  private static final Pattern SPACE = Pattern.compile("[ \\t]*+");
  private static final Pattern BARE_KEY = Pattern.compile("[-\\w]++");
  private static final Pattern LINE_END =
      Pattern.compile("[ \\t]*+(?:#[^\\r\\n]*+)?(?:[\\r\\n]|\\z)");
  private static final Pattern NOT_TEXT =
      Pattern.compile("true|false|[-+]?(?:inf|nan)|[-+]?\\d[-+:.\\w]*+(?: \\d\\d:[-+:.\\w]++)?");
  private static final Pattern ESCAPE =
      Pattern.compile("([btnfr\"\\\\])|u\\p{XDigit}{4}|U\\p{XDigit}{8}");
  private static final Pattern CONTINUATION = Pattern.compile("[ \\t]*+[\\r\\n]\\s*+");

  /** What has defined a key. */
  private enum Definition {
    VALUE,
    HEADER,
    DOTTED_KEY,
    /** The header of a table within it, which leaves room for a header of its own. */
    DEEPER_HEADER
  }

  /** A key that has been defined, with those within it. */
  private static final class Scope {
    final Map<String, Scope> within = new HashMap<>();
    Definition definition;

    Scope(Definition definition) {
      this.definition = definition;
    }
  }

  private final CodeScanner code;
  private final Scope top = new Scope(Definition.HEADER);

  private TomlParser(SourceText file) {
    code = new CodeScanner(file, "#");
  }

  static Entry parse(SourceText file) {
    TomlParser parser = new TomlParser(file);
    List<Entry> entries = parser.lines(parser.top);
    while (!parser.code.isAtEnd()) {
      entries.add(parser.table(entries.size()));
    }
    return Entry.root(file.text(), entries);
  }

  /** The keys and values up to the next table. */
  private List<Entry> lines(Scope scope) {
    List<Entry> entries = new ArrayList<>();
    for (code.skipGap(); !code.isAtEnd() && !code.sees("["); code.skipGap()) {
      entries.add(pair(scope, 1));
      endLine();
    }
    return entries;
  }

  private Entry table(int index) {
    int start = code.at();
    boolean repeated = code.take("[[") || !code.take("[");
    List<String> path = key();
    if (!code.take(repeated ? "]]" : "]")) {
      throw code.error(start, "the table's name is not closed; add a bracket");
    }
    int valueStart = code.at();
    endLine();
    Scope parent = enter(top, path, Definition.DEEPER_HEADER);
    if (repeated) {
      parent.within.remove(path.get(path.size() - 1));
    }
    List<Entry> children = lines(define(parent, path, Definition.HEADER, start));
    int end = children.isEmpty() ? valueStart : children.get(children.size() - 1).extent().end();
    Entry table =
        Entry.group(
            String.join(".", path), code.text(), new Extent(start, valueStart, end, end), children);
    // The items of an array of tables have no keys to be paired by.
    return repeated
        ? table.withKey("[" + index + "]").as(Role.SKIPPED)
        : GoMessages.ifMessage(table);
  }

  private Entry pair(Scope scope, int depth) {
    int start = code.at();
    List<String> path = key();
    if (!code.take("=")) {
      throw code.error(
          start, "the key has no = after it; add one, or put the key in quotation marks");
    }
    define(enter(scope, path, Definition.DOTTED_KEY), path, Definition.VALUE, start);
    code.take(SPACE);
    return value(String.join(".", path), start, depth);
  }

  /** The table that holds the last key of a path. */
  private Scope enter(Scope scope, List<String> path, Definition missing) {
    Scope table = scope;
    for (String key : path.subList(0, path.size() - 1)) {
      table = table.within.computeIfAbsent(key, absent -> new Scope(missing));
      if (table.definition == Definition.VALUE
          || (table.definition == Definition.HEADER && missing == Definition.DOTTED_KEY)) {
        throw twice(key, code.at() - 1);
      }
    }
    return table;
  }

  private Scope define(Scope table, List<String> path, Definition definition, int start) {
    String key = path.get(path.size() - 1);
    Scope known = table.within.get(key);
    if (known != null
        && (known.definition != Definition.DEEPER_HEADER || definition != Definition.HEADER)) {
      throw twice(key, start);
    }
    Scope scope = table.within.computeIfAbsent(key, absent -> new Scope(definition));
    scope.definition = definition;
    return scope;
  }

  private PrecedentException twice(String key, int offset) {
    return code.error(offset, Excerpt.of(key) + " is defined twice; remove one");
  }

  private List<String> key() {
    List<String> path = new ArrayList<>();
    do {
      code.checkDepth(path.size() + 1);
      code.take(SPACE);
      path.add(
          code.seesAnyOf("'\"")
              ? string()
              : code.take(BARE_KEY)
                  .orElseThrow(
                      () -> code.error(code.at(), "a key is expected; write key = \"text\""))
                  .group());
      code.take(SPACE);
    } while (code.take("."));
    return path;
  }

  private Entry value(String key, int start, int depth) {
    int valueStart = code.at();
    if (code.seesAnyOf("[{")) {
      return container(key, start, depth + 1);
    }
    boolean string = code.seesAnyOf("'\"");
    if (!string && code.take(NOT_TEXT).isEmpty()) {
      throw code.error(valueStart, "a value is expected; put a text in quotation marks");
    }
    String text = string ? string() : "";
    Entry entry =
        Entry.text(key, code.text(), new Extent(start, valueStart, code.at(), code.at()), text);
    return string ? entry : entry.as(Role.SKIPPED);
  }

  private Entry container(String key, int start, int depth) {
    code.checkDepth(depth);
    boolean list = code.take("[") || !code.take("{");
    String closing = list ? "]" : "}";
    int valueStart = code.at();
    Scope scope = new Scope(Definition.HEADER);
    List<Entry> children = new ArrayList<>();
    for (skipGap(list); !code.sees(closing); skipGap(list)) {
      children.add(
          list ? value(Integer.toString(children.size()), code.at(), depth) : pair(scope, depth));
      skipGap(list);
      if (!code.take(",") && !code.sees(closing)) {
        throw code.error(code.at(), "a comma or " + closing + " is expected; add it");
      }
    }
    code.take(closing);
    Extent at = new Extent(start, valueStart, code.at() - 1, code.at());
    Entry group = Entry.group(key, code.text(), at, children);
    // An empty table in braces is written anew, since it must stay on one line.
    return list
        ? group.as(Role.LIST)
        : children.isEmpty() ? group.as(Role.HOLLOW) : GoMessages.ifMessage(group);
  }

  private void skipGap(boolean acrossLines) {
    if (acrossLines) {
      code.skipGap();
    } else {
      code.take(SPACE);
    }
  }

  private String string() {
    int start = code.at();
    String quote = code.sees("'") ? "'" : "\"";
    boolean block = code.sees(quote.repeat(3));
    String fence = block ? quote.repeat(3) : quote;
    code.take(fence);
    if (block && !code.take("\r\n")) {
      code.take("\n");
    }
    StringBuilder text = new StringBuilder();
    // A block may end in quotation marks of its own, just before those that close it.
    while ((block && code.sees(fence + quote)) || !code.take(fence)) {
      if (!block && code.seesAnyOf("\r\n")) {
        throw code.error(start, "the quotation mark is not closed in its line; close it");
      } else if (quote.equals("'") || !code.take("\\")) {
        text.append(code.take("\r\n") ? '\n' : code.nextInString(start));
      } else if (!block || code.take(CONTINUATION).isEmpty()) {
        text.append(escape());
      }
    }
    return text.toString();
  }

  private String escape() {
    MatchResult found =
        code.take(ESCAPE)
            .orElseThrow(
                () -> code.error(code.at(), "TOML knows no such escape; double the backslash"));
    if (found.group(1) == null) {
      return code.character(found.group().substring(1));
    }
    return found.group().equals("b")
        ? "\b"
        : String.valueOf(Backslashes.control(found.group().charAt(0)));
  }

  private void endLine() {
    if (code.take(LINE_END).isEmpty()) {
      throw code.error(
          code.at(),
          "the line goes on after its value; end it, or put a backslash before a quotation mark");
    }
  }
}
