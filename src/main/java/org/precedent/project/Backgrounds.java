package org.precedent.project;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.precedent.formats.NoPairsException;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.TextPair;
import org.precedent.formats.files.PairReader;
import org.precedent.formats.units.FileFormat;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.project.layout.Bundles;
import org.precedent.text.Language;
import org.precedent.text.Lists;

/**
 * Shares out the backgrounds of a sync among its languages. Most formats state their languages, and
 * their readers choose. A table does not, so its name must, lest German be learned as French.
 */
final class Backgrounds {
  private final List<Path> paths = new ArrayList<>();
  private final boolean alone;

  /** Refuses what is missing, and a table that could be for any of the languages. */
  Backgrounds(List<Path> given, List<Language> languages) {
    alone = languages.size() == 1;
    for (Path path : given) {
      if (!Files.exists(path)) {
        throw new PrecedentException("there is no background " + path);
      }
      List<Path> tables = tablesIn(path).stream().filter(t -> language(t).isPresent()).toList();
      if (!alone && isTable(path) && language(path).isEmpty()) {
        throw new PrecedentException(
            "%s does not say which language it is for; give one language with --to, or end its name with the language, as in base-de.tsv"
                .formatted(path));
      }
      paths.addAll(tables.isEmpty() ? List.of(path) : tables);
    }
  }

  List<Path> of(Language target) {
    List<Path> chosen = statedFor(target);
    // One table for one language is meant for it, though "my-ui.tsv" should look like a language.
    return chosen.isEmpty() && alone && paths.size() == 1 ? paths : chosen;
  }

  /** All but the tables whose names give another language. */
  List<Path> statedFor(Language target) {
    return paths.stream()
        .filter(path -> !isTable(path) || language(path).map(target::matches).orElse(true))
        .toList();
  }

  /**
   * The pairs that a background has for two languages, read as they are consumed. It may be another
   * project, with one file for each language.
   */
  static Stream<TextPair> read(Path path, Language source, Language target, Progress progress) {
    PairReader reader = new PairReader(ReadOptions.of(source, target), progress);
    List<ProjectFile> files = keyedProject(path, source);
    if (files.isEmpty()) {
      return pairs(sink -> reader.stream(path, true, sink));
    }
    return pairs(
        sink ->
            closest(files, target)
                .flatMap(file -> file.open(Progress.SILENT).pairs().stream())
                .forEachOrdered(sink));
  }

  /** Of the translations of each source file, those that serve a language best. */
  private static Stream<ProjectFile> closest(List<ProjectFile> files, Language target) {
    List<ProjectFile> serving =
        Lists.filter(
            files,
            file -> target.matches(file.target()) && !target.hasOtherVocabulary(file.target()));
    Map<Path, Integer> best = new HashMap<>();
    serving.forEach(
        file -> best.merge(file.template(), target.closeness(file.target()), Math::max));
    return serving.stream()
        .filter(file -> target.closeness(file.target()) == best.getOrDefault(file.template(), 0));
  }

  private static Stream<TextPair> pairs(Consumer<Consumer<TextPair>> reader) {
    return Stream.of(reader)
        .mapMulti(
            (each, sink) -> {
              try {
                each.accept(sink);
              } catch (NoPairsException none) {
                // A background may serve only some of a project's languages.
              }
            });
  }

  /** The translated files of a project that has keyed ones, which the importer cannot pair. */
  private static List<ProjectFile> keyedProject(Path path, Language source) {
    try {
      List<ProjectFile> files =
          Bundles.mayBeKeyed(path)
              ? Project.find(path, source, Progress.SILENT).files()
              : List.of();
      return files.stream().anyMatch(Backgrounds::isKeyed) ? files : List.of();
    } catch (PrecedentException noProject) {
      return List.of();
    }
  }

  private static boolean isKeyed(ProjectFile file) {
    return file.format().kind() == FileFormat.Kind.KEYED;
  }

  /** Changes whenever a background's files do. */
  static String stamp(Path path) {
    try (Stream<Path> files = Files.walk(Project.realPath(path))) {
      return ProjectStores.hash(
          files
              .sorted()
              .map(Path::toFile)
              .map(file -> file + " " + file.length() + " " + file.lastModified()));
    } catch (IOException | UncheckedIOException e) {
      throw new PrecedentException("cannot read " + path + ": " + e.getMessage(), e);
    }
  }

  private static List<Path> tablesIn(Path folder) {
    try (Stream<Path> listing = Files.list(folder)) {
      return listing.filter(Backgrounds::isTable).sorted().toList();
    } catch (IOException notAFolder) {
      return List.of();
    }
  }

  private static boolean isTable(Path path) {
    return Files.isRegularFile(path) && PairReader.isTable(path);
  }

  private static Optional<Language> language(Path table) {
    return Bundles.languageInName(table);
  }
}
