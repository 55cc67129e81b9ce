package org.precedent.formats.bytes;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/**
 * The bytes of a file, from the disk or from an upload. Nobody changes the array.
 *
 * @param name what messages call it; its extension tells the format
 */
public record FileContent(String name, byte[] bytes) {
  private static final int HEAD = 4096;

  /** Reads a file, unpacked if its name ends in {@code .gz}. */
  public static FileContent read(Path file) {
    return new FileContent(file.toString(), Bytes.readAll(file));
  }

  /** Takes an upload, unpacked if its name ends in {@code .gz}. */
  public static FileContent uploaded(String name, byte[] bytes) {
    try (InputStream in = Bytes.unpack(new ByteArrayInputStream(bytes), name)) {
      return new FileContent(name, in.readAllBytes());
    } catch (IOException e) {
      throw Bytes.unreadable(name, e);
    }
  }

  /** The first few thousand bytes, in which ASCII can be read whatever the encoding. */
  public String head() {
    return new String(bytes, 0, Math.min(bytes.length, HEAD), ISO_8859_1).replace("\0", "");
  }
}
