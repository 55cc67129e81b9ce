package org.precedent.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;

/** Keeps a user's texts from the other users of the machine. */
public final class OwnerOnly {
  private OwnerOnly() {}

  /**
   * Makes a folder that only its owner can enter. One that exists stays as it is, since it may be
   * shared on purpose, and missing parents get the usual mode.
   */
  public static Path createFolder(Path folder) throws IOException {
    return Files.isDirectory(folder) ? folder : restrict(Files.createDirectories(folder));
  }

  /** Closes a file or folder to all but its owner. On Windows it keeps what it has inherited. */
  public static Path restrict(Path path) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(path, PosixFileAttributeView.class);
    if (view != null) {
      view.setPermissions(
          PosixFilePermissions.fromString(Files.isDirectory(path) ? "rwx------" : "rw-------"));
    }
    return path;
  }
}
