package org.precedent.project.review;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.precedent.formats.record.EntryChange;
import org.precedent.formats.record.FileEntry;
import org.precedent.formats.record.Records;
import org.precedent.formats.record.SavedDraft;
import org.precedent.io.Progress;
import org.precedent.project.ProjectFile;
import org.precedent.project.TranslationFile;

/** A file of a project, which is read and saved as {@code sync} does it, with its record. */
record ProjectMember(ProjectFile file, String name) implements ReviewedFile {
  @Override
  public Path path() {
    return file.path();
  }

  @Override
  public List<Path> inputs() {
    Records records = file.context().records();
    return List.of(
        file.template(), file.path(), Records.fileOf(records.rootOf(file.path()), file.target()));
  }

  @Override
  public TranslationFile read() {
    return file.open(Progress.SILENT);
  }

  @Override
  public List<String> save(TranslationFile read, List<EntryChange> changes) {
    return read.save(changes);
  }

  @Override
  public void keep(TranslationFile read, Map<FileEntry, Map<Integer, SavedDraft>> drafts) {
    if (!drafts.isEmpty()) {
      read.save(
          drafts.entrySet().stream().map(it -> read.keeping(it.getKey(), it.getValue())).toList());
    }
  }
}
