package org.precedent.formats.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.precedent.formats.Blanks;
import org.precedent.formats.TextOptions;
import org.precedent.io.PrecedentException;

/** Reads text files and streams a part at a time. {@link SourceText} reads a file whole. */
public final class TextFiles {
  private TextFiles() {}

  /** One string for each line of a file, empty ones included. */
  public static List<String> readLines(Path file, TextOptions options) {
    try (LineReader lines = open(file, options)) {
      return lines.readAll();
    }
  }

  /**
   * Whether two files match line by line. Empty lines after the shorter one's end shift nothing.
   */
  public static boolean areAligned(List<String> first, List<String> second) {
    List<String> longer = first.size() > second.size() ? first : second;
    return longer.stream().skip(Math.min(first.size(), second.size())).allMatch(Blanks::isBlank);
  }

  /** Opens a file. */
  public static LineReader open(Path file, TextOptions options) {
    return new LineReader(
        decode(file, options, Encoding.UNDECLARED), file.toString(), isPipe(file));
  }

  /**
   * Opens a stream, waiting for its first line. Each line is returned as soon as it has arrived.
   *
   * @param name what messages call it, such as "standard input"
   */
  public static LineReader open(InputStream in, String name, TextOptions options) {
    try {
      return new LineReader(decode(in, name, true, options, Encoding.UNDECLARED), name, true);
    } catch (IOException e) {
      throw Bytes.unreadable(name, e);
    }
  }

  /** Replaces a file with UTF-8 lines in one step, packed if its name ends in {@code .gz}. */
  public static void writeLines(Path file, List<String> lines) {
    StringBuilder text = new StringBuilder();
    lines.forEach(line -> text.append(line).append('\n'));
    Bytes.write(file, text.toString().getBytes(UTF_8));
  }

  /**
   * Opens a file whose format has its own idea of lines.
   *
   * @param declaration finds, as its first group, the encoding that the file's start names
   */
  public static Reader decode(Path file, TextOptions options, Pattern declaration) {
    try {
      InputStream in = Bytes.open(file);
      try {
        return decode(in, file.toString(), isPipe(file), options, declaration);
      } catch (IOException | PrecedentException e) {
        in.close();
        throw e;
      }
    } catch (IOException e) {
      throw Bytes.unreadable(file.toString(), e);
    }
  }

  private static Reader decode(
      InputStream raw, String name, boolean interactive, TextOptions options, Pattern declaration)
      throws IOException {
    InputStream in = new BufferedInputStream(raw);
    in.mark(Encoding.HEAD);
    byte[] head = interactive ? firstLine(in) : in.readNBytes(Encoding.HEAD);
    in.reset();
    return new StrictReader(in, name, Encoding.of(name, head, declaration, options));
  }

  private static byte[] firstLine(InputStream in) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next = 0; next != '\n' && line.size() < Encoding.HEAD && (next = in.read()) >= 0; ) {
      line.write(next);
    }
    return line.toByteArray();
  }

  private static boolean isPipe(Path file) {
    return !Files.isRegularFile(file);
  }
}
