package org.precedent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.project.Workspace;

class ProjectCommandsTest {
  @TempDir private Path folder;

  @Test
  void syncPrintsALineForEachLanguageAndFailsAfterABrokenFile() {
    Workspace work = new Workspace(folder);
    work.write("en.json", "{\"a\": \"Open\", \"b\": \"Open\"}");
    work.write("de.json", "{\"a\": \"Öffnen\"}");
    work.write("cs.json", "{\"a\"");
    Run run = Run.of("sync", work.root, "--dry-run", "--store", folder.resolve("stores"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("cs.json, line 1");
    assertThat(run.out()).contains("de: 1 reviewed, 1 to draft, 0 fuzzy, 0 stale", "exact");
  }

  @Test
  void lintFailsForAnErrorAndForAWarningOnlyIfStrict() {
    Workspace work = new Workspace(folder);
    work.write("en.json", "{\"a\": \"Wait {{n}} or 30 days\"}");
    Path german = work.write("de.json", "{\"a\": \"{{n}} oder 20 Tage warten\"}");
    assertThat(Run.of("lint", german).result()).startsWith(german + ":1: warning: ");
    assertThat(Run.of("lint", german, "--strict").status()).isEqualTo(1);
    assertThat(Run.of("lint", german, "--strict", "--ignore", "numbers").result()).isEmpty();
    assertThat(Run.of("lint", work.root, "--json").json().path("warnings").asInt()).isEqualTo(1);
    work.edit("de.json", "{{n}}", "n");
    assertThat(Run.of("lint", work.root).status()).isEqualTo(1);
  }

  @Test
  void proposedTermsCanBeImportedAndAreThenChecked() throws IOException {
    Path store = DemoStore.copyInto(folder);
    Path glossary = folder.resolve("glossary.tsv");
    Run.of("terms", "--store", store, "-o", glossary, "--limit", 3).result();
    String[] first = Files.readAllLines(glossary).get(1).split("\t", -1);
    assertThat(Run.of("import", "--store", store, "--glossary", glossary).result())
        .contains("3 glossary terms");

    Workspace work = new Workspace(folder);
    work.write("zh.po", Workspace.po("zh", "msgid \"A %s\"\nmsgstr \"别的\"\n".formatted(first[0])));
    assertThat(Run.of("lint", work.root, "--store", store).result())
        .contains(first[1], "[glossary]");
  }

  @Test
  void termsProposesOneGlossaryThatTheSettingsTake() {
    Workspace work = new Workspace(folder);
    work.write("precedent.toml", "phrasebook = false\n");
    String keys = "a=%s\nb=%s\nc=%s\nd=%s\n";
    work.write(
        "m.properties", keys.formatted("Folder", "New folder", "Open folder", "Try Quiet Fox now"));
    work.write(
        "m_de.properties",
        keys.formatted("Ordner", "Neuer Ordner", "Öffne Ordner", "Teste Quiet Fox jetzt"));
    work.write(
        "m_ru.properties",
        keys.formatted("Каталог", "Новый каталог", "Открыть каталог", "Попробуйте Quiet Fox"));
    Path glossary = work.root.resolve("terms.tsv");
    Run run = Run.of("terms", work.root, "--store", folder.resolve("stores"), "-o", glossary);
    assertThat(work.read("terms.tsv"))
        .isEqualTo("en\tde\tru\nQuiet Fox\tQuiet Fox\tQuiet Fox\nfolder\tOrdner\tкаталог\n");

    List<String> settings = run.err().lines().filter(line -> line.contains(" = ")).toList();
    work.write("precedent.toml", String.join("\n", settings));
    assertThat(work.project().settings().keep()).containsExactly("Quiet Fox");
    work.edit("m_de.properties", "Neuer Ordner", "Neue Mappe");
    assertThat(Run.of("lint", work.root).result())
        .contains("'Ordner'", "[glossary]")
        .hasLineCount(1);
  }

  @Test
  void aFileNameWithoutItsOptionGetsAHint() {
    assertThat(Run.of("translate", "--store", DemoStore.SHARED, "de.po").err())
        .contains("-i de.po");
  }
}
