package org.precedent.project.review;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.precedent.formats.record.FileEntry;
import org.precedent.formats.record.Standing;
import org.precedent.formats.units.FileFormat;
import org.precedent.formats.units.Unit;
import org.precedent.io.FileStamps;
import org.precedent.io.Lazy;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.project.Project;
import org.precedent.project.ProjectFile;
import org.precedent.project.ProjectSettings;
import org.precedent.text.Language;

/** Finds what people have made of a message in the project's other languages. */
public final class OtherLanguages {
  /** How many translations are kept in memory, over all files. */
  private static final int KEPT = 300_000;

  /** The reviewed translation of each form, in one language. */
  public record Rendering(Language language, List<String> texts) {}

  private final Lazy<List<ProjectFile>> files;
  private final Cache<List<Object>, Map<String, List<String>>> translations =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumWeight(KEPT)
          .weigher((List<Object> file, Map<String, List<String>> byKey) -> byKey.size() + 1)
          .build();

  /** The folder is searched anew, since the review may have been narrowed to one language. */
  OtherLanguages(Path root, ProjectSettings settings) {
    files = new Lazy<>(() -> Project.find(root, found -> settings, Progress.SILENT).files());
  }

  List<Rendering> of(ProjectFile file, Unit unit) {
    List<Rendering> found = new ArrayList<>();
    for (ProjectFile other : files.get()) {
      if (!other.target().equals(file.target())
          && !other.target().matches(file.source())
          && haveOneSource(file, other)) {
        List<String> texts = reviewedIn(other).get(unit.key());
        if (texts != null) {
          found.add(new Rendering(other.target(), texts));
        }
      }
    }
    return found.stream().distinct().toList();
  }

  /** Catalogues name no source file, so they are known by names that differ only in a language. */
  private static boolean haveOneSource(ProjectFile file, ProjectFile other) {
    if (file.format().kind() == FileFormat.Kind.KEYED) {
      return absolute(file.template()).equals(absolute(other.template()));
    }
    Path own = absolute(file.path());
    Path theirs = absolute(other.path());
    return file.format().name().equals(other.format().name())
        && (Objects.equals(own.getFileName(), theirs.getFileName())
            || (Objects.equals(own.getParent(), theirs.getParent())
                && stem(file).equals(stem(other))));
  }

  /** The name of a file up to its language, as in app_de.ts. */
  private static String stem(ProjectFile file) {
    String name = String.valueOf(file.path().getFileName()).replaceFirst("\\.[^.]*$", "");
    return name.replaceFirst("(^|(?<=[._-]))" + file.target().code() + "([_@-][\\w@-]*)?$", "");
  }

  private static Path absolute(Path path) {
    Path folder = path.toAbsolutePath().resolveSibling("");
    try {
      return folder.toRealPath().resolve(path.getFileName());
    } catch (IOException notStarted) {
      return path.toAbsolutePath().normalize();
    }
  }

  private Map<String, List<String>> reviewedIn(ProjectFile file) {
    List<Object> version =
        List.of(
            file.path(), file.target(), FileStamps.of(file.path()), FileStamps.of(file.template()));
    return translations.get(version, unused -> read(file));
  }

  private static Map<String, List<String>> read(ProjectFile file) {
    Map<String, List<String>> byKey = new HashMap<>();
    try {
      for (FileEntry entry : file.open(Progress.SILENT).entries()) {
        if (entry.standing() == Standing.REVIEWED) {
          byKey.put(entry.key(), entry.unit().translations());
        }
      }
    } catch (PrecedentException broken) {
      // The review of that file names its fault. Here it only has nothing to offer.
    }
    return byKey;
  }
}
