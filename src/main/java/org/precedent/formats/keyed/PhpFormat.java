package org.precedent.formats.keyed;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.bytes.SourceText;
import org.precedent.formats.join.Destination;
import org.precedent.formats.join.Entry;
import org.precedent.formats.join.FileStyle;
import org.precedent.formats.join.KeyedFormat;
import org.precedent.formats.join.NewValue;

/** A PHP file that returns an array of messages, as Laravel's do. */
final class PhpFormat implements KeyedFormat {
  private static final Pattern RETURN = Pattern.compile("return(?![\\w$])");
  private static final Pattern ARRAY = Pattern.compile("(?i)array\\s*+\\(");

  /** A return that no function or class holds is not indented. */
  private static final Pattern RETURNS_ARRAY =
      Pattern.compile("(?m)(?:^|<\\?php\\b.{0,80}?)return\\s*+(?:\\[|(?i:array)\\s*+\\()");

  @Override
  public String name() {
    return "php";
  }

  @Override
  public List<String> extensions() {
    return List.of("php");
  }

  @Override
  public boolean recognises(FileContent file) {
    return RETURNS_ARRAY.matcher(new String(file.bytes(), ISO_8859_1)).find();
  }

  @Override
  public Entry source(SourceText file, Destination destination) {
    Entry root = new Parser(file).returned();
    String shown = Dialects.of(root, file, "laravel");
    return Dialects.classify(root, shown, destination);
  }

  @Override
  public Entry target(SourceText file, Entry source, Destination destination) {
    return new Parser(file).returned();
  }

  /** Single quotation marks know no escape for a line break, so such a text gets double ones. */
  @Override
  public String spell(NewValue value, FileStyle style) {
    String text = value.text();
    IntPredicate coded = c -> Backslashes.isUnprintable(c) || style.escapes(c);
    if (!value.model().startsWith("\"") && text.codePoints().noneMatch(coded)) {
      return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
    }
    StringBuilder spelt = new StringBuilder("\"");
    for (int c : text.codePoints().toArray()) {
      spelt.append(
          coded.test(c) && "\n\t\r".indexOf(c) < 0
              ? "\\u{" + Integer.toHexString(c) + "}"
              : Backslashes.escape(Character.toString(c), "\"$", none -> false));
    }
    return spelt.append('"').toString();
  }

  /** Reads the array of the first return statement. */
  private static final class Parser extends LiteralParser {
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,18}+");
    private static final Pattern HEREDOC = Pattern.compile("<<<[ \\t]*+[\"']?(\\w++)[\"']?");
    private static final Pattern VARIABLE = Pattern.compile("\\$[\\p{L}_{]|\\{\\$");
    private static final Pattern ESCAPE =
        Pattern.compile("([ntrvef\\\\$\"])|u\\{(\\p{XDigit}{1,8})}|x\\p{XDigit}|[0-7]");

    Parser(SourceText file) {
      super(new CodeScanner(file, "//", "#"), ".");
    }

    Entry returned() {
      for (code.skipGap(); !code.isAtEnd(); code.skipGap()) {
        if (code.take(RETURN).isPresent()) {
          code.skipGap();
          break;
        }
        skipToken(1);
      }
      Entry root =
          root()
              .orElseThrow(
                  () ->
                      code.error(
                          code.at(),
                          "the file returns no array of messages; check that it is the right file"));
      code.skipGap();
      if (!code.sees(";") && !code.sees("?>")) {
        throw code.error(root.extent().end(), "a semicolon is expected after the array; add it");
      }
      return root;
    }

    @Override
    Optional<String> opening() {
      return code.take("[") ? Optional.of("]") : code.take(ARRAY).map(found -> ")");
    }

    @Override
    Optional<String> key(int depth) {
      Optional<String> key =
          seesString() ? string(depth) : code.take(NUMBER).map(MatchResult::group);
      code.skipGap();
      return key.filter(found -> code.take("=>"));
    }

    @Override
    boolean seesString() {
      return code.seesAnyOf("'\"") || code.sees("<<<");
    }

    @Override
    Optional<String> string(int depth) {
      int start = code.at();
      if (code.sees("<<<")) {
        skipHeredoc(start);
        return Optional.empty();
      }
      char quote = code.nextInString(start);
      StringBuilder text = new StringBuilder();
      boolean literal = true;
      while (!code.take(String.valueOf(quote))) {
        if (quote == '"' && code.seesAnyOf("${") && code.take(VARIABLE).isPresent()) {
          literal = false;
        } else if (!code.take("\\")) {
          text.append(code.take("\r\n") ? '\n' : code.nextInString(start));
        } else if (quote == '\'') {
          text.append(code.seesAnyOf("'\\") ? code.nextInString(start) : '\\');
        } else {
          Optional<String> escaped = escape();
          escaped.ifPresent(text::append);
          literal &= escaped.isPresent();
        }
      }
      return literal ? Optional.of(text.toString()) : Optional.empty();
    }

    /** What follows a backslash. An escape for a single byte gives no character. */
    private Optional<String> escape() {
      MatchResult found = code.take(ESCAPE).orElse(null);
      if (found == null) {
        return Optional.of("\\");
      }
      if (found.group(1) != null) {
        int index = "ntrvef\\$\"".indexOf(found.group(1));
        return Optional.of("\n\t\r\013\033\f\\$\"".substring(index, index + 1));
      }
      return Optional.ofNullable(found.group(2)).map(code::character);
    }

    private void skipHeredoc(int start) {
      String name = code.take(HEREDOC).map(found -> found.group(1)).orElse("");
      Matcher end = Pattern.compile("(?m)^[ \\t]*+" + name + "(?!\\w)").matcher(code.text());
      if (name.isEmpty() || !end.find(code.at())) {
        throw code.error(start, "the heredoc is never closed; close it");
      }
      code.moveTo(end.end());
    }
  }
}
