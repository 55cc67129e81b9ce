package org.precedent.formats.keyed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.precedent.formats.Excerpt;
import org.precedent.formats.LanguageTags;
import org.precedent.formats.TextOptions;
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
import org.precedent.formats.units.StatedLanguages;
import org.precedent.text.Language;
import org.precedent.text.message.Message;

/**
 * Xcode's string catalogues, which hold all languages in one file. For the join, the source is the
 * same file with each string's source text put under the target language's key.
 */
final class StringCatalogFormat implements KeyedFormat {
  private static final String STRINGS = "strings";
  private static final String LOCALIZATIONS = "localizations";
  private static final String UNIT = "stringUnit";
  private static final Pattern STATE = Pattern.compile("(\"state\"\\s*+:\\s*+)\"(\\w*+)\"");
  private static final Pattern STORYBOARD =
      Pattern.compile("(?s)Class = \"\\w++\"; [^=]++= \"(.*)\"; ObjectID = \"([^\"]++)\";");
  private static final Pattern ESCAPE = Pattern.compile("\\\\.");

  @Override
  public String name() {
    return "xcstrings";
  }

  @Override
  public Kind kind() {
    return Kind.BILINGUAL;
  }

  @Override
  public List<String> extensions() {
    return List.of("xcstrings");
  }

  @Override
  public StatedLanguages languages(FileContent file) {
    TextLines.checkSize(file.name(), file.bytes());
    Entry root = JsonEntries.parse(decode(file, TextOptions.DEFAULT));
    LanguageTags tags = new LanguageTags();
    Optional<Language> source = tags.parse(JsonEntries.string(root, "sourceLanguage"));
    List<Language> targets =
        locales(root).stream()
            .flatMap(locale -> tags.parse(locale).stream())
            .filter(language -> !source.equals(Optional.of(language)))
            .distinct()
            .toList();
    return new StatedLanguages(source, targets);
  }

  @Override
  public Entry source(SourceText file, Destination destination) {
    Entry root = JsonEntries.parse(file);
    Entry strings =
        root.child(STRINGS)
            .filter(entry -> entry.role() == Role.GROUP)
            .orElseThrow(
                () ->
                    TextLines.error(
                        file,
                        0,
                        "the catalogue has no \"strings\"; check that it is the right file"));
    String from = JsonEntries.string(root, "sourceLanguage");
    String to = locale(root, destination.target());
    if (!new LanguageTags().allows(from, destination.source()) || from.equals(to)) {
      throw TextLines.error(
          file,
          root.child("sourceLanguage").orElse(root).extent().start(),
          "the catalogue's source language is %s, so it cannot be translated from %s into %s; use another store"
              .formatted(Excerpt.of(from), destination.source(), destination.target()));
    }
    List<Entry> wanted =
        strings.children().stream().map(string -> wanted(string, from, to, file)).toList();
    return root.withChildren(List.of(strings.withChildren(wanted)));
  }

  @Override
  public Entry target(SourceText file, Entry source, Destination destination) {
    return localized(JsonEntries.parse(file), 0, file);
  }

  @Override
  public String spell(NewValue value, FileStyle style) {
    String state = value.draft() ? "\"needs_review\"" : "\"translated\"";
    Entry old = value.old();
    if (old != null && old.value().equals(value.text()) && STATE.matcher(old.written()).find()) {
      return STATE.matcher(old.written()).replaceFirst("$1" + state);
    }
    String colon = style.file().text().contains("\"strings\" :") ? " : " : ": ";
    String outer = style.lineEnd() + value.indent();
    boolean wrapped = !(old == null ? value.source() : old).key().equals(UNIT);
    String inner = wrapped ? outer + style.step() : outer;
    String field = inner + style.step();
    String unit =
        "{"
            + field
            + "\"state\""
            + colon
            + state
            + ","
            + field
            + "\"value\""
            + colon
            + JsonEntries.quote(value.text(), style)
            + inner
            + "}";
    return wrapped ? "{" + inner + '"' + UNIT + '"' + colon + unit + outer + "}" : unit;
  }

  @Override
  public String unitKey(List<String> path) {
    return path.get(1);
  }

  @Override
  public boolean marksDrafts() {
    return true;
  }

  @Override
  public boolean isDraft(Entry translation) {
    Matcher state = STATE.matcher(translation.written());
    return state.find() && !state.group(2).equals("translated");
  }

  @Override
  public boolean sortsKeys() {
    return true;
  }

  @Override
  public int fixedLevels() {
    return 2;
  }

