package org.precedent.project.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.precedent.Translator;
import org.precedent.draft.DraftOptions;
import org.precedent.draft.Drafter;
import org.precedent.io.Progress;
import org.precedent.project.Project;
import org.precedent.project.ProjectFile;
import org.precedent.project.ProjectStores;
import org.precedent.server.ProjectLanguage;
import org.precedent.store.StoreSettings;
import org.precedent.text.Language;

/** The review of a project's file, as {@code precedent review} sets it up, without a server. */
record Sitting(Review opened, Sheet sheet) implements AutoCloseable {
  static Path write(Path folder, String name, String content) throws IOException {
    Path file = folder.resolve("project").resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, content);
  }

  static Sitting of(Path folder, String language) {
    return of(folder, language, DraftOptions.DEFAULT);
  }

  static Sitting of(Path folder, String language, DraftOptions options) {
    StoreSettings settings = StoreSettings.defaults();
    Project project = Project.find(folder.resolve("project"), Language.ENGLISH, Progress.SILENT);
    List<ProjectFile> files =
        project.files().stream().filter(file -> file.target().tag().equals(language)).toList();
    ProjectLanguage store =
        new ProjectLanguage(
            ProjectStores.of(project, folder.resolve("stores"), settings),
            files,
            (base, guidance) ->
                new Drafter(base, Translator.of(base), options, guidance, settings));
    Review opened = new Review(folder.resolve("review"), Progress.SILENT);
    files.forEach(file -> opened.add(project, file, store));
    return new Sitting(opened, opened.sheets().get(0));
  }

  /** Polls as a page does, until the sheet is as wanted. */
  SheetChanges await(Predicate<SheetChanges> wanted) {
    while (true) {
      sheet.attend(List.of());
      SheetChanges changes = sheet.changes("", 0);
      assertThat(changes.problem()).isEmpty();
      if (wanted.test(changes)) {
        return changes;
      }
      LockSupport.parkNanos(20_000_000);
    }
  }

  /** The row of a source, once the examples' drafts follow all that has been accepted. */
  RowView row(String source) {
    return await(changes -> changes.drafting() == 0).rows().stream()
        .filter(row -> row.forms().get(0).source().equals(source))
        .findFirst()
        .orElseThrow();
  }

  RowView.FormView form(String source) {
    return row(source).forms().get(0);
  }

  /** Gives the reason for a refusal, by row. */
  Map<String, Sheet.Obstacle> accept(RowView row, String... texts) {
    return sheet.accept(List.of(new RowText(row.id(), row.stamp(), List.of(texts))), false);
  }

  /** A store that is still learning would write into the folder that the test is deleting. */
  @Override
  public void close() {
    opened
        .sheets()
        .forEach(each -> new Sitting(opened, each).await(changes -> changes.drafting() == 0));
    opened.close();
  }
}
