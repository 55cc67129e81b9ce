package org.precedent.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Optional;

/** Searches upward for the files that mark a project's root. */
public final class EnclosingFolders {
  /** What marks the top of a repository. In a linked work tree it is a file. */
  public static final String GIT = ".git";

  private EnclosingFolders() {}

  /**
   * The nearest folder, from {@code start} upward, that holds a file or folder of this name. The
   * search ends at the top of a repository, and below a folder such as /tmp, in which anyone could
   * have put the file.
   */
  public static Optional<Path> holding(String name, Path start) {
    Path folder = start.toAbsolutePath().normalize();
    while (!Files.exists(folder.resolve(name))) {
      Path parent = folder.getParent();
      if (parent == null || Files.exists(folder.resolve(GIT)) || isPublic(parent)) {
        return Optional.empty();
      }
      folder = parent;
    }
    return Optional.of(folder);
  }

  /** The sticky bit tells a shared scratch folder from a mount whose modes are all open. */
  private static boolean isPublic(Path folder) {
    try {
      return Files.getPosixFilePermissions(folder).contains(PosixFilePermission.OTHERS_WRITE)
          && ((int) Files.getAttribute(folder, "unix:mode") & 01000) != 0;
    } catch (IOException | UnsupportedOperationException noModes) {
      return false;
    }
  }
}
