package org.precedent.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Has threads and processes take turns at short changes to users' files. */
public final class FileLocks {
  /** The system's locks belong to a whole process, so its threads take turns here first. */
  private static final Object THREADS = new Object();

  /** Windows keeps readers out of a locked range, so the range lies beyond the content. */
  private static final long LOCKED_BYTE = Integer.MAX_VALUE;

  private FileLocks() {}

  /**
   * Runs work while holding the lock of a file, which the system frees if the process dies. Calls
   * may be nested for different files, always in the same order.
   *
   * @param content what the file is given if it is new
   */
  public static void holding(Path file, String content, Runnable work) {
    synchronized (THREADS) {
      try {
        Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
        try (FileChannel channel =
            FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
          channel.lock(LOCKED_BYTE, 1, false);
          if (channel.size() == 0) {
            channel.write(ByteBuffer.wrap(content.getBytes(UTF_8)));
          }
          work.run();
        }
      } catch (IOException e) {
        throw new PrecedentException("cannot lock " + file + ": " + e, e);
      }
    }
  }
}