  private static Set<String> locales(Entry root) {
    Set<String> locales = new TreeSet<>();
    for (Entry string : root.child(STRINGS).map(Entry::children).orElse(List.of())) {
      string
          .child(LOCALIZATIONS)
          .ifPresent(all -> all.children().forEach(one -> locales.add(one.key())));
    }
    return locales;
  }

  /** The catalogue's key for a language, or the key that Xcode would give it. */
  private static String locale(Entry root, Language language) {
    String usual = LanguageTags.apple(language);
    LanguageTags tags = new LanguageTags();
    int least = language.tag().equals(language.code()) ? 1 : 3;
    Set<String> locales = locales(root);
    return locales.contains(usual)
        ? usual
        : locales.stream()
            .filter(locale -> tags.fit(locale, language) >= least)
            .max(Comparator.comparingInt(locale -> tags.fit(locale, language)))
            .orElse(usual);
  }

  /** A string as it should be, with a source text under the target language's key. */
  private static Entry wanted(Entry string, String from, String to, SourceText file) {
    if (string.role() != Role.GROUP
        || JsonEntries.string(string, "shouldTranslate").equals("false")
        || JsonEntries.string(string, "extractionState").equals("stale")) {
      return string.as(Role.SKIPPED);
    }
    Optional<Entry> all = string.child(LOCALIZATIONS);
    Extent place = new Extent(string.extent().start(), 0, 0, 0);
    String head = '"' + to + "\" : ";
    Entry text =
        all.flatMap(found -> found.child(from))
            .map(found -> localization(found, file).renamed(to))
            .orElse(
                new Entry(
                    to,
                    Role.TEXT,
                    place,
                    head,
                    "",
                    "",
                    Message.of(impliedSource(string)).withSyntax("apple"),
                    List.of(),
                    ""));
    List<Entry> languages = othersThan(to, all.map(Entry::children).orElse(List.of()));
    languages.add(text.withNote(JsonEntries.string(string, "comment")));
    List<Entry> parts = othersThan(LOCALIZATIONS, string.children());
    parts.add(
        new Entry(
            LOCALIZATIONS,
            Role.GROUP,
            place,
            "\"localizations\" : {",
            "",
            "}",
            Message.of(""),
            languages,
            ""));
    return string.withChildren(parts);
  }

  /**
   * The source of a string that has no text in the source language. That is its key, unless it
   * comes from a storyboard: then the key names an object, and Xcode's comment has the text.
   */
  private static String impliedSource(Entry string) {
    Matcher object = STORYBOARD.matcher(JsonEntries.string(string, "comment"));
    if (!object.lookingAt() || !string.key().startsWith(object.group(2) + ".")) {
      return string.key();
    }
    return ESCAPE
        .matcher(object.group(1))
        .replaceAll(
            found -> Matcher.quoteReplacement("" + Backslashes.control(found.group().charAt(1))));
  }

  private static List<Entry> othersThan(String key, List<Entry> entries) {
    List<Entry> others = new ArrayList<>();
    entries.stream()
        .filter(entry -> !entry.key().equals(key))
        .forEach(entry -> others.add(entry.as(Role.SKIPPED)));
    return others;
  }

  /** The localizations are four levels down: strings, a key, localizations and a language. */
  private static Entry localized(Entry entry, int depth, SourceText file) {
    return depth == 4
        ? localization(entry, file)
        : entry.withChildren(
            entry.children().stream().map(child -> localized(child, depth + 1, file)).toList());
  }

  /** A string unit, or an object that holds only that, is a text. The rest are its variants. */
  private static Entry localization(Entry entry, SourceText file) {
    if (entry.role() != Role.GROUP) {
      return entry.role() == Role.LIST ? entry.as(Role.SKIPPED) : entry.as(Role.COPIED);
    }
    if (entry.children().isEmpty()) {
      return entry.as(Role.HOLLOW);
    }
    Optional<Entry> unit =
        entry.key().equals(UNIT)
            ? Optional.of(entry)
            : entry.child(UNIT).filter(only -> entry.children().size() == 1);
    if (unit.isPresent()) {
      Extent at = entry.extent();
      Extent whole = new Extent(at.start(), at.valueStart() - 1, at.end(), at.end());
      return Entry.text(entry.key(), file.text(), whole, JsonEntries.string(unit.get(), "value"))
          .withSyntax("apple");
    }
    Entry variants =
        entry.withChildren(
            entry.children().stream().map(child -> localization(child, file)).toList());
    return entry.key().equals("plural") ? variants.asPlural() : variants.as(Role.VARIANTS);
  }
}
