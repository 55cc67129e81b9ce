package org.precedent.project;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.precedent.formats.Position;
import org.precedent.formats.TextOptions;
import org.precedent.formats.bytes.TextFiles;
import org.precedent.io.PrecedentException;
import org.precedent.text.Language;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Reads one table of a {@code precedent.toml}. Every error names its line. */
record SettingsReader(Path root, TomlTable table) {
  private static final List<String> KEYS =
      List.of(
          "from",
          "encoding",
          "write-drafts",
          "phrasebook",
          "exclude",
          "locked",
          "keep",
          "glossary",
          "background",
          "style",
          "language",
          "codes",
          "lint");

  private static final Pattern WILDCARD = Pattern.compile("\\*\\*/|/\\*\\*$|\\*+|\\?|[^*?/]+|/");

  /** More stars than this in a pattern could make matching it take very long. */
  private static final int MOST_STARS = 6;

  static ProjectSettings read(Path root) {
    Path file = root.resolve(ProjectSettings.FILE_NAME);
    return parse(root, String.join("\n", TextFiles.readLines(file, TextOptions.DEFAULT)));
  }

  static ProjectSettings parse(Path root, String text) {
    TomlParseResult parsed = Toml.parse(text);
    SettingsReader top = new SettingsReader(root, parsed);
    if (parsed.hasErrors()) {
      TomlParseError first = parsed.errors().get(0);
      throw top.at(first.position().line()).error(String.valueOf(first.getMessage()));
    }
    top.allow(KEYS);
    SettingsReader languages = top.section("language");
    Map<Language, String> styles = new HashMap<>();
    for (String tag : languages.table.keySet()) {
      Language language = languages.converted(tag, tag, Language::of);
      SettingsReader section = languages.section(tag).allow(List.of("style"));
      section.text("style", String::strip).ifPresent(style -> styles.put(language, style));
    }
    SettingsReader named = top.section("codes");
    Map<String, Language> codes = new HashMap<>();
    for (String code : named.table.keySet()) {
      named.text(code, Language::of).ifPresent(language -> codes.put(code, language));
    }
    SettingsReader lint = top.section("lint").allow(List.of("ignore"));
    Map<String, Position> ignored = new TreeMap<>();
    lint.texts("ignore", String::strip).forEach(name -> ignored.put(name, lint.placeOf("ignore")));
    ProjectSettings defaults = ProjectSettings.defaults(root);
    return new ProjectSettings(
        root,
        top.text("from", Language::of).orElse(defaults.from()),
        top.text("encoding", SettingsReader::encoding).orElse(null),
        top.value("write-drafts", Boolean.class, "true or false").orElse(defaults.writeDrafts()),
        top.value("phrasebook", Boolean.class, "true or false").orElse(defaults.phrasebook()),
        top.texts("exclude", glob -> glob(glob.replaceAll("^\\.?/|/$", ""), "[^/]")),
        top.texts("locked", glob -> glob(glob, ".")),
        top.texts("keep", String::strip).stream().filter(name -> !name.isEmpty()).toList(),
        top.text("glossary", top::pathInside),
        top.texts("background", top::pathInside),
        top.text("style", String::strip).orElse(""),
        Map.copyOf(styles),
        Map.copyOf(codes),
        Collections.unmodifiableMap(ignored));
  }

  private SettingsReader allow(List<String> keys) {
    for (String key : table.keySet()) {
      if (!keys.contains(key)) {
        throw error(key, "is no setting; here you can set " + String.join(", ", keys));
      }
    }
    return this;
  }

  private SettingsReader section(String key) {
    return new SettingsReader(
        root, value(key, TomlTable.class, "a table").orElseGet(() -> Toml.parse("")));
  }

  private <T> Optional<T> value(String key, Class<T> type, String expected) {
    Object value = table.get(List.of(key));
    if (value != null && !type.isInstance(value)) {
      throw error(key, "must be " + expected);
    }
    return Optional.ofNullable(value).map(type::cast);
  }

  private <T> Optional<T> text(String key, Function<String, T> convert) {
    return value(key, String.class, "a text in quotes").map(text -> converted(key, text, convert));
  }

  private <T> List<T> texts(String key, Function<String, T> convert) {
    String expected = "a list of texts, such as [\"a\", \"b\"]";
    List<Object> items =
        value(key, TomlArray.class, expected).map(TomlArray::toList).orElse(List.of());
    if (!items.stream().allMatch(String.class::isInstance)) {
      throw error(key, "must be " + expected);
    }
    return items.stream().map(item -> converted(key, (String) item, convert)).toList();
  }

  private <T> T converted(String key, String text, Function<String, T> convert) {
    try {
      return convert.apply(text);
    } catch (PrecedentException | InvalidPathException e) {
      throw error(key, "is wrong: " + e.getMessage());
    }
  }

  private static String encoding(String name) {
    return String.valueOf(TextOptions.of(name).encoding());
  }

  /** Links are followed as far as the path exists, since a repository can hold links too. */
  private Path pathInside(String text) {
    Path path = root.resolve(text).normalize();
    Path existing = path;
    while (existing.getParent() != null && !Files.exists(existing)) {
      existing = existing.getParent();
    }
    if (Path.of(text).isAbsolute()
        || !Project.realPath(existing).startsWith(Project.realPath(root))) {
      throw new PrecedentException(text + " is not inside the project; give a path from its root");
    }
    return path;
  }

  /**
   * A pattern in which {@code **} stands for anything, and {@code *} and {@code ?} for characters
   * of the class {@code any}.
   */
  private static Pattern glob(String glob, String any) {
    if (glob.chars().filter(c -> c == '*').count() > MOST_STARS) {
      throw new PrecedentException("a pattern may have at most " + MOST_STARS + " stars");
    }
    String regex =
        WILDCARD
            .matcher(glob)
            .replaceAll(
                part ->
                    Matcher.quoteReplacement(
                        switch (part.group()) {
                          case "**/" -> "(?:.*/)?";
                          case "/**" -> "(?:/.*)?";
                          case "**" -> ".*";
                          case "*" -> any + "*";
                          case "?" -> any;
                          default -> Pattern.quote(part.group());
                        }));
    return Pattern.compile(regex, Pattern.DOTALL);
  }

  private PrecedentException error(String key, String problem) {
    return placeOf(key).error("'" + key + "' " + problem);
  }

  private Position placeOf(String key) {
    return at(Objects.requireNonNull(table.inputPositionOf(List.of(key))).line());
  }

  private Position at(int line) {
    return new Position(root.resolve(ProjectSettings.FILE_NAME).toString(), line);
  }
}
