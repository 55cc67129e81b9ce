package org.precedent.formats.join;

import java.nio.charset.CharsetEncoder;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.precedent.formats.bytes.SourceText;

/** How a translated file is written. What it does not show is taken from its source. */
public final class FileStyle {
  private static final Pattern ESCAPED = Pattern.compile("\\\\[uU](?!00[0-7])\\p{XDigit}{4}");

  private final SourceText file;
  private final CharsetEncoder encoder;
  private final String lineEnd;
  private final String step;
  private final String separator;
  private final boolean ascii;
  private final boolean escaped;

  FileStyle(ParsedFile source, ParsedFile target, String usualStep) {
    file = target.text();
    encoder = file.charset().newEncoder();
    lineEnd =
        (file.text().chars().anyMatch(c -> c == '\n' || c == '\r') ? file : source.text())
            .lineEnd();
    step =
        step(target.root(), target.lines())
            .or(() -> step(source.root(), source.lines()))
            .orElse(usualStep);
    separator = commonestSeparator(target.root());
    boolean plain = isAscii(file.text()) && !file.marked();
    escaped = plain && ESCAPED.matcher(file.text()).find();
    ascii = escaped || (plain && isAscii(source.text().text()));
  }

  /** The translated file as it stands. */
  public SourceText file() {
    return file;
  }

  public String lineEnd() {
    return lineEnd;
  }

  /** One level of indentation. */
  public String step() {
    return step;
  }

  /** Whether nothing shows that the file may hold more than ASCII. */
  public boolean isAscii() {
    return ascii;
  }

  /** Whether a character needs an escape: the encoding lacks it, or the file escapes its like. */
  public boolean escapes(int character) {
    return character > '~' && (escaped || !encoder.canEncode(Character.toString(character)));
  }

  /** An entry's head, with the file's own spacing around the colon or equals sign. */
  String head(Entry entry) {
    String head = entry.head();
    int end = head.length() - (entry.isContainer() && entry.isBracketed() ? 1 : 0);
    int start = separatorStart(head, end);
    boolean spaced = start < end && (!entry.isContainer() || entry.isBracketed());
    return spaced && !separator.isEmpty()
        ? head.substring(0, start) + separator + head.substring(end)
        : head;
  }

  private static boolean isAscii(String text) {
    return text.chars().allMatch(c -> c < 0x80);
  }

  private static Optional<String> step(Entry parent, TextLines lines) {
    for (Entry child : parent.children()) {
      int start = child.extent().start();
      if (!parent.head().isEmpty() && lines.opensLine(start)) {
        String outer = lines.indent(parent.extent().start());
        String inner = lines.indent(start);
        if (inner.length() > outer.length()) {
          return Optional.of(inner.substring(outer.length()));
        }
      }
      Optional<String> deeper = step(child, lines);
      if (deeper.isPresent()) {
        return deeper;
      }
    }
    return Optional.empty();
  }

  private static String commonestSeparator(Entry root) {
    Map<String, Integer> counts = new TreeMap<>();
    countSeparators(root, counts);
    counts.remove("");
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse("");
  }

  private static void countSeparators(Entry entry, Map<String, Integer> counts) {
    if (entry.role() == Entry.Role.TEXT) {
      String head = entry.head();
      counts.merge(head.substring(separatorStart(head, head.length())), 1, Integer::sum);
    }
    entry.children().forEach(child -> countSeparators(child, counts));
  }

  /** Where the colon or equals sign before {@code end} starts, with its spaces; else the end. */
  private static int separatorStart(String head, int end) {
    int sign = skipSpacesBack(head, end) - 1;
    return sign > 0 && ":=".indexOf(head.charAt(sign)) >= 0 ? skipSpacesBack(head, sign) : end;
  }

  private static int skipSpacesBack(String head, int end) {
    int at = end;
    while (at > 0 && head.charAt(at - 1) == ' ') {
      at--;
    }
    return at;
  }
}
