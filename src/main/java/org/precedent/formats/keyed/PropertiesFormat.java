package org.precedent.formats.keyed;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.precedent.formats.bytes.SourceText;
import org.precedent.formats.join.Destination;
import org.precedent.formats.join.Entry;
import org.precedent.formats.join.Extent;
import org.precedent.formats.join.FileStyle;
import org.precedent.formats.join.KeyedFormat;
import org.precedent.formats.join.NewValue;
import org.precedent.formats.join.TextLines;

/** Java's resource bundles, read as {@link java.util.Properties} reads them. */
final class PropertiesFormat implements KeyedFormat {
  private static final String SPACE = " \t\f";
  private static final Pattern LOWER_CASE_CODE = Pattern.compile("\\\\u\\d{0,3}[a-f]");
  private static final Pattern CODE = Pattern.compile("\\\\(?:u\\p{XDigit}{4}|\\\\)");

  @Override
  public String name() {
    return "properties";
  }

  @Override
  public List<String> extensions() {
    return List.of("properties");
  }

  @Override
  public Entry source(SourceText file, Destination destination) {
    String text = file.text();
    List<Entry> entries = new ArrayList<>();
    StringBuilder note = new StringBuilder();
    int at = 0;
    while (at < text.length()) {
      int start = skipSpace(text, at, text.length());
      int end = TextLines.endOfLine(text, start);
      if (start == end) {
        note.setLength(0);
      } else if ("#!".indexOf(text.charAt(start)) >= 0) {
        note.append(text.substring(start, end).replaceFirst("^[#!]+", "").strip()).append('\n');
      } else {
        end = logicalEnd(text, start);
        entries.add(entry(file, start, end).withNote(note.toString()));
        note.setLength(0);
      }
      at = TextLines.afterBreak(text, end);
    }
    return Entry.root(text, entries);
  }

  /** A file of plain ASCII stays so, since Java before version 9 reads no UTF-8. */
  @Override
  public String spell(NewValue value, FileStyle style) {
    String escaped =
        Backslashes.escape(value.text(), "", c -> c > '~' && (style.isAscii() || style.escapes(c)));
    if (style.isAscii() && LOWER_CASE_CODE.matcher(style.file().text()).find()) {
      escaped =
          CODE.matcher(escaped)
              .replaceAll(code -> code.group().toLowerCase(Locale.ROOT).replace("\\", "\\\\"));
    }
    return " =:".indexOf(escaped.charAt(0)) >= 0 ? "\\" + escaped : escaped;
  }

  /** The end of the last line that backslashes join to the one at an offset. */
  private static int logicalEnd(String text, int start) {
    int at = start;
    while (at < text.length() && !TextLines.isBreak(text.charAt(at))) {
      at = text.charAt(at) == '\\' ? TextLines.afterBreak(text, at + 1) : at + 1;
    }
    return at;
  }

  private static Entry entry(SourceText file, int start, int end) {
    String text = file.text();
    int keyEnd = start;
    while (keyEnd < end && (SPACE + "=:").indexOf(text.charAt(keyEnd)) < 0) {
      int joined = skipContinuation(text, keyEnd, end);
      keyEnd =
          joined > keyEnd ? joined : Math.min(end, keyEnd + (text.charAt(keyEnd) == '\\' ? 2 : 1));
    }
    int sign = skipGap(text, keyEnd, end);
    boolean signed = sign < end && "=:".indexOf(text.charAt(sign)) >= 0;
    int valueStart = signed ? skipSpace(text, sign + 1, end) : sign;
    String key = unescape(file, start, keyEnd);
    Entry entry =
        Entry.text(
                key, text, new Extent(start, valueStart, end, end), unescape(file, valueStart, end))
            .withSyntax("properties");
    if (signed && entry.head().indexOf('\n') < 0) {
      return entry;
    }
    Entry plain = entry.withFrame(text.substring(start, keyEnd) + "=", "");
    return keyEnd == end ? plain.as(Entry.Role.HOLLOW) : plain;
  }

  private static String unescape(SourceText file, int start, int end) {
    String text = file.text();
    StringBuilder value = new StringBuilder();
    int at = start;
    while (at < end) {
      int joined = skipContinuation(text, at, end);
      if (joined > at) {
        at = joined;
      } else if (text.charAt(at) != '\\') {
        value.append(text.charAt(at++));
      } else if (at + 1 == end) {
        break;
      } else if (text.charAt(at + 1) != 'u') {
        value.append(Backslashes.control(text.charAt(at + 1)));
        at += 2;
      } else {
        int code = Backslashes.hex(text, at + 2);
        if (code < 0) {
          throw TextLines.error(
              file,
              at,
              "\\u is not followed by four hexadecimal digits; add them, or double the backslash");
        }
        value.append((char) code);
        at += 6;
      }
    }
    return value.toString();
  }

  /** Passes a backslash that ends a line, with the next line's indentation. */
  private static int skipContinuation(String text, int at, int end) {
    boolean continues =
        at + 1 < end && text.charAt(at) == '\\' && TextLines.isBreak(text.charAt(at + 1));
    return continues ? skipSpace(text, TextLines.afterBreak(text, at + 1), end) : at;
  }

  private static int skipGap(String text, int start, int end) {
    return skipContinuation(text, skipSpace(text, start, end), end);
  }

  private static int skipSpace(String text, int start, int end) {
    int at = start;
    while (at < end && SPACE.indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at;
  }
}
