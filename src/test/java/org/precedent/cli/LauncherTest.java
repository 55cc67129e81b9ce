package org.precedent.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the real script, with stand-ins for Maven, which logs its runs, and Java, which echoes. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path folder;
  private Path checkout;
  private Path link;
  private String cache = "off";

  @BeforeEach
  void layOutACheckout() throws IOException {
    checkout = folder.toRealPath().resolve("a checkout");
    for (String sources : List.of("src/main", "db-migrations", "examples", "phrasebook")) {
      Files.createDirectories(checkout.resolve(sources));
    }
    Files.createFile(checkout.resolve("pom.xml"));
    Files.copy(Path.of("precedent"), checkout.resolve("precedent"), COPY_ATTRIBUTES);
    link = Files.createSymbolicLink(folder.resolve("link"), Path.of("a checkout/precedent"));
    tool("java", "printf '%s\\n' \"$@\"");
    tool(
        "mvn",
        "echo noise; echo run >>builds; mkdir -p target/lib; touch target/lib/precedent.jar; test ! -e broken");
  }

  @Test
  void buildsOnceAndAgainWhenASourceIsNewer() throws Exception {
    Process first = start(link, "", "a b", "*");

    assertThat(finish(first).lines())
        .endsWith(checkout + "/target/lib/precedent.jar", Main.class.getName(), "a b", "*")
        .doesNotContain("noise");

    assertThat(finish(start(link, "")).err()).isEmpty();
    assertThat(builds()).hasSize(1);

    Path source = Files.createFile(checkout.resolve("src/main/New.java"));
    Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(5)));
    assertThat(finish(start(link, "")).err()).contains("building");
    assertThat(builds()).hasSize(2);
  }

  @Test
  void neverRunsTheJarOfAFailedBuild() throws Exception {
    Files.createFile(checkout.resolve("broken"));
    assertThat(finish(start(link, "")).error(1)).contains("noise", "the build failed");
    Files.delete(checkout.resolve("broken"));
    finish(start(link, "")).result();
    assertThat(builds()).hasSize(2);
  }

  @Test
  void inTheArchiveItNeedsNoMavenAndTheUsersOptionsWin() throws Exception {
    Path script = Files.createDirectories(folder.resolve("unpacked/bin")).resolve("precedent");
    Files.copy(Path.of("precedent"), script, COPY_ATTRIBUTES);
    assertThat(finish(start(script, "")).error(1)).contains("precedent.jar is missing");
    Files.createFile(
        Files.createDirectories(folder.resolve("unpacked/lib")).resolve("precedent.jar"));
    assertThat(finish(start(script, "-XX:+UseG1GC -XX:MaxRAMPercentage=9")).lines())
        .containsSubsequence(
            "@" + folder.toRealPath() + "/unpacked/lib/java.options",
            "-XX:+UseG1GC",
            "-XX:MaxRAMPercentage=9")
        .doesNotContain("-XX:+UseParallelGC");
  }

  @Test
  void laterStartsUseTheClassesThatWereRecorded() throws Exception {
    tool(
        "java",
        """
        case "$*" in
          *Rehearsal*) for work; do :; done; echo classes >"$work/classes" ;;
          *) printf '%s\\n' "$@" ;;
        esac""");
    String uses = "-XX:SharedArchiveFile=";
    cache = "on";

    assertThat(finish(start(link, "")).out()).doesNotContain(uses);
    for (int tries = 0; !finish(start(link, "")).out().contains(uses + folder); tries++) {
      assertThat(tries).as("starts without the cache").isLessThan(300);
      Thread.sleep(300);
    }
    // The folder is deleted next, so whoever makes or waits to make the cache must have ended.
    while (ProcessHandle.allProcesses()
        .anyMatch(other -> other.info().commandLine().orElse("").contains(link.toString()))) {
      Thread.sleep(100);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "translate -i a.txt, true",
    "--help, true",
    "translate --engine hiero, false",
    "import a.tsv, false"
  })
  void onlyBriefCommandsGoWithoutTheOptimisingCompiler(String command, boolean brief)
      throws Exception {
    List<String> options = finish(start(link, "", command.split(" "))).lines();
    assertThat(options.contains("@" + checkout + "/src/build/brief.options")).isEqualTo(brief);
  }

  @Test
  void javaKnowsEveryOption() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder strict =
        new ProcessBuilder(
            java,
            "@src/build/java.options",
            "@src/build/brief.options",
            "@src/build/sync.options",
            "-XX:-IgnoreUnrecognizedVMOptions",
            "--version");
    assertThat(finish(strict.start()).result()).isNotEmpty();
  }

  private List<String> builds() throws IOException {
    return Files.readAllLines(checkout.resolve("builds"));
  }

  private void tool(String name, String body) throws IOException {
    Path file = Files.createDirectories(folder.resolve("tools")).resolve(name);
    assertThat(Files.writeString(file, "#!/bin/sh\n" + body + "\n").toFile().setExecutable(true))
        .isTrue();
  }

  private Process start(Path script, String javaOptions, String... arguments) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(script.toString()).directory(folder.toFile());
    builder.command().addAll(List.of(arguments));
    builder.environment().clear();
    builder
        .environment()
        .putAll(
            Map.of(
                "PATH",
                folder.resolve("tools") + ":" + System.getenv("PATH"),
                "PRECEDENT_CDS",
                cache,
                "PRECEDENT_HOME",
                folder.resolve("home").toString(),
                "JAVA_OPTS",
                javaOptions));
    return builder.start();
  }

  private static Run finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err);
  }
}
