package org.precedent.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.precedent.io.AtomicFiles;
import org.precedent.io.OwnerOnly;
import org.precedent.io.PrecedentException;
import org.precedent.store.StoreSettings;
import org.precedent.store.record.StoreFolder;
import org.precedent.store.record.WriteLock;

/**
 * What was last done with one of a project's stores, in small files inside its folder. They save a
 * run from doing again what has not changed.
 */
record StoreNotes(Path folder) {
  static StoreNotes of(Path store) {
    return new StoreNotes(store.resolve("notes"));
  }

  /** A note's text, which is empty if there is none. */
  String get(String name) {
    try {
      return Files.readString(folder.resolve(name), UTF_8);
    } catch (IOException absent) {
      return "";
    }
  }

  void put(String name, String text) {
    if (!get(name).equals(text)) {
      create();
      AtomicFiles.write(folder.resolve(name), out -> out.write(text.getBytes(UTF_8)));
    }
  }

  /** Waits until no other thread or process is bringing the store up to date. */
  WriteLock lock(StoreSettings settings) {
    create();
    return WriteLock.acquire(new StoreFolder(folder), settings.patience(), settings.progress());
  }

  private void create() {
    try {
      OwnerOnly.createFolder(folder.resolveSibling(""));
      OwnerOnly.createFolder(folder);
    } catch (IOException e) {
      throw new PrecedentException(
          "cannot make "
              + folder.resolveSibling("")
              + "; name a folder for the stores with --store",
          e);
    }
  }
}
