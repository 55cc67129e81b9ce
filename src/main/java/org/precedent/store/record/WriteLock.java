package org.precedent.store.record;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.precedent.io.OwnerOnly;
import org.precedent.io.Progress;

/**
 * The right to write a store, held by one thread of one process. The system releases it when the
 * process dies, so it is never stale.
 *
 * <p>It takes two file locks. POSIX drops a process's lock when it closes any channel to the file,
 * so a second thread must not even open the lock file. A shared lock on the holder file keeps it
 * out: the JVM refuses overlapping locks to its own threads, while other processes pass.
 */
public final class WriteLock implements AutoCloseable {
  private static final Duration PAUSE = Duration.ofMillis(20);
  private static final Duration SILENT_WAIT = Duration.ofSeconds(1);

  private final FileChannel holder;
  private final FileChannel lock;

  private WriteLock(FileChannel holder, FileChannel lock) {
    this.holder = holder;
    this.lock = lock;
  }

  /** Waits for the lock, tells {@code progress} who holds it, and fails after {@code patience}. */
  public static WriteLock acquire(StoreFolder folder, Duration patience, Progress progress) {
    long start = System.nanoTime();
    boolean told = false;
    while (true) {
      WriteLock lock = tryAcquire(folder);
      if (lock != null) {
        return lock;
      }
      Duration waited = Duration.ofNanos(System.nanoTime() - start);
      if (waited.compareTo(patience) > 0) {
        throw new StoreBusyException(
            folder.root() + " is being written by " + holder(folder) + "; try again when it ends");
      }
      if (!told && waited.compareTo(SILENT_WAIT) > 0) {
        progress.note("waiting for " + holder(folder) + ", which is writing the store");
        told = true;
      }
      progress.advance(0);
      LockSupport.parkNanos(PAUSE.toNanos());
    }
  }

  /** Takes the lock, or returns null if it is held. */
  public static @Nullable WriteLock tryAcquire(StoreFolder folder) {
    try {
      OwnerOnly.createFolder(folder.root());
      FileChannel holder = locked(folder.holder(), true);
      if (holder == null) {
        return null;
      }
      FileChannel lock = null;
      try {
        lock = locked(folder.lock(), false);
        return lock == null ? null : new WriteLock(holder, lock).signed();
      } finally {
        if (lock == null) {
          holder.close();
        }
      }
    } catch (IOException e) {
      throw folder.cannotWrite(e);
    }
  }

  private static @Nullable FileChannel locked(Path file, boolean shared) throws IOException {
    FileChannel channel =
        FileChannel.open(
            file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    boolean held = false;
    try {
      // A failed first import deletes these files, and a lock on a deleted file excludes nobody.
      Object identity = identity(file);
      // The range lies past the content, which Windows would otherwise make unreadable.
      held =
          channel.tryLock(Long.MAX_VALUE - 1, 1, shared) != null
              && Objects.equals(identity, identity(file));
      return held ? channel : null;
    } catch (OverlappingFileLockException | NoSuchFileException e) {
      return null;
    } finally {
      if (!held) {
        channel.close();
      }
    }
  }

  private static @Nullable Object identity(Path file) throws IOException {
    return Files.readAttributes(file, BasicFileAttributes.class).fileKey();
  }

  private WriteLock signed() {
    Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
    String name = "process " + ProcessHandle.current().pid() + " (since " + now + ")";
    try {
      holder.truncate(0).write(StandardCharsets.UTF_8.encode(name), 0);
      return this;
    } catch (IOException e) {
      // On a full disk the lock is held all the same, without a name.
      return this;
    }
  }

  private static String holder(StoreFolder folder) {
    try {
      String name = Files.readString(folder.holder());
      return name.isEmpty() ? "another process" : name;
    } catch (IOException e) {
      return "another process";
    }
  }

  @Override
  public void close() {
    try (holder;
        lock) {
      if (holder.isOpen() && !Thread.currentThread().isInterrupted()) {
        holder.truncate(0);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
