package org.precedent.formats.keyed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.precedent.formats.Limits;
import org.precedent.formats.bytes.SourceText;
import org.precedent.formats.join.Entry;
import org.precedent.formats.join.Entry.Role;
import org.precedent.formats.join.Extent;
import org.precedent.formats.join.TextLines;
import org.precedent.formats.keyed.FluentPattern.Select;
import org.precedent.formats.keyed.FluentPattern.Sentence;
import org.precedent.formats.keyed.FluentPattern.Variant;
import org.precedent.io.PrecedentException;

/** Parses Fluent. A message is a group of its own value, under an empty key, and its attributes. */
final class FluentParser {
  /** A value with more variants than this, or more selectors in a row, is left to people. */
  private static final int MOST_VARIANTS = 64;

  private static final int MOST_SELECTORS = 3;

  private static final String NAME = "[a-zA-Z][-\\w]*+";
  private static final Pattern MESSAGE = Pattern.compile("(-?" + NAME + ") *+=");
  private static final Pattern ATTRIBUTE = Pattern.compile("[ \\r\\n]*+(\\.(" + NAME + ") *+=)");
  private static final Pattern VARIANT =
      Pattern.compile("[ \\r\\n]*+(\\*?)\\[\\s*+(" + NAME + "|-?\\d++(?:\\.\\d++)?)\\s*+]");
  private static final Pattern TERM =
      Pattern.compile(
          "[ \\r\\n]*+(?:\"(?:[^\"\\\\\\r\\n]|\\\\.)*+\"|-?\\d++(?:\\.\\d++)?|[-$]?"
              + NAME
              + "(?:\\."
              + NAME
              + ")?)");
  private static final Pattern ARGUMENTS = Pattern.compile("[ \\r\\n]*+(?:[(),:])");
  private static final Pattern ARROW = Pattern.compile("[ \\r\\n]*+->");
  private static final Pattern OPENING = Pattern.compile("[ \\r\\n]*+\\{");
  private static final Pattern CLOSING = Pattern.compile("[ \\r\\n]*+}");

  /** Blank lines, and the indentation of a line that continues a value. */
  private static final Pattern CONTINUATION =
      Pattern.compile("((?: *+\\r?\\n)++)( *+(?=\\{)| ++(?=[^\\[*.}\\r\\n]))");

  /** A part of a value: a pattern, or line breaks and the indentation that follows them. */
  private record Part(@Nullable FluentPattern pattern, int breaks, int indent) {}

  private final SourceText file;
  private final String text;
  private int at;
  private boolean tooIntricate;

  private FluentParser(SourceText file) {
    this.file = file;
    text = file.text();
  }

  static Entry parse(SourceText file) {
    return new FluentParser(file).resource();
  }

  /** The pattern of a value that has been parsed as part of a file. */
  static FluentPattern pattern(Entry value) {
    return new FluentParser(new SourceText("", value.written(), UTF_8, false)).pattern(0);
  }

  private Entry resource() {
    List<Entry> entries = new ArrayList<>();
    StringBuilder note = new StringBuilder();
    while (at < text.length()) {
      String line = text.substring(at, TextLines.endOfLine(text, at));
      if (line.startsWith("# ")) {
        note.append(line.substring(2)).append('\n');
      } else {
        if (!line.isBlank() && !line.startsWith("#")) {
          entries.add(message(note.toString()));
        }
        note.setLength(0);
      }
      at = TextLines.afterBreak(text, TextLines.endOfLine(text, at));
    }
    return Entry.root(text, entries);
  }

  private Entry message(String note) {
    int start = at;
    String key =
        take(MESSAGE)
            .orElseThrow(
                () ->
                    error(
                        "a message is expected; write it as key = value, and indent its further lines"))
            .group(1);
    int valueStart = at;
    List<Entry> parts = new ArrayList<>(List.of(value("", valueStart, note)));
    for (Optional<Matcher> name = take(ATTRIBUTE); name.isPresent(); name = take(ATTRIBUTE)) {
      Entry attribute = value(name.get().group(2), name.get().start(1), note);
      // A term's attributes describe its grammar, and are each language's own affair.
      parts.add(key.startsWith("-") ? attribute.as(Role.SKIPPED) : attribute);
    }
    // It is one unit, since a program that finds a part of it takes no other from the source.
    return Entry.group(key, text, new Extent(start, valueStart, at, at), parts)
        .as(Role.VARIANTS)
        .withNote(note);
  }

  private Entry value(String key, int start, String note) {
    int valueStart = at;
    tooIntricate = false;
    pattern(0);
    while (at > valueStart && text.charAt(at - 1) == ' ') {
      at--;
    }
    Extent extent = new Extent(start, valueStart, at, at);
    Entry entry = Entry.text(key, text, extent, text.substring(valueStart, at).strip());
    return entry.withSyntax("fluent").withNote(note).as(tooIntricate ? Role.SKIPPED : Role.TEXT);
  }

