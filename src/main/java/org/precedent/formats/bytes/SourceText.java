package org.precedent.formats.bytes;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.precedent.formats.TextOptions;

/**
 * A whole file, decoded with nothing changed, and what is needed to write it back the same way.
 *
 * @param marked whether it began with a byte-order mark
 */
public record SourceText(String file, String text, Charset charset, boolean marked) {
  /** Finds the charset in the header of a gettext catalog. */
  public static final Pattern CATALOG_CHARSET =
      Pattern.compile("(?i)Content-Type:[^\\n\\\\]{0,80}?charset=([-\\w.:]+)");

  /** Finds the encoding in an XML declaration. */
  public static final Pattern XML_ENCODING =
      Pattern.compile("\\A\\s*+<\\?xml[^>]{0,80}?encoding\\s*=\\s*[\"']([-\\w.:]+)");

  /** Replaces the characters from {@code start} up to {@code end}. */
  public record Edit(int start, int end, String text) {
    public static Edit insert(int offset, String text) {
      return new Edit(offset, offset, text);
    }
  }

  /** Decodes a file that does not name its own encoding. */
  public static SourceText decode(FileContent file, TextOptions options) {
    return decode(file, options, Encoding.UNDECLARED);
  }

  /**
   * Decodes a file.
   *
   * @param declaration finds, as its first group, the encoding that the file's start names
   */
  public static SourceText decode(FileContent file, TextOptions options, Pattern declaration) {
    Encoding encoding = Encoding.of(file.name(), file.bytes(), declaration, options);
    try (Reader in =
        new StrictReader(new ByteArrayInputStream(file.bytes()), file.name(), encoding)) {
      return new SourceText(
          file.name(), IOUtils.toString(in), encoding.charset(), encoding.markLength() > 0);
    } catch (IOException e) {
      throw Bytes.unreadable(file.name(), e);
    }
  }

  /**
   * A text of which only the ASCII is sure to be right, to find the languages that a file names.
   */
  public static SourceText skim(FileContent file) {
    Encoding encoding = Encoding.marked(file.bytes()).orElse(new Encoding(ISO_8859_1, 0, ""));
    int mark = encoding.markLength();
    String text = new String(file.bytes(), mark, file.bytes().length - mark, encoding.charset());
    return new SourceText(file.name(), text, encoding.charset(), mark > 0);
  }

  /** The line end that the file uses first. */
  public String lineEnd() {
    int feed = text.indexOf('\n');
    if (feed < 0) {
      return text.contains("\r") ? "\r" : "\n";
    }
    return text.startsWith("\r\n", feed - 1) ? "\r\n" : "\n";
  }

  /** The file after edits that do not overlap. Insertions at one offset keep their order. */
  public byte[] encode(List<Edit> edits, Charset newCharset) {
    StringBuilder result = new StringBuilder(marked && newCharset.equals(charset) ? "\uFEFF" : "");
    int copied = 0;
    for (Edit edit :
        edits.stream()
            .sorted(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end))
            .toList()) {
      result.append(text, copied, edit.start()).append(edit.text());
      copied = edit.end();
    }
    return result.append(text, copied, text.length()).toString().getBytes(newCharset);
  }

  /**
   * The file after edits whose text comes from another file, and takes this one's line ends. It is
   * empty if this file's encoding cannot hold that text.
   */
  public Optional<byte[]> adopting(List<Edit> edits) {
    String lineEnd = lineEnd();
    List<Edit> own =
        edits.stream()
            .map(
                edit ->
                    new Edit(edit.start(), edit.end(), edit.text().replaceAll("\r\n?|\n", lineEnd)))
            .toList();
    return own.stream().allMatch(edit -> charset.newEncoder().canEncode(edit.text()))
        ? Optional.of(encode(own, charset))
        : Optional.empty();
  }
}
