package org.precedent.formats.bytes;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.precedent.formats.Limits;
import org.precedent.io.AtomicFiles;
import org.precedent.io.PrecedentException;

/** Opens and writes files of bytes. One whose name ends in {@code .gz} is packed with gzip. */
public final class Bytes {
  private Bytes() {}

  /** The unpacked content of a file. */
  static InputStream open(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new PrecedentException(file + " is a folder; name a file in it");
    }
    file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
    long size = Files.size(file);
    Limits.checkSize(file.toString(), size, size);
    // The stream of Files.newInputStream fails on a named pipe, such as <(command).
    return unpack(new BufferedInputStream(new FileInputStream(file.toFile())), file.toString());
  }

  public static byte[] readAll(Path file) {
    try (InputStream in = open(file)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw unreadable(file.toString(), e);
    }
  }

  /** Unpacks a stream if its name says so, within the {@link Limits}. */
  static InputStream unpack(InputStream in, String name) throws IOException {
    if (!isPacked(name)) {
      return in;
    }
    GzipCompressorInputStream gzip;
    try {
      gzip = new GzipCompressorInputStream(in, /* decompressConcatenated= */ true);
    } catch (IOException e) {
      in.close();
      throw damaged(name, e);
    }
    return new ProxyInputStream(gzip) {
      @Override
      protected void afterRead(int count) {
        Limits.checkSize(name, gzip.getUncompressedCount(), gzip.getCompressedCount());
      }

      @Override
      protected void handleIOException(IOException e) {
        throw damaged(name, e);
      }
    };
  }

  /** Replaces a file in one step. */
  public static void write(Path file, byte[] content) {
    AtomicFiles.write(
        file,
        out -> {
          OutputStream kept = CloseShieldOutputStream.wrap(out);
          try (OutputStream packed =
              isPacked(file.toString()) ? new GZIPOutputStream(kept) : kept) {
            packed.write(content);
          }
        });
  }

  public static PrecedentException unreadable(String name, IOException cause) {
    String reason;
    if (cause instanceof NoSuchFileException) {
      reason = "there is no such file; check the path";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied; check who may read it";
    } else {
      reason = String.valueOf(cause.getMessage());
    }
    return new PrecedentException("cannot read " + name + ": " + reason, cause);
  }

  private static boolean isPacked(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".gz");
  }

  private static PrecedentException damaged(String name, IOException cause) {
    return new PrecedentException(
        "cannot read " + name + ": it is not gzip, or is damaged or cut short; copy it again",
        cause);
  }
}
