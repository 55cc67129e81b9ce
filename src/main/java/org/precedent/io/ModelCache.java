package org.precedent.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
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
    this.folder = folder;

    this.progress = progress;
  }

  /** The current user's cache. */
  public static ModelCache forUser(Progress progress) {
    return new ModelCache(UserFolders.current().cache(), progress);
  }

  /** Opens the recipe's file, after building it if need be. */
  public ModelReader open(Recipe recipe) {
    return intact(recipe).orElseGet(() -> buildInTurn(recipe));
  }

  private Optional<ModelReader> intact(Recipe recipe) {
    try {
      return Optional.of(ModelReader.open(folder.resolve(recipe.fileName()), recipe.format()))
          .filter(reader -> reader.revision() == recipe.revision());
    } catch (DamagedFileException e) {
      return Optional.empty();
    }
  }

  private ModelReader buildInTurn(Recipe recipe) {
    synchronized (BUILDING) {
      try (FileChannel lock =
          FileChannel.open(
              Files.createDirectories(folder).resolve(".lock"),
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE)) {
        lock.lock();
        // Whoever held the lock before may have built this very file.
        Optional<ModelReader> built = intact(recipe);
        return built.isPresent() ? built.get() : build(recipe);
      } catch (IOException e) {
        throw new PrecedentException(
            "cannot prepare the %s (%s); set PRECEDENT_HOME to a folder that you can write to"
                .formatted(recipe.name(), e),
            e);
      }
    }
  }

  private ModelReader build(Recipe recipe) throws IOException {
    try (DirectoryStream<Path> abandoned = Files.newDirectoryStream(folder, ".*-*-*-*-*.part")) {
      for (Path part : abandoned) {
        Files.deleteIfExists(part);
      }
    }
    Path file = folder.resolve(recipe.fileName());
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
}
