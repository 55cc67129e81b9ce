package org.precedent.project;

import java.nio.file.Path;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.files.FileFormats;
import org.precedent.formats.units.FileFormat;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.project.layout.Bundles;
import org.precedent.text.Language;

/**
 * The translations of one file's messages into one language.
 *
 * @param template the file that has the sources. For a bilingual format it is usually {@code path}
 * @param path the file that has the translations, or is to get them
 */
public record ProjectFile(
    FileFormat format,
    Path template,
    Path path,
    ReadOptions options,
    Start start,
    ProjectContext context) {
  /** What the translated file is made from. */
  public enum Start {
    /** From itself, if it is there. A catalogue gains the messages that only the template has. */
    EXISTING,
    /** From the template's messages. Any translations in the template are another language's. */
    NEW_LANGUAGE,
    /** From the template as it stands, in place of whatever is there. */
    TEMPLATE
  }

  /** A file in the format that the template's name and content give. */
  public static ProjectFile of(Path template, Path path, ReadOptions options) {
    FileFormat format =
        FileFormats.of(FileContent.read(template))
            .orElseThrow(
                () -> new PrecedentException(template + " is not a known kind of message file"));
    return of(format, template, path, options);
  }

  /** A file that is named by itself, and not found with its project. */
  public static ProjectFile of(FileFormat format, Path template, Path path, ReadOptions options) {
    ProjectContext context = ProjectContext.around(Bundles.home(template, path));
    return new ProjectFile(format, template, path, options, Start.EXISTING, context);
  }

  /** The same file, to be written anew whatever it holds now. */
  public ProjectFile replaced() {
    return new ProjectFile(format, template, path, options, Start.TEMPLATE, context);
  }

  public boolean isNew() {
    return start == Start.NEW_LANGUAGE;
  }

  public Language source() {
    return options.source();
  }

  public Language target() {
    return options.target();
  }

  /**
   * Reads the file as it is now.
   *
   * @throws PrecedentException with the file and line, if it is broken
   */
  public TranslationFile open(Progress progress) {
    return TranslationFile.read(this, false, progress);
  }

  /**
   * The same for a caller that wants only the translations that are there. It reads no other file
   * of the folder, so an entry may seem to be missing that Android finds in another.
   */
  public TranslationFile openAlone(Progress progress) {
    return TranslationFile.read(this, true, progress);
  }
}
