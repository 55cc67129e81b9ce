package org.precedent.formats.join;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.precedent.formats.Position;
import org.precedent.formats.bytes.SourceText;
import org.precedent.io.PrecedentException;

/** Finds the line of an offset in a file. */
public final class TextLines {
  private static final int MOST_BYTES = 64 << 20;

  private static final Pattern NOTE = Pattern.compile("[ \\t]*+,[ \\t]*+(?://|#)");

  private final String file;
  private final String text;
  private final int[] starts;

  public TextLines(SourceText source) {
    file = source.file();
    text = source.text();
    starts = IntStream.rangeClosed(0, text.length()).filter(this::startsLine).toArray();
  }

  /** An error at an offset. The problem should end with its remedy. */
  public static PrecedentException error(SourceText source, int offset, String problem) {
    return new TextLines(source).position(offset, "").error(problem);
  }

  /** Refuses a file that is too large to hold as a tree. */
  public static void checkSize(String file, byte[] content) {
    if (content.length > MOST_BYTES) {
      throw new PrecedentException(
          file + " is larger than the limit of 64 MiB for this format; split it");
    }
  }

  public static boolean isBreak(char c) {
    return c == '\n' || c == '\r';
  }

  /** The offset of the line break that follows an offset, or of the text's end. */
  public static int endOfLine(String text, int offset) {
    int end = offset;
    while (end < text.length() && !isBreak(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** The offset after the line break at an offset. */
  public static int afterBreak(String text, int offset) {
    return Math.min(text.length(), offset + (text.startsWith("\r\n", offset) ? 2 : 1));
  }

  public Position position(int offset, String context) {
    return new Position(file, index(offset) + 1, context);
  }

  /** The offset at which the line of an offset starts. */
  public int start(int offset) {
    return starts[index(offset)];
  }

  /** The white space at the start of an offset's line. The dash of a YAML list counts as space. */
  String indent(int offset) {
    int start = start(offset);
    int end = start;
    while (end < offset && " \t-".indexOf(text.charAt(end)) >= 0) {
      end++;
    }
    return text.substring(start, end).replace('-', ' ');
  }

  /** Whether only white space comes before an offset in its line. */
  boolean opensLine(int offset) {
    int at = offset;
    while (at > 0 && " \t".indexOf(text.charAt(at - 1)) >= 0) {
      at--;
    }
    return at == 0 || isBreak(text.charAt(at - 1));
  }

  /** The end of the line, if a comma and a comment follow an offset in it; or else -1. */
  int endOfNote(int offset) {
    return NOTE.matcher(text).region(offset, text.length()).lookingAt()
        ? endOfLine(text, offset)
        : -1;
  }

  String text() {
    return text;
  }

  private int index(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  private boolean startsLine(int offset) {
    return offset == 0
        || (isBreak(text.charAt(offset - 1)) && !text.startsWith("\r\n", offset - 1));
  }
}
