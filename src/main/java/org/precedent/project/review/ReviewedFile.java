package org.precedent.project.review;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.precedent.formats.record.EntryChange;
import org.precedent.formats.record.FileEntry;
import org.precedent.formats.record.SavedDraft;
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

  /** Keeps drafts in the project's record, by the index of their forms, if there is a project. */
  default void keep(TranslationFile read, Map<FileEntry, Map<Integer, SavedDraft>> drafts) {}
}
