package org.precedent.store.derived;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.TimeUnit;
import org.precedent.io.FileAccess;
import org.precedent.store.record.StoreFolder;

/**
 * Vouches that the manifest describes the record, so that a reader need not open H2. It holds the
 * manifest's id and the record's size and time. A writer breaks it before touching the record, and
 * a record that was replaced no longer fits it.
 */
public final class Seal {
  private Seal() {}

  /** Whether the manifest is the sealed one and the record is as it was then. */
  public static boolean holds(StoreFolder folder, Manifest manifest) {
    try {
      return Files.readString(folder.seal()).equals(text(folder, manifest));
    } catch (IOException e) {
      return false;
    }
  }

  /** Returns false if it cannot be written, which only costs the next reader a look at H2. */
  public static boolean set(StoreFolder folder, Manifest manifest) {
    try {
      Files.deleteIfExists(folder.seal());
      Files.writeString(folder.seal(), text(folder, manifest));
      FileAccess.copy(folder.accessModel(), folder.seal());
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  public static void remove(StoreFolder folder) {
    try {
      Files.deleteIfExists(folder.seal());
    } catch (IOException e) {
      throw folder.cannotWrite(e);
    }
  }

  private static String text(StoreFolder folder, Manifest manifest) throws IOException {
    if (manifest.isCache()) {
      return manifest.id() + " " + Files.exists(folder.record()) + "\n";
    }
    BasicFileAttributes record = Files.readAttributes(folder.record(), BasicFileAttributes.class);
    long modified = record.lastModifiedTime().to(TimeUnit.MICROSECONDS);
    return manifest.id() + " " + record.size() + " " + modified + "\n";
  }
}
