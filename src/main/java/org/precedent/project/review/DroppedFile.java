package org.precedent.project.review;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.bytes.Bytes;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.files.FileFormats;
import org.precedent.formats.record.EntryChange;
import org.precedent.formats.record.Records;
import org.precedent.formats.units.FileFormat;
import org.precedent.formats.units.MessageFile;
import org.precedent.formats.units.Unit;
import org.precedent.io.OwnerOnly;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.project.ProjectContext;
import org.precedent.project.ProjectFile;
import org.precedent.project.ProjectSettings;
import org.precedent.project.TranslationFile;
import org.precedent.text.Language;

/**
 * The server's copy of a file that was dropped on the page. It has a folder of its own, in which
 * the files have fixed names: a name that came with a request is never part of a path.
 */
record DroppedFile(Path folder, Label label) implements ReviewedFile {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String LABEL = "label.json";
  private static final String SOURCE = "source";
  private static final String TRANSLATED = "translated";

  /** What is known of a dropped file besides its content. The languages are tags. */
  record Label(String format, String sourceName, String name, String source, String target) {}

  /** Reads the files, and keeps them only if that succeeds. */
  static DroppedFile create(
      Path folder, Label label, FileContent file, @Nullable FileContent translated) {
    DroppedFile dropped = new DroppedFile(folder, label);
    FileFormat format = dropped.format();
    boolean keyed = format.kind() == FileFormat.Kind.KEYED;
    boolean template = !keyed && format.languages(file).targets().isEmpty();
    MessageFile opened = format.open(file, translated, dropped.options(), Progress.SILENT);
    if (opened.units().isEmpty()) {
      throw new PrecedentException(file.name() + " has no messages to translate");
    }
    // A template gets its language and plural forms; a file that has been started keeps its bytes.
    if (template && opened.units().stream().allMatch(u -> u.state() == Unit.State.UNTRANSLATED)) {
      opened = format.start(file, dropped.options(), Progress.SILENT);
    }
    try {
      OwnerOnly.createFolder(folder);
      if (keyed) {
        Bytes.write(folder.resolve(SOURCE), file.bytes());
      }
      if (!keyed || translated != null) {
        Bytes.write(dropped.path(), opened.splice(List.of()).content());
      }
      // The label comes last, so that a folder that has one is whole.
      Bytes.write(folder.resolve(LABEL), JSON.writeValueAsBytes(label));
    } catch (IOException e) {
      throw new PrecedentException("cannot keep a copy in " + folder + ": " + e, e);
    }
    return dropped;
  }

  static boolean isIn(Path folder) {
    return Files.exists(folder.resolve(LABEL));
  }

  static DroppedFile in(Path folder) throws IOException {
    return new DroppedFile(folder, JSON.readValue(folder.resolve(LABEL).toFile(), Label.class));
  }

  @Override
  public String name() {
    return label.name();
  }

  @Override
  public Path path() {
    return folder.resolve(TRANSLATED);
  }

  @Override
  public List<Path> inputs() {
    return List.of(path());
  }

  @Override
  public TranslationFile read() {
    ProjectContext alone =
        new ProjectContext(ProjectSettings.defaults(folder), new Records(folder));
    ProjectFile file =
        new ProjectFile(format(), path(), path(), options(), ProjectFile.Start.EXISTING, alone);
    if (lacksTranslation()) {
      return TranslationFile.of(file, source(), null);
    }
    FileContent translated = new FileContent(name(), Bytes.readAll(path()));
    boolean keyed = format().kind() == FileFormat.Kind.KEYED;
    return TranslationFile.of(file, keyed ? source() : translated, translated);
  }

  @Override
  public List<String> save(TranslationFile read, List<EntryChange> changes) {
    MessageFile.Spliced spliced = read.splice(changes);
    Bytes.write(path(), spliced.content());
    return spliced.refused();
  }

  /** Whether it is a source file of a keyed format, into which nothing has been translated. */
  boolean lacksTranslation() {
    return !Files.exists(path());
  }

  FileContent source() {
    return new FileContent(label.sourceName(), Bytes.readAll(folder.resolve(SOURCE)));
  }

  void delete() {
    try {
      for (String name : List.of(LABEL, SOURCE, TRANSLATED)) {
        Files.deleteIfExists(folder.resolve(name));
      }
      Files.deleteIfExists(folder);
    } catch (IOException e) {
      throw new PrecedentException("cannot delete " + folder + ": " + e, e);
    }
  }

  FileFormat format() {
    return FileFormats.named(label.format());
  }

  private ReadOptions options() {
    return ReadOptions.of(new Language(label.source()), new Language(label.target()));
  }
}
