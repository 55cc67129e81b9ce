package org.precedent.formats.gettext;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.precedent.formats.Encodings;
import org.precedent.formats.Limits;
import org.precedent.formats.Position;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.bytes.Bytes;
import org.precedent.formats.bytes.SourceText;
import org.precedent.io.PrecedentException;

/** Parses compiled gettext catalogs, in either byte order. */
public final class MoParser {
  private static final int MAGIC = 0x950412DE;
  private static final char CONTEXT_END = 4;
  private static final int LAST_SEGMENT = -1;

  // The offsets of the header's fields.
  private static final int REVISION = 4;
  private static final int COUNT = 8;
  private static final int ORIGINALS = 12;
  private static final int TRANSLATIONS = 16;
  private static final int MACRO_COUNT = 28;
  private static final int MACROS = 32;
  private static final int PORTABLE_COUNT = 36;
  private static final int PORTABLE_ORIGINALS = 40;
  private static final int PORTABLE_TRANSLATIONS = 44;

  private final String file;
  private final ByteBuffer bytes;

  /** Entries can all point at one long string, so the work is capped in proportion to the file. */
  private long budget;

  private MoParser(String file, byte[] content) {
    this.file = file;
    this.bytes = ByteBuffer.wrap(content);
    this.budget = 4L * content.length;
  }

  public static Catalog parse(Path file, ReadOptions options) {
    return parse(file.toString(), Bytes.readAll(file), options);
  }

  static Catalog parse(String file, byte[] content, ReadOptions options) {
    MoParser parser = new MoParser(file, content);
    return parser.decode(parser.strings(), options);
  }

  /** Each original, followed by its translation. */
  private List<byte[]> strings() {
    if (number(0) != MAGIC) {
      bytes.order(ByteOrder.LITTLE_ENDIAN);
    }
    if (number(0) != MAGIC || number(REVISION) >>> 16 > 1) {
      throw damaged();
    }
    List<byte[]> strings = new ArrayList<>();
    for (long index = 0; index < unsigned(COUNT); index++) {
      strings.add(described(unsigned(ORIGINALS) + 8 * index));
      strings.add(described(unsigned(TRANSLATIONS) + 8 * index));
    }
    boolean hasPortableStrings = (number(REVISION) & 0xFFFF) > 0;
    for (long index = 0; hasPortableStrings && index < unsigned(PORTABLE_COUNT); index++) {
      strings.add(portable(unsigned(unsigned(PORTABLE_ORIGINALS) + 4 * index)));
      strings.add(portable(unsigned(unsigned(PORTABLE_TRANSLATIONS) + 4 * index)));
    }
    return strings;
  }

  /** Rebuilds a string that is stored in pieces around macros, as in {@code %<PRIu64>}. */
  private byte[] portable(long descriptor) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    long piece = unsigned(descriptor);
    for (long segment = descriptor + 4; ; segment += 8) {
      text.writeBytes(slice(piece, unsigned(segment)));
      piece += unsigned(segment);
      if (number(segment + 4) == LAST_SEGMENT) {
        // The last piece includes the string's terminator.
        return Arrays.copyOf(text.toByteArray(), Math.max(0, text.size() - 1));
      } else if (unsigned(segment + 4) >= unsigned(MACRO_COUNT)) {
        throw damaged();
      }
      String macro =
          new String(described(unsigned(MACROS) + 8 * unsigned(segment + 4)), ISO_8859_1)
              .replace("\0", "");
      text.writeBytes((macro.equals("I") ? macro : "<" + macro + ">").getBytes(ISO_8859_1));
    }
  }

  private Catalog decode(List<byte[]> strings, ReadOptions options) {
    String header =
        !strings.isEmpty() && strings.get(0).length == 0
            ? new String(strings.get(1), ISO_8859_1)
            : "";
    Charset charset =
        Encodings.declared(header, SourceText.CATALOG_CHARSET)
            .or(() -> Optional.ofNullable(options.encoding()))
            .orElse(UTF_8);
    List<PoEntry> messages = new ArrayList<>();
    for (int index = 0; index < strings.size(); index += 2) {
      Position place = new Position(file, index / 2 + 1);
      String original = text(strings.get(index), charset, place);
      // Translators' names in a header are often in another encoding, and do not matter here.
      String translation =
          original.isEmpty() ? header : text(strings.get(index + 1), charset, place);
      int split = original.indexOf(CONTEXT_END);
      messages.add(
          new PoEntry(
              new Position(file, place.line(), original.substring(0, Math.max(split, 0))),
              List.of(original.substring(split + 1).split("\0", 2)),
              List.of(translation.split("\0", -1)),
              List.of(),
              List.of()));
    }
    return new Catalog(file, messages, 0);
  }

  private String text(byte[] string, Charset charset, Position place) {
    try {
      String text = charset.newDecoder().decode(ByteBuffer.wrap(string)).toString();
      Limits.checkLength(text.length(), file, place.line());
      return text;
    } catch (CharacterCodingException e) {
      throw place.error(
          "the text is not valid "
              + Encodings.display(charset)
              + "; correct the header's charset, or if it has none name it with --encoding");
    }
  }

  /** The string whose length and offset are at {@code descriptor}. */
  private byte[] described(long descriptor) {
    return slice(unsigned(descriptor + 4), unsigned(descriptor));
  }

  private byte[] slice(long offset, long length) {
    budget -= length + 1;
    if (offset + length > bytes.limit() || budget < 0) {
      throw damaged();
    }
    return Arrays.copyOfRange(bytes.array(), (int) offset, (int) (offset + length));
  }

  private long unsigned(long offset) {
    return Integer.toUnsignedLong(number(offset));
  }

  private int number(long offset) {
    if (offset + 4 > bytes.limit()) {
      throw damaged();
    }
    return bytes.getInt((int) offset);
  }

  private PrecedentException damaged() {
    return new PrecedentException(
        file + " is not a gettext MO file, or is damaged; compile it again, or import its PO file");
  }
}
