package org.precedent.formats.keyed;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.precedent.formats.Excerpt;
import org.precedent.formats.LanguageTags;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.bytes.SourceText;
import org.precedent.formats.join.Destination;
import org.precedent.formats.join.Entry;
import org.precedent.formats.join.Entry.Role;
import org.precedent.formats.join.Extent;
import org.precedent.formats.join.FileStyle;
import org.precedent.formats.join.KeyedFormat;
import org.precedent.formats.join.NewValue;
import org.precedent.formats.join.TextLines;
import org.precedent.text.Language;

/** Messages in YAML: under a root that names the language, as in Rails, or without one. */
final class YamlFormat implements KeyedFormat {
  private static final Pattern CONFIGURATION =
      Pattern.compile(
          "(?:^|[/\\\\])\\.(?:github|gitlab|circleci|travis)|docker-compose|pubspec\\.|crowdin\\.");
  private static final Pattern WORD_WITH_MEANING =
      Pattern.compile("(?i)y|n|yes|no|on|off|true|false|null");
  private static final Pattern ENDS_PLAIN = Pattern.compile(": | #|[: ]\\z");
  private static final Pattern UNICODE_BREAK = Pattern.compile("[\\x85\\u2028\\u2029]");
  private static final Pattern BRACKETS = Pattern.compile("[,\\[\\]{}:?]");

  @Override
  public String name() {
    return "yaml";
  }

  @Override
  public List<String> extensions() {
    return List.of("yml", "yaml");
  }

  @Override
  public boolean recognises(FileContent file) {
    return !CONFIGURATION.matcher(file.name()).find();
  }

  @Override
  public Entry source(SourceText file, Destination destination) {
    Entry document = YamlEntries.parse(file, true);
    Optional<Entry> root = localeRoot(document, destination.source());
    if (root.isEmpty()) {
      return Dialects.classify(document, file, destination);
    }
    if (document.isBracketed()) {
      throw TextLines.error(
          file, 0, "the language's key stands in braces; write it at the start of a line");
    }
    // Unquoted, Ruby reads the code of Norwegian as false.
    String locale = destination.locale();
    String key = WORD_WITH_MEANING.matcher(locale).matches() ? '"' + locale + '"' : locale;
    Entry renamed =
        root.get().withFrame(key + (root.get().isBracketed() ? ": {" : ":"), root.get().tail());
    return SettingKeys.skipped(renamed.as(Role.GROUP), destination.source())
        .map(entry -> entry.withSyntax("rails"));
  }

  @Override
  public Entry target(SourceText file, Entry source, Destination destination) {
    Entry document = YamlEntries.parse(file, false);
    if (source.key().isEmpty()) {
      return GoMessages.requireShapeOf(source, document, file);
    }
    if (document.children().isEmpty()) {
      // Only comments: the root is to be written after them.
      return afterComments(file, document);
    }
    for (Entry stray : document.children()) {
      if (stray.role() == Role.TEXT && !stray.value().isEmpty()) {
        throw TextLines.error(
            file,
            stray.extent().start(),
            "the message is not under %s, so Rails cannot load the file; indent it under that key"
                .formatted(destination.locale()));
      }
    }
    Entry first = document.children().get(0);
    return localeRoot(document, destination.target())
        .orElseThrow(
            () ->
                TextLines.error(
                    file,
                    first.extent().start(),
                    "the messages are under %s, not under %s; correct that key"
                        .formatted(Excerpt.of(first.key()), destination.locale())));
  }

  @Override
  public Optional<String> defect(Entry entry) {
    String written = entry.written();
    boolean plain = !isBlock(written) && !written.startsWith("\"") && !written.startsWith("'");
    return plain && UNICODE_BREAK.matcher(written).find()
        ? Optional.of("an invisible line separator ends the text for Ruby and Go; remove it")
        : Optional.empty();
  }

  /** The comments at the top, without any other language that the source holds before its own. */
  @Override
  public String prologue(SourceText source, Entry root) {
    return KeyedFormat.super
        .prologue(source, root)
        .lines()
        .takeWhile(line -> line.isBlank() || line.startsWith("#") || line.startsWith("---"))
        .map(line -> line + source.lineEnd())
        .collect(Collectors.joining());
  }

  /** Rails asks for "one" in every language unless it has been given the language's rules. */
  @Override
  public boolean usesInAnyLanguage(String category) {
    return category.equals("zero") || category.equals("one");
  }

  /** Many applications never give Rails those rules, and their plurals have no use for "few". */
  @Override
  public boolean needsOnlyOther() {
    return true;
  }

  /** A text keeps the quoting of its model wherever that can hold it. */
  @Override
  public String spell(NewValue value, FileStyle style) {
    String text = value.text();
    String model = value.model();
    boolean printable =
        text.codePoints()
            .noneMatch(c -> c != '\n' && (Backslashes.isUnprintable(c) || style.escapes(c)));
    boolean oneLine = printable && text.indexOf('\n') < 0;
    if (printable
        && isBlock(model)
        && (value.old() == null || isBlock(value.old().written()))
        && suitsBlock(value)) {
      String lineStart = style.lineEnd() + value.indent() + style.step();
      return (text.endsWith("\n") ? "|" : "|-")
          + text.lines()
              .map(line -> line.isEmpty() ? style.lineEnd() : lineStart + line)
              .collect(Collectors.joining());
    }
    if (oneLine && model.startsWith("'")) {
      return "'" + text.replace("'", "''") + "'";
    }
    if (oneLine && !model.startsWith("\"") && suitsPlain(text, value.bracketed())) {
      return text;
    }
    return '"' + Backslashes.escape(text, "\"", style::escapes) + '"';
  }

  private static boolean isBlock(String written) {
    return written.startsWith("|") || written.startsWith(">");
  }

  private static boolean suitsBlock(NewValue value) {
    String text = value.text();
    String body = text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
    return !value.bracketed() && !body.isEmpty() && body.equals(body.strip());
  }

  /** Whether both YAML 1.1, which Ruby reads, and YAML 1.2 take a text for itself. */
  private static boolean suitsPlain(String text, boolean bracketed) {
    return Character.isLetter(text.codePointAt(0))
        && !WORD_WITH_MEANING.matcher(text).matches()
        && !ENDS_PLAIN.matcher(text).find()
        && !(bracketed && BRACKETS.matcher(text).find());
  }

  private static Optional<Entry> localeRoot(Entry document, Language language) {
    LanguageTags tags = new LanguageTags();
    return document.children().stream()
        .filter(entry -> entry.isContainer() || entry.role() == Role.HOLLOW)
        .filter(entry -> !entry.head().startsWith("-"))
        .filter(entry -> fit(entry, language, tags) > 0)
        .reduce(
            (best, other) -> fit(other, language, tags) > fit(best, language, tags) ? other : best);
  }

  /** A root may be written as a Ruby symbol. */
  private static int fit(Entry root, Language language, LanguageTags tags) {
    return tags.fit(root.key().replaceFirst("^:", ""), language);
  }

  private static Entry afterComments(SourceText file, Entry document) {
    int end = file.text().length();
    if (!TextLines.isBreak(file.text().charAt(end - 1))) {
      throw TextLines.error(
          file, end, "the file has no key for its language; add one, or empty the file");
    }
    return document.withExtent(new Extent(end, end, end, end)).as(Role.HOLLOW);
  }
}
