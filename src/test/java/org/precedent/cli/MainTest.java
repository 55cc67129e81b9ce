package org.precedent.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class MainTest {
  @TempDir Path folder;

  @Test
  void everyCommandInTheHelpHasHelpOfItsOwnAndIsInTheManual() throws IOException {
    String manual = Files.readString(Path.of("docs/cli.md"));
    Map<String, CommandLine> commands = new Main(Console.standard()).parser().getSubcommands();
    assertThat(commands).containsKeys("import", "translate", "tune", "score", "compare");
    commands.forEach(
        (name, command) -> {
          if (!name.equals("help")) {
            assertThat(Run.of(name, "--help").result()).contains("precedent " + name);
            assertThat(manual).contains("precedent " + name);
            command
                .getCommandSpec()
                .options()
                .forEach(o -> assertThat(manual + "--help").contains(o.longestName()));
          }
        });
  }

  @Test
  void wrongUsageExitsWithTwo() {
    assertThat(Run.of().error(2)).contains("Usage:");
    assertThat(Run.of("transalte").error(2)).contains("translate");
    assertThat(Run.of("score", "--lang", "zh").error(2))
        .contains("--ref", "precedent score --help");
    assertThat(Run.of("stats", "--threads", "0").error(2)).contains("--threads");
    assertThat(Run.of("stats", "--store", "").error(2)).contains("--store is empty");
    assertThat(Run.of("remove", "--id", 1, "--import", 1).error(2)).contains("either");
    assertThat(Run.of("import", "--source", "a.en").error(2)).contains("--target");
    assertThat(Run.of("import", "a.tsv", "--glossary", "b.tsv").error(2)).contains("one thing");
  }

  @Test
  void aMissingStoreIsNamedAndNotCreatedAndOnlyDebugShowsAStackTrace() {
    Path missing = folder.resolve("nothing");
    assertThat(Run.of("stats", "--store", missing).error(1)).contains(missing.toString(), "import");
    assertThat(Run.with(Map.of("PRECEDENT_STORE", missing.toString()), "", "query", "x").error(1))
        .contains(missing.toString());
    assertThat(Run.of("import", "--store", missing, "a.tsv").error(1)).contains("--from");
    assertThat(Run.of("stats", "--store", missing, "--debug").err()).contains("\tat ");
    assertThat(missing).doesNotExist();
  }

  @Test
  void aClosedPipeEndsQuietlyAndAFullDiskWithAMessage() {
    assertThat(helpFailingWith(new IOException("Broken pipe"))).isEqualTo(new Run(141, "", ""));
    assertThat(helpFailingWith(new IOException("No space left on device")).error(1))
        .contains("standard output", "No space");
  }

  @Test
  void runningOutOfMemoryNamesTheRemedy() {
    assertThat(helpFailingWith(new OutOfMemoryError()).error(1)).contains("JAVA_OPTS=-Xmx");
  }

  @Test
  void controlCharactersAreShownAndColumnsAlignWithChinese() {
    assertThat(Display.table(List.of(List.of("中文", "7"), List.of("\u001b[2J\n", "12"))))
        .isEqualTo("中文        7\n\\x1b[2J\\n  12");
  }

  private static Run helpFailingWith(Throwable failure) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            if (failure instanceof IOException e) {
              throw e;
            }
            throw (Error) failure;
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console = new Console(InputStream.nullInputStream(), failing, err, Map.of(), false);
    return new Run(Main.run(console, "--help"), "", err.toString(UTF_8));
  }
}
