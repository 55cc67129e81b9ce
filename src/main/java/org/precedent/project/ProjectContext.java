package org.precedent.project;

import java.nio.file.Path;
import org.precedent.formats.record.Records;

/** What all the files of a project share, so that it is read once. */
public record ProjectContext(ProjectSettings settings, Records records) {
  /** That of the project around a folder. */
  public static ProjectContext around(Path folder) {
    return new ProjectContext(ProjectSettings.around(folder), new Records(folder));
  }
}
