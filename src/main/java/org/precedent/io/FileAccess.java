package org.precedent.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;

/** Who may use a file: what a replacement must take over from the file that it replaces. */
public final class FileAccess {
  private FileAccess() {}

  /**
   * Gives a file the owner, group and mode of {@code model}, as far as this user may. A folder can
   * then be entered by all who can read it.
   *
   * @return whether it now has them all
   */
  public static boolean copy(Path model, Path file) {
    try {
      PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
      if (Files.isSymbolicLink(file)) {
        return false;
      }
      if (view == null) {
        copyAccessList(model, file);
      } else {
        copyPosix(Files.readAttributes(model, PosixFileAttributes.class), view);
      }
      return true;
    } catch (IOException refused) {
      return false;
    }
  }

  /** The owner comes last, since only root may set it. */
  private static void copyPosix(PosixFileAttributes wanted, PosixFileAttributeView view)
      throws IOException {
    PosixFileAttributes found = view.readAttributes();
    String mode = PosixFilePermissions.toString(wanted.permissions());
    if (found.isDirectory()) {
      mode = "rwx" + mode.substring(3).replaceAll("r([w-])[x-]", "r$1x");
    }
    if (!PosixFilePermissions.toString(found.permissions()).equals(mode)) {
      view.setPermissions(PosixFilePermissions.fromString(mode));
    }
    if (!found.group().equals(wanted.group())) {
      view.setGroup(wanted.group());
    }
    if (!found.owner().equals(wanted.owner())) {
      view.setOwner(wanted.owner());
    }
  }

  private static void copyAccessList(Path model, Path file) throws IOException {
    AclFileAttributeView from = Files.getFileAttributeView(model, AclFileAttributeView.class);
    AclFileAttributeView to = Files.getFileAttributeView(file, AclFileAttributeView.class);
    if (from != null && to != null) {
      to.setAcl(from.getAcl());
    }
  }

  /** Whether this user may not write a file, or its mode lets nobody do so. */
  static boolean isReadOnly(Path file) {
    try {
      return !Files.isWritable(file)
          || !PosixFilePermissions.toString(Files.getPosixFilePermissions(file)).contains("w");
    } catch (IOException | UnsupportedOperationException hasNoMode) {
      return false;
    }
  }

  /** Whether two files have the same owner, group and mode, on a system that has those. */
  public static boolean isSame(Path first, Path second) {
    try {
      PosixFileAttributes one = Files.readAttributes(first, PosixFileAttributes.class);
      PosixFileAttributes other = Files.readAttributes(second, PosixFileAttributes.class);
      return one.permissions().equals(other.permissions())
          && one.group().equals(other.group())
          && one.owner().equals(other.owner());
    } catch (UnsupportedOperationException inheritedFromTheFolder) {
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * Readies {@code replacement} to be renamed over {@code file}. Returns false if that would lose
   * something: a link to the file, or an owner or group that this user cannot give away.
   */
  public static boolean readyToReplace(Path file, Path replacement) throws IOException {
    boolean countsLinks = file.getFileSystem().supportedFileAttributeViews().contains("unix");
    return copy(file, replacement)
        && !Files.isSymbolicLink(file)
        && !(countsLinks && (int) Files.getAttribute(file, "unix:nlink") > 1);
  }
}
