package org.precedent.project.review;

import java.util.List;
import org.precedent.project.ProjectFile;

/** What a project adds to the review of one of its files. */
public final class SheetProject {
  private final Sheet sheet;
  private final ProjectFile file;
  private final OtherLanguages others;

  SheetProject(Sheet sheet, ProjectFile file, OtherLanguages others) {
    this.sheet = sheet;
    this.file = file;
    this.others = others;
  }

  /** The reviewed translations of a row's message in the project's other languages. */
  public List<OtherLanguages.Rendering> otherLanguages(String row) {
    return others.of(file, sheet.row(row).unit());
  }
}
