package org.precedent.project.review;

import java.nio.file.Path;
import java.util.List;
import org.precedent.formats.units.UnitEdit;

/** A file of translations into one language: a project's, or one that was dropped on the page. */
interface ReviewedFile {
  /** What the page calls it. */
  String name();

  /** Where the translations are. It need not exist until the first is saved. */
  Path path();

  /** Every file whose change can change the units. */
  List<Path> inputs();

  /** The units as they are on disk now. */
  List<FileEntry> read();

  /** Makes edits to the file as it is on disk now, and gives the keys of those that do not fit. */
  List<String> save(List<UnitEdit> edits);
}
