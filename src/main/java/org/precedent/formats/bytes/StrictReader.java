package org.precedent.formats.bytes;

import static java.nio.charset.CodingErrorAction.REPLACE;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import org.precedent.formats.Position;

/** Decodes a stream without its byte-order mark, and fails at the line of an invalid byte. */
final class StrictReader extends Reader {
  /**
   * Stands for invalid bytes until their line is reached, since the decoder's own exception gives
   * no place. Valid text has a low surrogate only after a high one.
   */
  private static final char INVALID = 0xDFFF;

  private final Reader in;
  private final String name;
  private final Encoding encoding;
  private char previous;
  private int line = 1;

  StrictReader(InputStream bytes, String name, Encoding encoding) throws IOException {
    this.name = name;
    this.encoding = encoding;
    bytes.skipNBytes(encoding.markLength());
    in =
        new InputStreamReader(
            bytes,
            encoding
                .charset()
                .newDecoder()
                .onMalformedInput(REPLACE)
                .onUnmappableCharacter(REPLACE)
                .replaceWith(String.valueOf(INVALID)));
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = in.read(buffer, offset, length);
    for (int at = offset; at < offset + count; at++) {
      char c = buffer[at];
      if (c == INVALID && !Character.isHighSurrogate(previous)) {
        throw new Position(name, line).error(encoding.invalid());
      }
      line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
      previous = c;
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
