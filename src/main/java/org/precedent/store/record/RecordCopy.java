package org.precedent.store.record;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import org.jspecify.annotations.Nullable;
import org.precedent.io.AtomicFiles;
import org.precedent.io.FileAccess;
import org.precedent.io.OwnerOnly;

/**
 * A copy of the record on which a large change is made, and which then takes its place by one
 * rename. A kill or a full disk cannot touch the record meanwhile, and H2 keeps no large undo log.
 */
public final class RecordCopy implements AutoCloseable {
  private final StoreFolder folder;

  /** Holds H2's own lock on the record, so that no SQL client changes what is being replaced. */
  private final @Nullable FileChannel original;

  private RecordCopy(StoreFolder folder, @Nullable FileChannel original) {
    this.folder = folder;
    this.original = original;
  }

  /** Copies the record, or starts with empty tables if there is none yet. */
  public static RecordCopy start(StoreFolder folder) {
    try {
      OwnerOnly.createFolder(folder.derived());
      Files.deleteIfExists(folder.draft());
      if (Files.notExists(folder.record())) {
        Schema.migrate(folder.draft());
        return new RecordCopy(folder, null);
      }
      // Copying opens and closes the record, which would drop a lock that was taken before.
      FileTime copied = Files.getLastModifiedTime(folder.record());
      Files.copy(folder.record(), folder.draft());
      FileChannel original = FileChannel.open(folder.record(), StandardOpenOption.WRITE);
      if (!tryLock(original) || !copied.equals(Files.getLastModifiedTime(folder.record()))) {
        original.close();
        throw Database.busy(folder.record());
      }
      return new RecordCopy(folder, original);
    } catch (IOException e) {
      throw folder.cannotWrite(e);
    }
  }

  private static boolean tryLock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }

  /**
   * Makes the draft the record, which keeps its owner, mode and links. H2 must have closed it.
   * Where a rename would lose one of those, the draft becomes the record's successor instead.
   */
  public void install() {
    try {
      try (FileChannel channel = FileChannel.open(folder.draft(), StandardOpenOption.WRITE)) {
        channel.force(true);
      }
      if (original == null) {
        // Every other file of the store takes its mode from the record.
        OwnerOnly.restrict(folder.draft());
      }
      // Windows cannot replace an open file.
      close();
      if (original == null || FileAccess.readyToReplace(folder.record(), folder.draft())) {
        folder.replace(folder.draft(), folder.record());
      } else {
        folder.replace(folder.draft(), folder.successor());
        finishOverwrite(folder);
      }
      if (original == null) {
        StoreFolder.syncFolder(folder.root().resolve(".."));
      }
    } catch (IOException e) {
      throw folder.cannotWrite(e);
    }
  }

  /** Copies the record's successor into it, if there is one. After a crash this starts again. */
  public static void finishOverwrite(StoreFolder folder) {
    try {
      if (Files.exists(folder.successor())) {
        AtomicFiles.overwrite(folder.successor(), folder.record());
        Files.delete(folder.successor());
        StoreFolder.syncFolder(folder.root());
      }
    } catch (IOException e) {
      throw folder.cannotWrite(e);
    }
  }

  @Override
  public void close() {
    try {
      if (original != null) {
        original.close();
      }
    } catch (IOException e) {
      throw folder.cannotWrite(e);
    }
  }
}
