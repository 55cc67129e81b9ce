package org.precedent.project.review;

import java.nio.file.Path;
import java.util.List;
import org.precedent.formats.record.EntryChange;
import org.precedent.project.TranslationFile;

/** A file of translations into one language: a project's, or one that was dropped on the page. */
interface ReviewedFile {
  /** What the page calls it. */
  String name();

  /** Where the translations are. It need not exist until the first is saved. */
  Path path();

  /** Every file whose change can change the units. */
  List<Path> inputs();

  /** The file as it is on disk now. */
  TranslationFile read();

  /** Makes changes to what was read, and gives the keys of those that could not be made. */
  List<String> save(TranslationFile read, List<EntryChange> changes);
}
