package org.precedent.formats.bytes;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.io.ByteOrderMark;
import org.precedent.formats.Encodings;
import org.precedent.formats.Position;
import org.precedent.formats.TextOptions;
import org.precedent.io.PrecedentException;

/**
 * The encoding of one file: that of its byte-order mark, its own declaration, {@code --encoding},
 * or else UTF-8. None is ever guessed.
 *
 * @param markLength the bytes of its byte-order mark, or 0
 * @param remedy what the user can do if the file is not in this encoding
 */
record Encoding(Charset charset, int markLength, String remedy) {
  /** The declaration of a format that has none. */
  static final Pattern UNDECLARED = Pattern.compile("\\A(?!)()");

  /** How far into a file its declaration is looked for. */
  static final int HEAD = 1 << 16;

  /** UTF-32LE comes before UTF-16LE, whose mark begins its own. */
  private static final List<ByteOrderMark> MARKS =
      List.of(
          ByteOrderMark.UTF_8,
          ByteOrderMark.UTF_32LE,
          ByteOrderMark.UTF_32BE,
          ByteOrderMark.UTF_16LE,
          ByteOrderMark.UTF_16BE,
          new ByteOrderMark("GB18030", 0x84, 0x31, 0x95, 0x33));

  /** The signatures of zip, of old Office files and of gzip. */
  private static final Pattern PACKED = Pattern.compile("PK\3\4|\\xD0\\xCF\\x11\\xE0|\\x1F\\x8B");

  /** Four ASCII characters in a row, as UTF-16 writes them. */
  private static final Pattern WIDE_ASCII = Pattern.compile("(?:[ -~]\0){4}");

  /** ISO 2022 has only seven-bit bytes, so it passes for UTF-8. These escapes give it away. */
  private static final Pattern ISO_2022 = Pattern.compile("\\e\\$(?:[@B]|\\)[AC])[!-~\\s\\x0E]");

  private static final Pattern NARROW_LINE_FEED = Pattern.compile("(?<!\0)\n(?!\0)");

  /**
   * Chooses the encoding, and refuses a file that it would misread without meeting an invalid byte.
   *
   * @param head the file's bytes, or the first of them
   * @param declaration finds, as its first group, the encoding that the file names
   */
  static Encoding of(String name, byte[] head, Pattern declaration, TextOptions options) {
    Optional<Encoding> marked = marked(head);
    if (marked.isPresent()) {
      return marked.get();
    }
    String start = new String(head, 0, Math.min(head.length, HEAD), ISO_8859_1);
    if (PACKED.matcher(start).lookingAt()) {
      throw new PrecedentException(
          name
              + " is an archive or an Office file, not text; unpack it, or save it as .xlsx or as UTF-8 text");
    }
    Encoding encoding =
        Encodings.declared(start, declaration)
            .map(
                declared ->
                    new Encoding(
                        declared,
                        0,
                        "correct the encoding that the file declares, which overrules --encoding"))
            .orElse(
                new Encoding(
                    Objects.requireNonNullElse(options.encoding(), UTF_8),
                    0,
                    "name the file's encoding with --encoding"));
    if (Encodings.isWide(encoding.charset)) {
      return encoding;
    } else if (start.contains("\0")
        && (WIDE_ASCII.matcher(start).find() || !NARROW_LINE_FEED.matcher(start).find())) {
      throw new Position(name, 1)
          .error("the text has zero bytes; if it is UTF-16, give --encoding utf-16le or utf-16be");
    } else if (encoding.charset.equals(UTF_8) && ISO_2022.matcher(start).find()) {
      throw new PrecedentException(
          name + " is in ISO 2022, such as iso-2022-jp, not in UTF-8; " + encoding.remedy);
    } else if (encoding.garblesUtf8(head)) {
      throw new PrecedentException(
          "%s is in UTF-8, not in %s; %s"
              .formatted(name, Encodings.display(encoding.charset), encoding.remedy));
    }
    return encoding;
  }

  /** The encoding that a file's byte-order mark gives. */
  static Optional<Encoding> marked(byte[] head) {
    return MARKS.stream()
        .filter(mark -> head.length >= mark.length())
        .filter(mark -> Arrays.equals(mark.getBytes(), Arrays.copyOf(head, mark.length())))
        .findFirst()
        .map(
            mark ->
                new Encoding(
                    Charset.forName(mark.getCharsetName()),
                    mark.length(),
                    "remove its byte-order mark, which overrules --encoding"));
  }

  /** What to tell the user of an invalid byte. */
  String invalid() {
    return "the text is not valid %s; mend this line, or %s"
        .formatted(Encodings.display(charset), remedy);
  }

  /**
   * Whether this is a legacy encoding and the bytes are UTF-8 beyond ASCII, as when an editor
   * converts a file and leaves its header. A few legacy hanzi can be valid UTF-8 by chance, but
   * only as two-byte sequences.
   */
  private boolean garblesUtf8(byte[] head) {
    if (charset.equals(UTF_8)) {
      return false;
    }
    int telling = charset.canEncode() && charset.newEncoder().maxBytesPerChar() > 1 ? 0x800 : 0x80;
    CharBuffer text = CharBuffer.allocate(head.length);
    return !UTF_8.newDecoder().decode(ByteBuffer.wrap(head), text, false).isError()
        && text.flip().chars().anyMatch(c -> c >= telling);
  }
}
