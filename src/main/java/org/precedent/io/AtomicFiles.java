package org.precedent.io;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Replaces a file in one step, so that a reader or a crash finds the old content or the new. */
public final class AtomicFiles {
  /** Writes a file's content. It must leave the stream open. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** How often, 20 ms apart, a rename is tried while another program has the file open. */
  private static final int RENAME_TRIES = 100;

  private static final Pattern TEMPORARY =
      Pattern.compile("\\.\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}\\.part");

  /** No writer that is still at work leaves its temporary file untouched for so long. */
  private static final Duration ABANDONED_AFTER = Duration.ofHours(1);

  private AtomicFiles() {}

  /**
   * Writes {@code file}. The content is on disk when this returns. A file that exists keeps its
   * mode and the symbolic links to it, and its owner if this user may give files away. A read-only
   * file is refused. A device or a pipe is written to, never replaced.
   */
  public static void write(Path file, Content content) {
    try {
      if (!Files.exists(file)) {
        if (Files.isSymbolicLink(file)) {
          throw new PrecedentException(
              "cannot write "
                  + file
                  + ": it is a link to a missing file; create that, or delete the link");
        }
        replace(file, content);
      } else if (Files.isRegularFile(file)) {
        requireWritable(file);
        replace(file.toRealPath(), content);
      } else {
        try (OutputStream out = Files.newOutputStream(file)) {
          content.writeTo(out);
        }
      }
    } catch (NoSuchFileException e) {
      throw new PrecedentException("cannot write " + file + ": its folder does not exist", e);
    } catch (AccessDeniedException e) {
      throw new PrecedentException("cannot write " + file + ": permission denied", e);
    } catch (IOException e) {
      throw new PrecedentException("cannot write " + file + ": " + e.getMessage(), e);
    }
  }

  /** Refuses a read-only file, which a rename would replace all the same, even for root. */
  public static void requireWritable(Path file) {
    if (Files.exists(file) && FileAccess.isReadOnly(file)) {
      throw new PrecedentException(
          "cannot write " + file + ": it is read-only; make it writable first");
    }
  }

  private static void replace(Path file, Content content) throws IOException {
    Path temporary = file.resolveSibling("." + UUID.randomUUID() + ".part");
    deleteAbandoned(file.toAbsolutePath().resolveSibling(""));
    try {

      try (FileChannel channel =
          FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (Files.exists(file)) {
          FileAccess.copy(file, temporary);
        }
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
        content.writeTo(out);
        out.flush();
        channel.force(true);
      }
      rename(temporary, file);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /** Clears what killed processes have left, so that it does not gather in a user's project. */
  private static void deleteAbandoned(Path folder) {
    long before = System.currentTimeMillis() - ABANDONED_AFTER.toMillis();
    File[] parts = folder.toFile().listFiles((unused, name) -> TEMPORARY.matcher(name).matches());
    Stream.ofNullable(parts)
        .flatMap(Arrays::stream)
        .filter(part -> part.lastModified() < before)
        .forEach(File::delete);
  }

  /** Copies the bytes of {@code from} into {@code file}, which stays the same file. Not atomic. */
  public static void overwrite(Path from, Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.truncate(Files.copy(from, Channels.newOutputStream(channel)));
      channel.force(true);
    }
  }

  /** Renames a file over another. Windows refuses while a reader has that open, so this waits. */
  public static void rename(Path from, Path to) throws IOException {
    for (int tries = 1; ; tries++) {
      try {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        return;
      } catch (AccessDeniedException e) {
        if (tries == RENAME_TRIES) {
          throw e;
        }
        LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
      }
    }
  }
}
