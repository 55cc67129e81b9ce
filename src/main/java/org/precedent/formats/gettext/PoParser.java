package org.precedent.formats.gettext;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.precedent.formats.Excerpt;
import org.precedent.formats.Limits;
import org.precedent.formats.Position;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.bytes.SourceText;

/** Parses PO and POT files. */
final class PoParser {
  private static final Pattern KEYWORD =
      Pattern.compile("msgctxt|msgid_plural|msgid|msgstr(?: ?\\[\\d{1,2}\\])?|domain");

  private final SourceText source;
  private final String text;
  private final char lineEnd;
  private final Matcher keyword;
  private final List<PoFile.Entry> entries = new ArrayList<>();
  private int position;
  private int line = 1;
  private int stringEnd;

  private final List<PoFile.Comment> obsolete = new ArrayList<>();

  /** The comments since the last entry. */
  private final List<PoFile.Comment> comments = new ArrayList<>();

  private PoParser(SourceText source) {
    this.source = source;
    this.text = source.text();
    this.lineEnd = source.lineEnd().equals("\r") ? '\r' : '\n';
    this.keyword = KEYWORD.matcher(text);
  }

  static PoFile parse(SourceText source) {
    return new PoParser(source).read(Integer.MAX_VALUE);
  }

  /** Reads only the first entry, of which the ASCII is right whatever the file's encoding. */
  static PoFile parseHeader(FileContent file) {
    return new PoParser(SourceText.skim(file)).read(1);
  }

  /** The flags on a line that starts with {@code #,}. Some hold a space, as "range: 1..9" does. */
  static List<String> flags(String line) {
    return Arrays.stream(line.substring(2).split(",|(?<!:)\\s"))
        .map(String::strip)
        .filter(flag -> !flag.isEmpty())
        .toList();
  }

  private PoFile read(int mostEntries) {
    while (entries.size() < mostEntries && skipSpace()) {
      if (text.charAt(position) == '#') {
        comment();
      } else if (accept("domain")) {
        string();
      } else {
        entry();
      }
    }
    return new PoFile(source, entries, obsolete);
  }

  private void comment() {
    int found = text.indexOf(lineEnd, position);
    int end = found < 0 ? text.length() : found;
    Limits.checkLength(end - position, source.file(), line);
    String comment = text.substring(position, end).stripTrailing();
    comments.add(new PoFile.Comment(comment, position, found < 0 ? end : end + 1));
    if (comment.startsWith("#~")) {
      obsolete.addAll(comments);
      comments.clear();
    }
    position = end;
  }

  private void entry() {
    int start = position;
    String context = accept("msgctxt") ? string() : "";
    Position origin = new Position(source.file(), line, context);
    List<String> ids = new ArrayList<>(List.of(expect("msgid")));
    if (accept("msgid_plural")) {
      ids.add(string());
    }
    int translationStart = position;
    List<String> translations =
        new ArrayList<>(List.of(expect(ids.size() == 1 ? "msgstr" : "msgstr[0]")));
    while (ids.size() > 1 && accept("msgstr[" + translations.size() + "]")) {
      translations.add(string());
    }
    List<String> flags = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (PoFile.Comment comment : comments) {
      if (comment.isFlags()) {
        flags.addAll(flags(comment.text()));
      } else if (comment.text().startsWith("#.")) {
        notes.add(comment.text().substring(2).strip());
      }
    }
    PoEntry message = new PoEntry(origin, ids, translations, flags, notes);
    entries.add(
        new PoFile.Entry(message, List.copyOf(comments), start, translationStart, stringEnd));
    comments.clear();
  }

  private String expect(String wanted) {
    if (!accept(wanted)) {
      String rest = text.substring(position, Math.min(text.length(), position + 80));
      String found = rest.lines().findFirst().map(Excerpt::of).orElse("the end of the file");
      throw here().error("expected " + wanted + " but found " + found + "; mend the entry");
    }
    return string();
  }

  private boolean accept(String wanted) {
    boolean found =
        text.regionMatches(position, wanted, 0, Math.min(wanted.length(), "msgstr".length()))
            && keyword.region(position, text.length()).lookingAt()
            && keyword.group().replace(" ", "").equals(wanted);
    position = found ? keyword.end() : position;
    return found;
  }

  /** Reads one or more quoted strings as one, and the space after them. */
  private String string() {
    Position origin = here();
    if (!skipSpace() || text.charAt(position) != '"') {
      throw origin.error(
          "the text after the keyword is missing; put it in straight quotation marks");
    }
    StringBuilder joined = new StringBuilder();
    while (skipSpace() && text.charAt(position) == '"') {
      int start = ++position;
      while (position < text.length()
          && text.charAt(position) != '"'
          && text.charAt(position) != lineEnd) {
        boolean escape =
            text.charAt(position) == '\\'
                && position + 1 < text.length()
                && text.charAt(position + 1) != lineEnd;
        position += escape ? 2 : 1;
      }
      if (position == text.length() || text.charAt(position) != '"') {
        throw here().error("the string is not closed; end it with a quotation mark");
      }
      Limits.checkLength((long) joined.length() + position - start, source.file(), line);
      joined.append(text, start, position);
      stringEnd = ++position;
    }
    return PoStrings.unescape(joined.toString(), source.charset(), origin);
  }

  /** Skips white space, and says whether anything follows. */
  private boolean skipSpace() {
    while (position < text.length()
        && " \t\r\n\f\uFEFF\u00A0\032".indexOf(text.charAt(position)) >= 0) {
      line += text.charAt(position++) == lineEnd ? 1 : 0;
    }
    return position < text.length();
  }

  private Position here() {
    return new Position(source.file(), line);
  }
}
