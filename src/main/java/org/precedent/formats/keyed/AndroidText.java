package org.precedent.formats.keyed;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.precedent.formats.join.FileStyle;
import org.precedent.formats.join.NewValue;
import org.precedent.io.PrecedentException;
import org.precedent.text.Lists;

/**
 * The content of an Android string. It has two layers: XML, and within the XML's text backslashes,
 * quotation marks that keep white space, and white space that collapses outside them.
 */
final class AndroidText {
  private static final String TAG = "</?([A-Za-z][-\\w.:]*+)(?:\"[^\"<]*+\"|'[^'<]*+'|[^<>\"'])*+>";
  private static final String QUOTES = "\"'";
  private static final Pattern MARKUP =
      Pattern.compile(
          "(?s)" + TAG + "|<!\\[CDATA\\[(.*?)]]>|<!--.*?-->|<\\?.*?\\?>|&(#?[-\\w.]++);");
  private static final Pattern TAG_OR_ENTITY = Pattern.compile(TAG + "|&[-\\w.]++;");
  private static final Pattern MARKED = Pattern.compile("<xliff:g\\b[^<>]*+>([^<]++)</xliff:g>");
  private static final Pattern ARGUMENT =
      Pattern.compile("(?s)%(?:[%n]|(?=.)(\\d++(?:\\$|\\z)|)(?:<\\$?)?[-#+ ,(\\d]*+(.?))");
  private static final Pattern ATTRIBUTE_REFERENCE = Pattern.compile("\\?[^/]++");
  private static final Pattern LOOSE_SPACE = Pattern.compile("^ | \\z|(?<= ) ");
  private static final Map<String, String> ENTITIES =
      Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'");

  private final StringBuilder text = new StringBuilder();
  private boolean quoted;
  private boolean spaceDue;
  private String defect = "";

  private AndroidText(String written) {
    StringBuilder run = new StringBuilder();
    int at = 0;
    for (MatchResult found : MARKUP.matcher(written).results().toList()) {
      run.append(written, at, found.start());
      at = found.end();
      if (found.group(2) != null) {
        run.append(found.group(2));
      } else if (found.group(3) != null) {
        run.append(character(found.group(3)));
      } else if (isStyle(found)) {
        addRun(run.toString());
        run.setLength(0);
        add(found.group());
      }
    }
    addRun(run.append(written, at, written.length()).toString());
  }

  /**
   * The text that the app gets, with its style tags. An entity of the file's own stays as it is.
   */
  static String read(String written) {
    return new AndroidText(written).text.toString();
  }

  /** Why the compiler refuses the escapes of a text, if it does. */
  static Optional<String> defect(String written) {
    if (ATTRIBUTE_REFERENCE.matcher(written.strip()).matches()) {
      return Optional.of("a ? at the start has no backslash before it");
    }
    return Optional.of(new AndroidText(written).defect).filter(found -> !found.isEmpty());
  }

  /** The parts of a text that {@code xliff:g} marks as not to be translated. */
  static List<String> marked(String written) {
    return MARKED.matcher(written).results().map(found -> read(found.group(1))).toList();
  }

  /**
   * Whether the compiler counts several arguments in a text, of which one has no position. It takes
   * any per cent sign for one, but passes a text with style tags or with a letter of a date's
   * format.
   */
  static boolean lacksPositions(String written) {
    if (written.indexOf('%') < 0 && !written.contains("25") && !written.contains("#37")) {
      return false;
    }
    List<MatchResult> arguments =
        Lists.filter(ARGUMENT.matcher(read(written)).results().toList(), it -> it.group(1) != null);
    return arguments.size() > 1
        && Lists.any(arguments, argument -> argument.group(1).isEmpty())
        && !Lists.any(arguments, argument -> argument.group(2).matches("[DFKMWZkmwyz]"))
        && MARKUP.matcher(written).results().noneMatch(AndroidText::isStyle);
  }

  /**
   * Tags are real, escaped or in CDATA as they are in the source, since the app expects one way.
   */
  static String spell(NewValue value, FileStyle style) {
    String text = value.text();
    String model = value.model().strip();
    boolean quoted =
        model.length() > 1
            && model.startsWith("\"")
            && model.endsWith("\"")
            && !model.contains("<");
    if (model.startsWith("<![CDATA[") && text.codePoints().noneMatch(style::escapes)) {
      return "<![CDATA["
          + protectEnds(escape(text, QUOTES, style)).replace("]]>", "]]]]><![CDATA[>")
          + "]]>";
    }
    StringBuilder written = new StringBuilder();
    int at = 0;
    for (MatchResult markup : realMarkup(text, value, style)) {
      written
          .append(xml(escape(text.substring(at, markup.start()), QUOTES, style), style))
          .append(markup.group());
      at = markup.end();
    }
    quoted &= at == 0;
    written.append(xml(escape(text.substring(at), quoted ? "\"" : QUOTES, style), style));
    return quoted ? "\"" + written + "\"" : protectEnds(written.toString());
  }

