package org.precedent.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.zeroturnaround.exec.ProcessExecutor;
import org.zeroturnaround.exec.ProcessResult;

/**
 * Runs the script of the manual's CI job against a bare repository, with stand-ins for its tools.
 */
@DisabledOnOs(OS.WINDOWS)
class DocumentedJobTest {
  @TempDir Path folder;

  @BeforeEach
  void start() throws IOException {
    String manual = Files.readString(Path.of("docs/projects.md"));
    String script = manual.substring(manual.indexOf("run: |\n") + "run: |\n".length());
    String tools =
        """
        precedent() { cp sources drafted; }
        gh() {
          if [ "$2" = create ]; then echo opened >> ../requests; else grep -c . ../requests; fi
        }
        """;
    Files.writeString(folder.resolve("job"), tools + script.substring(0, script.indexOf("```")));
    run(
        """
        touch requests
        git init -q --bare --initial-branch main origin
        git init -q --initial-branch main team
        git -C team remote add origin ../origin
        """);
    pushToMain("sources", "one");
  }

  @Test
  void aReviewersCommitStaysAndOnePullRequestIsOpened() {
    assertThat(job()).isZero();
    review("correction", "mended");
    pushToMain("sources", "two");
    assertThat(job()).isZero();

    assertThat(run("git -C origin show drafts:correction drafts:drafted"))
        .isEqualTo("mended\ntwo\n");
    assertThat(run("cat requests")).isEqualTo("opened\n");
  }

  @Test
  void aConflictStopsTheJobAndLeavesTheBranch() {
    assertThat(job()).isZero();
    review("sources", "the reviewer's");
    pushToMain("sources", "two");

    assertThat(job()).isNotZero();
    assertThat(run("git -C origin show drafts:sources")).isEqualTo("the reviewer's\n");
  }

  @Test
  void nothingIsOpenedWhenNothingIsMissing() {
    pushToMain("drafted", "one");
    assertThat(job()).isZero();
    assertThat(run("cat requests; git -C origin branch --list drafts")).isEmpty();
  }

  private void pushToMain(String file, String text) {
    run("cd team; " + committing(file, text) + "git push -q origin main");
  }

  private void review(String file, String text) {
    run(
        "git clone -q -b drafts origin reviewer; cd reviewer; "
            + committing(file, text)
            + "git push -q");
  }

  private static String committing(String file, String text) {
    return "echo \"%s\" > %s; git add .; git -c user.name=x -c user.email=x@example.org commit -qm x; "
        .formatted(text, file);
  }

  private int job() {
    return shell("rm -rf runner; git clone -q origin runner; cd runner; bash -e ../job")
        .getExitValue();
  }

  private String run(String script) {
    ProcessResult result = shell(script);
    assertThat(result.getExitValue()).as(result.outputUTF8()).isZero();
    return result.outputUTF8();
  }

  private ProcessResult shell(String script) {
    return assertDoesNotThrow(
        () ->
            new ProcessExecutor("bash", "-ec", script)
                .directory(folder.toFile())
                .environment("GIT_CONFIG_GLOBAL", "/dev/null")
                .readOutput(true)
                .execute());
  }
}
