package org.precedent.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.project.Workspace;

/** The real phrasebook, which the build turns off for all other tests. */
@Timeout(600)
class PhrasebookIT {
  @TempDir Path folder;

  @Test
  void aProjectDraftsFromItUnlessItsSettingsSayOtherwise() throws Exception {
    Workspace work = new Workspace(folder);
    String entries = "msgid \"Yes\"\nmsgstr \"Ja\"\n\nmsgid \"Forgotten password\"\nmsgstr \"\"\n";
    List.of("de", "nl").forEach(tag -> work.write(tag + ".po", Workspace.po(tag, entries)));

    assertThat(sync(work)).containsOnlyOnce("no phrasebook").contains("for nl", "--background");
    assertThat(work.read("de.po")).contains("Passwort", "phrasebook");

    work.write("precedent.toml", "phrasebook = false\n");
    work.write("de.po", Workspace.po("de", entries));
    sync(work);
    assertThat(work.read("de.po")).doesNotContain("Passwort", "phrasebook");

    work.write("precedent.toml", "");
    work.write("nl.po", Workspace.po("nl", entries));
    assertThat(sync(work)).doesNotContain("no phrasebook");
  }

  @Test
  void aPlainStoreStartsFromIt() {
    Path store = folder.resolve("store");
    Run.of("import", "--store", store, "--phrasebook", "--from", "en", "--to", "de").result();
    Run run = Run.of("translate", "--store", store, "--json", "Forgotten password");
    assertThat(run.json().path("translation").asText()).contains("Passwort");
    assertThat(run.json().findValuesAsText("provenance")).containsOnly("phrasebook");
    assertThat(
            Run.of(
                    "import",
                    "--store",
                    folder.resolve("nl"),
                    "--phrasebook",
                    "--from=en",
                    "--to=nl")
                .error(1))
        .contains("--background");
  }

  private String sync(Workspace work) throws Exception {
    ProcessBuilder command =
        Run.command("-Xmx1g", "sync", work.root, "--store", folder.resolve("stores"));
    command.environment().remove("PRECEDENT_PHRASEBOOK");
    Process process = command.start();
    try {
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertThat(process.waitFor()).as(output).isZero();
      return output;
    } finally {
      process.destroyForcibly();
    }
  }
}
