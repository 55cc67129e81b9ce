package org.precedent.syntax.corenlp;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.io.FileUtils;
import org.precedent.io.PrecedentException;

/**
 * Gets files out of a Maven artifact by running Maven, so that the user's mirrors, proxies and
 * local repository all apply.
 *
 * @param command how to start Maven
 */
record MavenFetch(List<String> command) {
  private static final String GOAL =
      "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack";
  private static final String BY_HAND = ", or download the jar yourself and install from that";

  /** The Maven on the PATH. Windows finds a script only by its full name. */
  static MavenFetch on(String system) {
    return new MavenFetch(List.of(system.startsWith("Windows") ? "mvn.cmd" : "mvn"));
  }

  /** Hands {@code user} a temporary folder in which the files lie at their paths in the jar. */
  void unpack(String artifact, List<String> paths, Consumer<Path> user) {
    try {
      Path work = Files.createTempDirectory("precedent-maven-");
      try {
        run(artifact, paths, work);
        user.accept(work);
      } finally {
        FileUtils.deleteQuietly(work.toFile());
      }
    } catch (IOException e) {
      throw new PrecedentException(
          "cannot run Maven (" + e.getMessage() + "); put mvn on the PATH" + BY_HAND, e);
    }
  }

  private void run(String artifact, List<String> paths, Path work) throws IOException {
    List<String> arguments = new ArrayList<>(command);
    arguments.addAll(
        List.of(
            "--batch-mode",
            "--quiet",
            GOAL,
            "-Dartifact=" + artifact,
            "-Dmdep.unpack.includes=" + String.join(",", paths),
            "-DoutputDirectory=" + work));
    Path log = work.resolve("maven.log");
    Process maven =
        new ProcessBuilder(arguments)
            .directory(work.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    maven.getOutputStream().close();
    int status = maven.onExit().join().exitValue();
    if (status != 0) {
      String reason =
          new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
              .lines()
              .filter(line -> line.contains("ERROR"))
              .findFirst()
              .orElse("exit status " + status);
      throw new PrecedentException(
          "Maven could not get %s: %s%nCheck your Maven settings%s"
              .formatted(artifact, reason, BY_HAND));
    }
  }
}