  private FluentPattern pattern(int depth) {
    List<Part> parts = new ArrayList<>();
    while (at < text.length() && text.charAt(at) == ' ') {
      at++;
    }
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c == '{') {
        parts.add(new Part(placeable(depth + 1), 0, 0));
      } else if (c == '}') {
        throw error("a closing brace has no opening one; write it as { \"}\" }");
      } else if (TextLines.isBreak(c)) {
        Optional<Matcher> line = take(CONTINUATION);
        if (line.isEmpty()) {
          break;
        }
        int breaks = parts.isEmpty() ? 0 : (int) line.get().group(1).lines().count();
        parts.add(new Part(null, breaks, line.get().group(2).length()));
      } else {
        int start = at;
        while (at < text.length() && "{}\r\n".indexOf(text.charAt(at)) < 0) {
          at++;
        }
        parts.add(new Part(new Sentence(text.substring(start, at)), 0, 0));
      }
    }
    return joined(parts);
  }

  /** Joins a value's parts, without the indentation that all its lines share. */
  private FluentPattern joined(List<Part> parts) {
    int shared =
        parts.stream()
            .filter(part -> part.pattern() == null)
            .mapToInt(Part::indent)
            .min()
            .orElse(0);
    FluentPattern whole = new Sentence("");
    StringBuilder run = new StringBuilder();
    for (Part part : parts) {
      if (part.pattern() instanceof Select select) {
        tooIntricate |=
            whole.depth() + select.depth() > MOST_SELECTORS
                || whole.sentences().count() * select.sentences().count() > MOST_VARIANTS;
        if (!tooIntricate) {
          whole = whole.then(new Sentence(run.toString())).then(select);
        }
        run.setLength(0);
      } else if (part.pattern() instanceof Sentence sentence) {
        run.append(sentence.text());
      } else {
        run.append("\n".repeat(part.breaks())).append(" ".repeat(part.indent() - shared));
      }
    }
    while (!run.isEmpty() && run.charAt(run.length() - 1) == ' ') {
      run.setLength(run.length() - 1);
    }
    return whole.then(new Sentence(run.toString()));
  }

  private FluentPattern placeable(int depth) {
    if (depth > Limits.NESTING) {
      throw error(
          "braces are nested deeper than the limit of " + Limits.NESTING + "; flatten them");
    }
    int start = at++;
    expression(depth);
    String selector = oneLine(start + 1).strip();
    List<Variant> variants = new ArrayList<>();
    boolean selects = take(ARROW).isPresent();
    for (Optional<Matcher> key = selects ? take(VARIANT) : Optional.empty();
        key.isPresent();
        key = take(VARIANT)) {
      FluentPattern pattern = pattern(depth);
      if (pattern.equals(new Sentence("")) && !tooIntricate) {
        throw error("the variant has no text; write { \"\" } for an empty one");
      }
      variants.add(new Variant(key.get().group(2), !key.get().group(1).isEmpty(), pattern));
    }
    if (selects && variants.stream().filter(Variant::isDefault).count() != 1) {
      throw TextLines.error(
          file, start, "a selector needs exactly one default variant; mark it with *");
    }
    if (take(CLOSING).isEmpty()) {
      throw TextLines.error(
          file, start, "the brace is not closed; close it, or write it as { \"{\" }");
    }
    return selects ? new Select(selector, variants) : new Sentence(oneLine(start));
  }

  /** Passes a literal, a reference or a call with its arguments. */
  private void expression(int depth) {
    if (take(OPENING).isPresent()) {
      at--;
      tooIntricate |= placeable(depth + 1) instanceof Select;
      return;
    }
    if (take(TERM).isEmpty()) {
      throw error(
          "the braces hold no variable, term or literal; correct them, or write a brace as { \"{\" }");
    }
    int open = 0;
    for (Optional<Matcher> sign = take(ARGUMENTS); sign.isPresent(); sign = take(ARGUMENTS)) {
      open += sign.get().group().endsWith("(") ? 1 : sign.get().group().endsWith(")") ? -1 : 0;
      if (open <= 0) {
        open = sign.get().group().endsWith(")") ? open : -1;
        break;
      }
      take(TERM);
    }
    if (open != 0) {
      throw error("the call's arguments are broken; mend them");
    }
  }

  private String oneLine(int start) {
    return text.substring(start, at).replaceAll("[\\r\\n][ \\r\\n]*+", " ");
  }

  private Optional<Matcher> take(Pattern pattern) {
    Matcher found = pattern.matcher(text).region(at, text.length());
    if (!found.lookingAt()) {
      return Optional.empty();
    }
    at = found.end();
    return Optional.of(found);
  }

  private PrecedentException error(String problem) {
    return TextLines.error(file, at, problem);
  }
}
