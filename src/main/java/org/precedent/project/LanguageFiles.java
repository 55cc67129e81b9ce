package org.precedent.project;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.precedent.formats.TextPair;
import org.precedent.formats.record.Corrections;
import org.precedent.formats.record.Records;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;

/**
 * The files of one language of a project, as far as they could be read.
 *
 * @param corrections those that the record keeps for the language
 */
record LanguageFiles(List<TranslationFile> files, Corrections corrections) {
  /**
   * Reads files of one language, of which there is at least one.
   *
   * @param onProblem hears of each broken file; the others go on
   */
  static LanguageFiles read(List<ProjectFile> all, Progress progress, Consumer<String> onProblem) {
    return read(all, file -> file.open(progress), progress, onProblem);
  }

  /** The same, with each file as {@code reader} gives it. */
  static LanguageFiles read(
      List<ProjectFile> all,
      Function<ProjectFile, TranslationFile> reader,
      Progress progress,
      Consumer<String> onProblem) {
    List<TranslationFile> files = new ArrayList<>();
    for (ProjectFile file : all) {
      try {
        files.add(reader.apply(file));
      } catch (PrecedentException e) {
        onProblem.accept(String.valueOf(e.getMessage()));
      }
      progress.advance(0);
    }
    ProjectFile first = all.get(0);
    Records records = first.context().records();
    return new LanguageFiles(
        files, new Corrections(records, records.rootOf(first.path()), first.target()));
  }

  /** What the files alone teach. */
  List<TextPair> filePairs() {
    return files.stream().flatMap(file -> file.pairs().stream()).toList();
  }

  /** All that the language's store should hold of the team's. */
  List<TextPair> pairs() {
    return files.isEmpty() ? List.of() : corrections.appliedTo(filePairs());
  }

  void dropSpentCorrections() {
    if (!files.isEmpty()) {
      corrections.dropSpent(filePairs());
    }
  }
}
