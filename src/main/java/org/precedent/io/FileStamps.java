package org.precedent.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Tells whether a file has changed without reading it. */
public final class FileStamps {
  private FileStamps() {}

  /** A text that changes whenever the file does. It is empty for a file that is missing. */
  public static String of(Path file) {
    try {
      BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
      return facts.size() + " " + facts.lastModifiedTime() + " " + facts.fileKey();
    } catch (IOException missing) {
      return "";
    }
  }
}
