package org.precedent.store.record;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.precedent.io.AtomicFiles;
import org.precedent.io.FileAccess;
import org.precedent.io.PrecedentException;

/** Where a store keeps each of its files. */
public record StoreFolder(Path root) {
  static final String DATABASE_SUFFIX = ".mv.db";

  /** The only names that cleaning up may delete: derived files, drafts and half-written files. */
  private static final String OWN_NAMES =
      "\\d+-[0-9a-f]{16}\\.[a-z]+|draft\\..*|pending|\\..*\\.part";

  public StoreFolder {
    root = root.toAbsolutePath().normalize();
    // H2 would read a semicolon as the start of a setting, and a backslash as a separator.
    for (Path name : root) {
      if (name.toString().contains(";") || name.toString().contains("\\")) {
        throw new PrecedentException(
            "a store's path cannot hold a semicolon or a backslash; rename " + root);
      }
    }
  }

  /** The H2 file. */
  public Path record() {
    return root.resolve("precedent" + DATABASE_SUFFIX);
  }

  /** A manifest without its record is a damaged store, which no new one may overwrite. */
  public boolean exists() {
    return Files.exists(record()) || Files.exists(manifest());
  }

  /** A copy of the record on which a large change is made. */
  public Path draft() {
    return derived("draft" + DATABASE_SUFFIX);
  }

  /** A finished draft that is being copied into the record, and counts as the record meanwhile. */
  Path successor() {
    return root.resolve("successor" + DATABASE_SUFFIX);
  }

  public Path manifest() {
    return derived("manifest");
  }

  /** The next manifest, written before the record commits. */
  public Path pending() {
    return derived("pending");
  }

  public Path seal() {
    return derived("seal");
  }

  Path lock() {
    return root.resolve("write.lock");
  }

  Path holder() {
    return root.resolve("write.holder");
  }

  public Path derived() {
    return root.resolve("derived");
  }

  public Path derived(String name) {
    return derived().resolve(name);
  }

  /** Renames a file over another, and has the new name on disk before it returns. */
  public void replace(Path from, Path to) throws IOException {
    AtomicFiles.rename(from, to);
    syncFolder(to.resolveSibling("."));
  }

  static void syncFolder(Path folder) throws IOException {
    // Windows cannot open a folder, and journals its names anyway.
    if (File.separatorChar == '/') {
      try (FileChannel channel = FileChannel.open(folder)) {
        channel.force(true);
      }
    }
  }

  /**
   * Deletes derived files other than {@code kept}. Readers keep what they have mapped. Windows does
   * not let such a file go, so it is left for a later writer.
   *
   * @return the names of those that are left
   */
  public List<String> deleteAllBut(Set<String> kept) {
    String[] names = derived().toFile().list();
    List<String> left = new ArrayList<>();
    for (String name : names == null ? List.<String>of() : List.of(names)) {
      if (name.matches(OWN_NAMES) && !kept.contains(name)) {
        withChildren(derived(name)).forEach(path -> path.toFile().delete());
        if (Files.exists(derived(name))) {
          left.add(name);
        }
      }
    }
    return left;
  }

  /** A file, or a folder of files after those files. */
  private static Stream<Path> withChildren(Path path) {
    File[] children = Files.isSymbolicLink(path) ? null : path.toFile().listFiles();
    return Stream.concat(
        Stream.ofNullable(children).flatMap(Arrays::stream).map(File::toPath), Stream.of(path));
  }

  /**
   * Gives the pending manifest and the derived files that it names the record's owner and mode, so
   * that a command run by root, or with a strict umask, does not lock the store's users out.
   */
  public void shareLikeRecord(Set<String> names) {
    Path model = accessModel();
    if (Files.exists(model) && !FileAccess.isSame(model, pending())) {
      Stream.concat(
              names.stream()
                  .map(this::derived)
                  .filter(file -> file.startsWith(root))
                  .flatMap(StoreFolder::withChildren),
              Stream.of(derived(), lock(), holder(), pending()))
          .forEach(file -> FileAccess.copy(model, file));
    }
  }

  /**
   * The file whose owner and mode new files take. A cache has no record, so there it is the
   * manifest.
   */
  public Path accessModel() {
    return Files.exists(record()) ? record() : manifest();
  }

  /** Fails before any work is done if this user may not change the record. */
  public void requireWritable() {
    if (Files.exists(record()) && !Files.isWritable(record())) {
      throw cannotWrite(new AccessDeniedException(record().toString()));
    }
  }

  /** The bytes of a file or folder. What a writer deletes meanwhile counts as none. */
  public static long size(File file) {
    File[] children = file.listFiles();
    return children == null
        ? file.length()
        : Arrays.stream(children).mapToLong(StoreFolder::size).sum();
  }

  /** Deletes a store that has no record. */
  public void discard() {
    Stream.of(manifest(), seal()).map(Path::toFile).forEach(File::delete);
    deleteAllBut(Set.of());
  }

  /**
   * Moves the record and the derived files into a new folder inside this one, so that a new store
   * can start here, and returns that folder.
   */
  public Path setAside() {
    try {
      StoreFolder aside = new StoreFolder(Files.createTempDirectory(root, "damaged-"));
      for (Path part : List.of(record(), successor(), derived())) {
        if (Files.exists(part)) {
          Files.move(part, aside.root().resolve(root.relativize(part)));
        }
      }
      return aside.root();
    } catch (IOException e) {
      throw cannotWrite(e);
    }
  }

  /** Deletes what a failed attempt to create the store has left, and never a file of the user's. */
  public void abandon(boolean keepRoot) {
    deleteAllBut(Set.of());
    Stream.of(derived(), lock(), holder()).map(Path::toFile).forEach(File::delete);
    if (!keepRoot) {
      root.toFile().delete();
    }
  }

  /** Runs {@code work}, and turns a failure of H2 into one that the user can act on. */
  public <T> T explaining(Supplier<T> work) {
    try {
      return work.get();
    } catch (RuntimeException e) {
      throw e instanceof PrecedentException ? e : Database.explain(this, e);
    }
  }

  public PrecedentException cannotWrite(Exception cause) {
    Throwable deepest = cause;
    while (deepest.getCause() != null) {
      deepest = deepest.getCause();
    }
    return new PrecedentException(
        "cannot write the store "
            + root
            + ": "
            + (deepest instanceof AccessDeniedException ? "permission denied for " : "")
            + Objects.requireNonNullElse(deepest.getMessage(), "interrupted")
            + "; check its free space and permissions",
        cause);
  }
}