  /** The tags and entities of a translation that are written as XML. */
  private static List<MatchResult> realMarkup(String text, NewValue value, FileStyle style) {
    Set<String> known =
        MARKUP
            .matcher(value.source().written() + value.model())
            .results()
            .filter(AndroidText::isStyle)
            .map(found -> found.group(1))
            .collect(Collectors.toSet());
    List<MatchResult> real = new ArrayList<>();
    Deque<String> open = new ArrayDeque<>();
    boolean nested = true;
    for (MatchResult found : TAG_OR_ENTITY.matcher(text).results().toList()) {
      String name = found.group(1);
      if (name == null) {
        String entity = found.group().substring(1, found.group().length() - 1);
        if (!ENTITIES.containsKey(entity) && value.source().written().contains(found.group())) {
          requireDeclared(style, entity);
          real.add(found);
        }
      } else if (known.contains(name)) {
        real.add(found);
        if (found.group().startsWith("</")) {
          nested &= name.equals(open.poll());
        } else if (!found.group().endsWith("/>")) {
          open.push(name);
        }
      }
    }
    return nested && open.isEmpty()
        ? real
        : real.stream().filter(found -> found.group(1) == null).toList();
  }

  /** A new file gets the source's declarations. Another that lacks one cannot take the text. */
  private static void requireDeclared(FileStyle style, String entity) {
    String file = style.file().text();
    if (!file.isBlank() && !file.contains("<!ENTITY " + entity + " ")) {
      throw new PrecedentException(style.file().file() + " does not declare &" + entity + ";");
    }
  }

  /** Whether markup is a tag that the app sees. It does not see {@code xliff:g}. */
  private static boolean isStyle(MatchResult found) {
    return found.group(1) != null && !found.group(1).contains(":");
  }

  /** Escapes what must be in any text, and the {@code marked} characters too. */
  static String escape(String text, String marked, FileStyle style) {
    String escaped =
        Backslashes.escape(text, marked, c -> Character.isBmpCodePoint(c) && style.escapes(c));
    return Pattern.compile("\\\\[r\\\\]")
        .matcher(escaped)
        .replaceAll(found -> found.group().endsWith("r") ? "\\\\u000D" : "\\\\\\\\");
  }

  static String xml(String text, FileStyle style) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .codePoints()
        .mapToObj(c -> style.escapes(c) ? "&#" + c + ";" : Character.toString(c))
        .collect(Collectors.joining());
  }

  /** Keeps spaces from collapsing, and a first character from making the text a reference. */
  private static String protectEnds(String written) {
    String kept =
        LOOSE_SPACE.matcher(written).replaceAll(Matcher.quoteReplacement(Backslashes.code(' ')));
    return kept.startsWith("@") || kept.startsWith("?") ? "\\" + kept : kept;
  }

  private static String character(String reference) {
    if (!reference.matches("#\\d{1,7}|#x\\p{XDigit}{1,6}")) {
      return ENTITIES.getOrDefault(reference, "&" + reference + ";");
    }
    int code =
        reference.startsWith("#x")
            ? Integer.parseInt(reference.substring(2), 16)
            : Integer.parseInt(reference.substring(1));
    return Character.isValidCodePoint(code) ? Character.toString(code) : "";
  }

  private void addRun(String run) {
    int at = 0;
    while (at < run.length()) {
      char c = run.charAt(at++);
      if (c == '\\' && at < run.length()) {
        char next = run.charAt(at++);
        int code = next == 'u' ? Backslashes.hex(run, at) : -1;
        defect =
            next == 'u' && code < 0 ? "\\u is not followed by four hexadecimal digits" : defect;
        at += code < 0 ? 0 : 4;
        add(
            String.valueOf(
                code >= 0 ? (char) code : next == 'n' ? '\n' : next == 't' ? '\t' : next));
      } else if (c == '"') {
        quoted = !quoted;
      } else if (!quoted && " \t\r\n".indexOf(c) >= 0) {
        spaceDue = !text.isEmpty();
      } else if (c != '\r') {
        defect = c == '\'' && !quoted ? "an apostrophe has no backslash before it" : defect;
        add(String.valueOf(c));
      }
    }
  }

  private void add(String piece) {
    text.append(spaceDue ? " " : "").append(piece);
    spaceDue = false;
  }
}
