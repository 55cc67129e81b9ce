package org.precedent;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeoutException;
import org.zeroturnaround.exec.ProcessExecutor;
import org.zeroturnaround.exec.ProcessResult;

/** A real git repository, which the user's own configuration of git cannot reach. */
record Repository(Path root) {
  static Repository init(Path root) throws IOException {
    Repository repository = new Repository(Files.createDirectories(root));
    repository.git("init", "--initial-branch=main");
    return repository;
  }

  /** Runs a command that must succeed, and gives its output. */
  String git(String... arguments) {
    ProcessResult result = attempt(arguments);
    assertThat(result.getExitValue()).as(result.outputUTF8()).isZero();
    return result.outputUTF8();
  }

  ProcessResult attempt(String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of("git", "-c", "user.name=test", "-c", "user.email=test@example.org"));
    command.addAll(List.of(arguments));
    try {
      return new ProcessExecutor(command)
          .directory(root.toFile())
          .environment("GIT_CONFIG_GLOBAL", "/dev/null")
          .environment("GIT_CONFIG_NOSYSTEM", "1")
          .readOutput(true)
          .execute();
    } catch (IOException | InterruptedException | TimeoutException e) {
      throw new AssertionError(command.toString(), e);
    }
  }

  void commit() {
    git("add", "--all");
    git("commit", "--allow-empty", "--message=step");
  }
}
