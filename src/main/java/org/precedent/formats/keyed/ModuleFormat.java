package org.precedent.formats.keyed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.bytes.SourceText;
import org.precedent.formats.join.Destination;
import org.precedent.formats.join.Entry;
import org.precedent.formats.join.FileStyle;
import org.precedent.formats.join.KeyedFormat;
import org.precedent.formats.join.NewValue;
import org.precedent.formats.join.TextLines;
import org.precedent.io.PrecedentException;
import org.precedent.text.Language;

/** A JavaScript or TypeScript module that exports an object of messages. */
final class ModuleFormat implements KeyedFormat {
  private static final String NAME = "[\\p{L}_$][\\p{L}\\p{N}_$]*+";

  /** What precedes an object that is exported where it stands. */
  private static final Pattern EXPORT =
      Pattern.compile(
          "(?:export\\s++default|(?:module\\.exports|exports\\.default)\\s*+=)\\s*+(?:Object\\.freeze\\(|<\\w++>)?");

  private static final Pattern DECLARATION =
      Pattern.compile(
          "(export\\s++)?(?:const|let|var)\\s++("
              + NAME
              + ")\\s*+(?::[^=;\\n]{1,200}+)?=\\s*+(?:Object\\.freeze\\()?");

  private static final Pattern EXPORTED_NAME =
      Pattern.compile(
          "(?:export\\s++default\\s|module\\.exports\\s*+=|export\\s*+[={])\\s*+(" + NAME + ")");

  private static final Pattern ALIAS =
      Pattern.compile(
          "(?m)^(?:export\\s*+(?:\\{ ?default ?}|\\*)\\s*+from|module\\.exports ?= ?require\\()"
              + "|^import (\\w++) from .*+\\s++export default \\1\\b");

  @Override
  public String name() {
    return "module";
  }

  @Override
  public List<String> extensions() {
    return List.of("js", "mjs", "cjs", "ts", "mts", "cts");
  }

  /** Most modules are code. One that is too broken to tell is taken, so that its fault is named. */
  @Override
  public boolean recognises(FileContent file) {
    String text = new String(file.bytes(), UTF_8);
    Parser parser = new Parser(new SourceText(file.name(), text, UTF_8, false));
    try {
      return parser.exported().filter(root -> root.texts().findAny().isPresent()).isPresent();
    } catch (PrecedentException broken) {
      return parser.foundObject;
    }
  }

  @Override
  public boolean isAlias(FileContent file) {
    return ALIAS.matcher(file.head()).find() && !recognises(file);
  }

  @Override
  public Entry source(SourceText file, Destination destination) {
    Entry root = SuffixedPlurals.marked(parse(file));
    return Dialects.classify(root, file, destination);
  }

  @Override
  public Entry target(SourceText file, Entry source, Destination destination) {
    return SuffixedPlurals.marked(parse(file));
  }

  private static Entry parse(SourceText file) {
    return new Parser(file)
        .exported()
        .orElseThrow(
            () ->
                TextLines.error(
                    file,
                    0,
                    "the file exports no object of messages; check that it is the right file"));
  }

  @Override
  public String spell(NewValue value, FileStyle style) {
    char quote = value.model().isEmpty() ? '\'' : value.model().charAt(0);
    String escaped = Backslashes.escape(value.text(), String.valueOf(quote), style::escapes);
    return quote + (quote == '`' ? escaped.replace("${", "\\${") : escaped) + quote;
  }

  @Override
  public Optional<String> formKey(Entry form, String category, Language language) {
    return SuffixedPlurals.formKey(form, category, language);
  }

  @Override
  public List<String> categories(Entry form, Language language) {
    return SuffixedPlurals.categories(form, language);
  }

  /** A constant that is named after the source's language is named after the new one. */
  @Override
  public String adapt(String code, Destination destination) {
    String name = destination.source().code() + "(?:_?[A-Z]{2})?";
    return code.replaceAll(
        "(?<=(?:const|let|var|default|typeof|[={]) ?)(?<![\\w$])" + name + "(?![\\w$])",
        destination.locale().replaceAll("\\W", ""));
  }

