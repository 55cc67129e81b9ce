package org.precedent.formats.units;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.precedent.formats.FileNames;
import org.precedent.formats.PairCollector;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.bytes.FileContent;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;

/** A kind of file that holds messages. It has no state, and never touches the disk. */
public interface FileFormat {
  /** Where a format keeps its translations. */
  enum Kind {
    /** Beside their sources, in one file, as in PO and XLIFF. */
    BILINGUAL,
    /** In a second file, under the keys of the sources, as in Android's resources. */
    KEYED,
    /** In a copy of the file that has no keys to join by, as in Markdown. */
    DOCUMENT
  }

  /** What {@code --format} calls it, in lower case. */
  String name();

  Kind kind();

  /** The extensions of its files, in lower case and without the dot. */
  List<String> extensions();

  /** Whether a file of this name may be of this format. */
  default boolean claims(String fileName) {
    return extensions().contains(FileNames.extension(fileName));
  }

  /**
   * Whether a file that it {@link #claims} is really of this format. Those with an extension that
   * other files have too, such as {@code .xml} and {@code .ts}, look at the start of the content.
   */
  default boolean recognises(FileContent file) {
    return true;
  }

  /** Whether a file has no messages of its own, and only gives another file a second name. */
  default boolean isAlias(FileContent file) {
    return false;
  }

  /** Whether a file is a store's export, all of whose pairs have been chosen for learning. */
  default boolean isExport(FileContent file) {
    return false;
  }

  /** The languages that a file names inside itself. Most keyed formats name none. */
  default StatedLanguages languages(FileContent file) {
    return StatedLanguages.NONE;
  }

  /**
   * Reads the units for translation from the options' source language into their target.
   *
   * @param file the bilingual file, or the file in the source language
   * @param translated for a keyed format the file in the target language, or null if there is none
   *     yet; the other kinds ignore it
   * @throws PrecedentException with the file and line, if a file is broken or for other languages
   */
  MessageFile open(
      FileContent file, @Nullable FileContent translated, ReadOptions options, Progress progress);

  /**
   * Starts the file of a new language, in which every unit is untranslated.
   *
   * @param model the file in the source language; for a bilingual format, a template or the file of
   *     any other target language
   */
  default MessageFile start(FileContent model, ReadOptions options, Progress progress) {
    return open(model, null, options, progress);
  }

  /** Gives what there is to learn from a bilingual file. Some formats serve either direction. */
  default void learn(
      FileContent file, ReadOptions options, Progress progress, PairCollector pairs) {
    pairs.addAll(open(file, null, options, progress).pairs());
  }
}
