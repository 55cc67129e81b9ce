package org.precedent.project.review;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.project.Project;
import org.precedent.project.ProjectFile;
import org.precedent.project.TranslationFile;
import org.precedent.project.lint.Baseline;
import org.precedent.project.lint.Finding;
import org.precedent.project.lint.Lint;

/** What a project adds to the review of one of its files: its languages, glossary and lint. */
public final class SheetProject {
  /**
   * A finding of lint as the page gets it.
   *
   * @param row the id of its row, or an empty string if it has none
   */
  public record FindingView(String id, String row, String check, boolean error, String message) {}

  private final Project project;
  private final Sheet sheet;
  private final ProjectFile file;
  private final OtherLanguages others;

  SheetProject(Project project, Sheet sheet, ProjectFile file, OtherLanguages others) {
    this.project = project;
    this.sheet = sheet;
    this.file = file;
    this.others = others;
  }

  /** The reviewed translations of a row's message in the project's other languages. */
  public List<OtherLanguages.Rendering> otherLanguages(String row) {
    return others.of(file, sheet.row(row).unit());
  }

  /** Puts a term into the glossary, and gives that file. The drafts then follow it. */
  public Path addTerm(String term, String translation) {
    Path glossary = project.terms().add(file.source(), file.target(), term, translation);
    sheet.redraft();
    return glossary;
  }

  /** The same for a name that stays as it is, which goes into the project's settings. */
  public Path keepName(String name) {
    Path settings = project.terms().keep(name);
    sheet.redraft();
    return settings;
  }

  /** What lint finds in the file, other than that a row is still to be reviewed. */
  public List<FindingView> findings() {
    return lint().stream().map(this::view).toList();
  }

  /**
   * Puts a finding into lint's baseline, unless it is gone already, and gives those that remain.
   */
  public List<FindingView> dismiss(String id) {
    List<Finding> findings = lint();
    findings.stream().filter(it -> it.id().equals(id)).forEach(new Baseline(project)::dismiss);
    return findings.stream().filter(it -> !it.id().equals(id)).map(this::view).toList();
  }

  /** Consistency is judged over all files of the language, so all are read. */
  private List<Finding> lint() {
    List<TranslationFile> language =
        project.files().stream()
            .filter(other -> other.target().equals(file.target()))
            .flatMap(SheetProject::readable)
            .toList();
    return Lint.checkLanguage(project, language).stream()
        .filter(finding -> finding.check() != Finding.Check.UNREVIEWED)
        .filter(finding -> Path.of(finding.file()).equals(file.path()))
        .toList();
  }

  private static Stream<TranslationFile> readable(ProjectFile file) {
    try {
      return Stream.of(file.open(Progress.SILENT));
    } catch (PrecedentException broken) {
      // The review of that file names its fault, and the others' findings do not depend on it.
      return Stream.empty();
    }
  }

  private FindingView view(Finding finding) {
    return new FindingView(
        finding.id(),
        sheet.rowOf(finding.key()).orElse(""),
        finding.check().label(),
        finding.isError(),
        finding.message());
  }
}
