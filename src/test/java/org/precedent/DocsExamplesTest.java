package org.precedent;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.precedent.io.UserFolders;
import org.zeroturnaround.exec.ProcessExecutor;
import org.zeroturnaround.exec.ProcessResult;

/** Compiles and runs each Java example of the manual, in a folder with a small project. */
class DocsExamplesTest {
  private static final Pattern EXAMPLE = Pattern.compile("(?s)```java\\R(.*?)```");

  /** An example that is not a whole program may use these packages without saying so. */
  private static final List<String> PACKAGES =
      List.of(
          "java.nio.file",
          "java.util",
          "org.precedent",
          "org.precedent.draft",
          "org.precedent.io",
          "org.precedent.project",
          "org.precedent.project.lint",
          "org.precedent.text",
          "org.precedent.text.message");

  @TempDir Path folder;

  /** JUnit fails the test if this finds none. */
  static List<Named<String>> examples() throws IOException {
    List<Named<String>> examples = new ArrayList<>();
    try (Stream<Path> docs = Files.walk(Path.of("docs"))) {
      for (Path page :
          Stream.concat(Stream.of(Path.of("README.md")), docs)
              .filter(file -> file.toString().endsWith(".md"))
              .toList()) {
        EXAMPLE
            .matcher(Files.readString(page))
            .results()
            .forEach(found -> examples.add(Named.of(page.toString(), found.group(1))));
      }
    }
    return examples;
  }

  @ParameterizedTest
  @MethodSource("examples")
  void compilesAndPrintsItsResult(String example) throws Exception {
    Path work = Files.createDirectories(folder.resolve("work/locales")).getParent();
    Files.writeString(
        work.resolve("locales/en.json"), "{\"a\": \"Open the file\", \"b\": \"Open\"}");
    Files.writeString(work.resolve("locales/de.json"), "{\"a\": \"Datei öffnen\"}");
    Files.copy(
        Path.of("examples/en-zh.tsv"),
        Files.createDirectory(work.resolve("examples")).resolve("en-zh.tsv"));
    Path source = Files.writeString(folder.resolve("Example.java"), program(example));

    ProcessResult result =
        new ProcessExecutor(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dfile.encoding=UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString())
            .directory(work.toFile())
            .environment("PRECEDENT_HOME", homeWithTheUsersModels().toString())
            .readOutput(true)
            .execute();

    assertThat(result.getExitValue()).as(result.outputUTF8()).isZero();
    assertThat(result.outputUTF8()).isNotBlank();
  }

  private static String program(String example) {
    if (example.contains("void main(")) {
      return example;
    }
    return PACKAGES.stream().map(name -> "import " + name + ".*;").collect(Collectors.joining())
        + "class Example { public static void main(String[] arguments) throws Exception {"
        + example
        + "}}";
  }

  /** The example's stores stay out of the user's cache, and no model is converted again. */
  private Path homeWithTheUsersModels() throws IOException {
    Path home = Files.createDirectory(folder.resolve("home"));
    Path cache = Files.createDirectories(UserFolders.current().cache());
    try (DirectoryStream<Path> models = Files.newDirectoryStream(cache, "{English,WordNet}*.bin")) {
      for (Path model : models) {
        Files.copy(model, home.resolve(model.getFileName()));
      }
    }
    return home;
  }
}
