package org.precedent.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.precedent.io.Lazy;
import org.precedent.io.Progress;
import org.precedent.text.Language;

/**
 * Reads each file of a sync once, though both its own language and the search for the project's
 * names ask for it. Safe for any number of threads.
 */
final class SharedReading {
  private record Key(Path path, Language target) {
    static Key of(ProjectFile file) {
      return new Key(file.path(), file.target());
    }
  }

  private final Map<Key, Lazy<TranslationFile>> unfinished = new ConcurrentHashMap<>();

  SharedReading(List<ProjectFile> files, Progress progress) {
    files.forEach(file -> unfinished.put(Key.of(file), new Lazy<>(() -> file.open(progress))));
  }

  /** A file that is finished, or no part of the sync, is read only for its translations. */
  TranslationFile open(ProjectFile file) {
    Lazy<TranslationFile> shared = unfinished.get(Key.of(file));
    return shared == null ? file.openAlone(Progress.SILENT) : shared.get();
  }

  /** Frees the memory of files whose language is done. */
  void finish(List<ProjectFile> files) {
    files.forEach(file -> unfinished.remove(Key.of(file)));
  }
}
