package org.precedent.project.review;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.precedent.formats.units.UnitEdit;
import org.precedent.io.Progress;
import org.precedent.project.OpenFile;
import org.precedent.project.ProjectFile;

/** A file of a project, which is read and saved as {@code sync} does it, with its ledger. */
final class ProjectMember implements ReviewedFile {
  private final ProjectFile file;
  private final String name;
  private @Nullable OpenFile opened;

  ProjectMember(ProjectFile file, String name) {
    this.file = file;
    this.name = name;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Path path() {
    return file.path();
  }

  @Override
  public List<Path> inputs() {
    return List.of(file.template(), file.path());
  }

  @Override
  public List<FileEntry> read() {
    OpenFile now = file.open(Progress.SILENT);
    opened = now;
    return now.units().stream().map(unit -> new FileEntry(unit, now.isOwnDraft(unit))).toList();
  }

  @Override
  public List<String> save(List<UnitEdit> edits) {
    return (opened == null ? file.open(Progress.SILENT) : opened).save(edits);
  }
}
