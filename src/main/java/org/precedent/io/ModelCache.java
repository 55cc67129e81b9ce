package org.precedent.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A folder of model files that belong to no store. Each is built on first use, and again when it is
 * damaged or its source has changed. Any number of threads and processes may share the folder.
 */
public final class ModelCache {
  /** File locks belong to the process, so its threads take turns here first. */
  private static final Object BUILDING = new Object();

  private final Path folder;
  private final Path temporaryFolder;
  private final Progress progress;

  /**
   * How to make one file.
   *
   * @param name what the user calls it, such as "English parser"
   * @param format the name and version of its layout, such as "parser/1"
   * @param revision changes when what it is made from changes
   */
  public record Recipe(String name, String format, long revision, Consumer<ModelWriter> builder) {
    /** The name holds the format's version, so that two releases can share a folder. */
    private String fileName() {
      return (name + format.substring(format.indexOf('/'))).replaceAll("\\W", "-") + ".bin";
    }
  }

  public ModelCache(Path folder, Progress progress) {
    this(folder, Path.of(System.getProperty("java.io.tmpdir")), progress);
  }

  ModelCache(Path folder, Path temporaryFolder, Progress progress) {
    this.folder = folder;
    this.temporaryFolder = temporaryFolder;
    this.progress = progress;
  }

  /** The current user's cache. */
  public static ModelCache forUser(Progress progress) {
    return new ModelCache(UserFolders.current().cache(), progress);
  }

  /** Opens the recipe's file, after building it if need be. */
  public ModelReader open(Recipe recipe) {
    return intact(folder, recipe).orElseGet(() -> buildInTurn(recipe));
  }

  private static Optional<ModelReader> intact(Path place, Recipe recipe) {
    try {
      return Optional.of(ModelReader.open(place.resolve(recipe.fileName()), recipe.format()))
          .filter(reader -> reader.revision() == recipe.revision());
    } catch (DamagedFileException e) {
      return Optional.empty();
    }
  }

  private ModelReader buildInTurn(Recipe recipe) {
    synchronized (BUILDING) {
      try {
        Path place = isWritable(folder) ? folder : privateFolder();
        try (FileChannel lock = openLockFile(place)) {
          lock.lock();
          // Whoever held the lock before may have built this very file.
          Optional<ModelReader> built = intact(place, recipe);
          return built.isPresent() ? built.get() : build(place, recipe);
        }
      } catch (IOException e) {
        throw new PrecedentException(
            "cannot prepare the %s (%s); set PRECEDENT_HOME to a folder that you can write to"
                .formatted(recipe.name(), e),
            e);
      }
    }
  }

  private ModelReader build(Path place, Recipe recipe) throws IOException {
    try (DirectoryStream<Path> abandoned = Files.newDirectoryStream(place, ".*-*-*-*-*.part")) {
      for (Path part : abandoned) {
        Files.deleteIfExists(part);
      }
    }
    Path file = place.resolve(recipe.fileName());
    String reason = Files.exists(file) ? "again, as it was damaged or out of date" : "once";
    progress.note("preparing the " + recipe.name() + " " + reason + ": " + file);
    try {
      ModelWriter.write(file, recipe.format(), recipe.revision(), recipe.builder());
    } catch (OutOfMemoryError e) {
      throw new PrecedentException(
          "too little memory to prepare the " + recipe.name() + "; run Java once with -Xmx2g", e);
    }
    return ModelReader.open(file, recipe.format());
  }

  private static FileChannel openLockFile(Path place) throws IOException {
    return FileChannel.open(
        place.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
  }

  private static boolean isWritable(Path place) {
    try {
      openLockFile(Files.createDirectories(place)).close();
      return Files.isWritable(place);
    } catch (IOException e) {
      return false;
    }
  }

  /** A temporary folder that only this user can enter, and that later runs find again. */
  private Path privateFolder() throws IOException {
    Path fresh = Files.createTempDirectory(temporaryFolder, "precedent-");
    String user = Files.getOwner(fresh).getName().replaceAll("\\W", "_");
    Path lasting = temporaryFolder.resolve("precedent-cache-" + user);
    if (!Files.exists(lasting, LinkOption.NOFOLLOW_LINKS)
        && fresh.toFile().renameTo(lasting.toFile())) {
      return lasting;
    }
    if (Files.isDirectory(lasting, LinkOption.NOFOLLOW_LINKS)
        && Files.getOwner(lasting).equals(Files.getOwner(fresh))) {
      Files.delete(fresh);
      return lasting;
    }
    return fresh;
  }
}
