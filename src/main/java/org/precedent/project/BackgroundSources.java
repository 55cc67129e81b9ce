package org.precedent.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.precedent.importing.BackgroundSource;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.text.Language;

/**
 * Finds what one language borrows from: the backgrounds that {@code precedent.toml} names, and
 * those that this or an earlier run was given. A background is read only when its files change.
 */
record BackgroundSources(Language source, Language target, StoreNotes notes, Progress progress) {
  /** The note that lists the backgrounds that runs were given, one on each line. */
  private static final String GIVEN = "backgrounds";

  private static final String NO_PAIRS = ProjectStores.hash(Stream.empty());

  /** Keeps backgrounds for later runs, which need not name them. */
  void keep(List<Path> given) {
    Set<Path> all = new LinkedHashSet<>(kept());
    given.forEach(path -> all.add(path.toAbsolutePath().normalize()));
    save(all);
  }

  private List<Path> kept() {
    return notes.get(GIVEN).lines().map(Path::of).toList();
  }

  private void save(Collection<Path> paths) {
    notes.put(GIVEN, paths.stream().map(path -> path + "\n").collect(Collectors.joining()));
  }

  /** Drops the kept backgrounds whose files are gone. */
  void dropMissing() {
    List<Path> missing = kept().stream().filter(path -> !Files.exists(path)).toList();
    for (Path path : missing) {
      progress.note(
          "warning: the background %s is gone, so drafts into %s no longer borrow from it"
              .formatted(path, target));
    }
    save(kept().stream().filter(path -> !missing.contains(path)).toList());
  }

  /** The named backgrounds and the kept ones, each once, but for those that have no pairs. */
  List<BackgroundSource> with(List<Path> named) {
    Map<String, BackgroundSource> byDigest = new LinkedHashMap<>();
    for (Path path : Stream.concat(named.stream(), kept().stream()).toList()) {
      String digest = digest(path);
      byDigest.putIfAbsent(digest, of(path, digest));
    }
    byDigest.remove(NO_PAIRS);
    return List.copyOf(byDigest.values());
  }

  private BackgroundSource of(Path path, String digest) {
    return new BackgroundSource(
        path.toString(),
        digest,
        () -> {
          if (!Files.exists(path)) {
            throw new Gone();
          }
          return Backgrounds.read(path, source, target, Progress.SILENT);
        });
  }

  /** That of the pairs. Where the files are gone it is the last one, whose analysis may be kept. */
  private String digest(Path path) {
    String name = "background-" + ProjectStores.hash(Stream.of(path.toString()));
    List<String> noted = notes.get(name).lines().toList();
    String stamp = Files.exists(path) ? Backgrounds.stamp(path) : "";
    if (noted.size() == 2 && (stamp.isEmpty() || noted.get(0).equals(stamp))) {
      return noted.get(1);
    }
    if (stamp.isEmpty()) {
      throw new Gone();
    }
    String digest =
        ProjectStores.hash(
            Backgrounds.read(path, source, target, progress)
                .flatMap(pair -> Stream.of(pair.message().toString(), pair.target())));
    if (digest.equals(NO_PAIRS)) {
      progress.note("warning: the background %s has nothing for %s".formatted(path, target));
    }
    notes.put(name, stamp + "\n" + digest);
    return digest;
  }

  /** A background must be read again, and its files are no longer there. */
  static final class Gone extends PrecedentException {
    private static final long serialVersionUID = 1L;

    Gone() {
      super("a background is gone");
    }
  }
}
