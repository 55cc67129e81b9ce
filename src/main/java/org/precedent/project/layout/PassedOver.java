package org.precedent.project.layout;

import java.nio.file.Path;

/**
 * A file that looks like messages, but is in no bundle.
 *
 * @param reason a clause that says why, with the remedy if there is one
 */
public record PassedOver(Path file, String reason) {
  @Override
  public String toString() {
    return file + " is passed over: " + reason;
  }
}