  /** Reads the object that is the default export, or else the first that is exported by name. */
  private static final class Parser extends LiteralParser {
    private static final Pattern KEY = Pattern.compile(NAME + "|\\d++");
    private static final Pattern ESCAPE =
        Pattern.compile("x(\\p{XDigit}{2})|u(\\p{XDigit}{4})|u\\{(\\p{XDigit}{1,8})}");
    private static final Pattern REGULAR_EXPRESSION =
        Pattern.compile("/(?:[^/\\\\\\[\\n]|\\\\.|\\[(?:[^\\]\\\\\\n]|\\\\.){0,200}+]){1,500}+/");

    boolean foundObject;

    Parser(SourceText file) {
      super(new CodeScanner(file, "//"), "+");
    }

    Optional<Entry> exported() {
      Map<String, Entry> declared = new HashMap<>();
      List<String> exports = new ArrayList<>();
      for (code.skipGap(); !code.isAtEnd(); code.skipGap()) {
        int start = code.at();
        if (code.take(EXPORT).isPresent() && seesObject()) {
          return root();
        }
        code.moveTo(start);
        MatchResult declaration = code.take(DECLARATION).orElse(null);
        if (declaration == null) {
          code.take(EXPORTED_NAME)
              .ifPresentOrElse(found -> exports.add(0, found.group(1)), () -> skipToken(1));
        } else if (seesObject()) {
          declared.put(declaration.group(2), root().orElseThrow());
          if (declaration.group(1) != null) {
            exports.add(declaration.group(2));
          }
        }
      }
      return exports.stream().map(declared::get).filter(Objects::nonNull).findFirst();
    }

    private boolean seesObject() {
      code.skipGap();
      foundObject |= code.sees("{");
      return code.sees("{");
    }

    @Override
    Optional<String> opening() {
      return code.take("{") ? Optional.of("}") : Optional.of("]").filter(any -> code.take("["));
    }

    @Override
    Optional<String> key(int depth) {
      Optional<String> key =
          code.seesAnyOf("'\"") ? string(depth) : code.take(KEY).map(MatchResult::group);
      code.skipGap();
      return key.filter(found -> code.take(":"));
    }

    @Override
    boolean seesString() {
      return code.seesAnyOf("'\"`");
    }

    @Override
    Optional<String> string(int depth) {
      int start = code.at();
      char quote = code.nextInString(start);
      StringBuilder text = new StringBuilder();
      boolean literal = true;
      while (!code.take(String.valueOf(quote))) {
        if (quote == '`' && code.sees("${")) {
          code.take("$");
          skipToken(depth);
          literal = false;
        } else if (quote != '`' && code.seesAnyOf("\r\n")) {
          throw code.error(start, "the quotation mark is not closed in its line; close it");
        } else if (code.take("\\")) {
          text.append(escape(start));
        } else {
          text.append(code.take("\r\n") ? '\n' : code.nextInString(start));
        }
      }
      return literal ? Optional.of(text.toString()) : Optional.empty();
    }

    private String escape(int opening) {
      Optional<MatchResult> numbered = code.take(ESCAPE);
      if (numbered.isPresent()) {
        return code.character(numbered.get().group().replaceAll("[xu{}]", ""));
      }
      if (code.take("\r\n") || code.take("\n") || code.take("\r")) {
        return "";
      }
      char letter = code.nextInString(opening);
      if (letter == 'u' || letter == 'x') {
        throw code.error(
            code.at(), "the escape lacks its digits; add them, or double the backslash");
      }
      int index = "bv0".indexOf(letter);
      return String.valueOf(index < 0 ? Backslashes.control(letter) : "\b\013\0".charAt(index));
    }

    /** A slash starts a regular expression where no value comes before it to be divided. */
    @Override
    void skipSign() {
      int before = code.at() - 1;
      while (before >= 0 && Character.isWhitespace(code.text().charAt(before))) {
        before--;
      }
      boolean divides = before >= 0 && "(,=:[!&|?{;>".indexOf(code.text().charAt(before)) < 0;
      if (divides || code.take(REGULAR_EXPRESSION).isEmpty()) {
        super.skipSign();
      }
    }
  }
}
