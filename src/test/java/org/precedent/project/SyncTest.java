package org.precedent.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.precedent.draft.DraftOptions.DEFAULT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.ExampleBase;
import org.precedent.ExamplePair;
import org.precedent.formats.record.SavedDraft;
import org.precedent.formats.record.Standing;
import org.precedent.project.MatchAnalysis.Band;
import org.precedent.project.MatchAnalysis.Count;
import org.precedent.text.Language;

class SyncTest {
  private static final String SOURCE =
      """
      a=Close the account
      b=Close the book
      c=Open the account
      d=Open the book
      """;
  private static final String GERMAN =
      """
      # Checked.
      a = Konto schließen
      c = Konto öffnen
      d = Buch öffnen
      """;

  @TempDir private Path folder;
  private Workspace work;

  @BeforeEach
  void start() {
    work = new Workspace(folder);
  }

  @Test
  void followsAKeyedProjectFromOneReleaseToTheNext() throws IOException {
    work.write("messages.properties", SOURCE);
    work.write("messages_de.properties", GERMAN);
    assertThat(work.sync(DEFAULT).get(0).outcome())
        .isEqualTo(new Pretranslator.Outcome(1, 0, 0, 1));
    assertThat(work.read("messages_de.properties")).isEqualTo(GERMAN);
    work.write("precedent.toml", "write-drafts = true\n");
    assertThat(work.sync(DEFAULT).get(0).waiting()).isZero();
    assertThat(work.read("messages_de.properties"))
        .isEqualTo(GERMAN.replace("c =", "b = Buch schließen\nc ="));
    Map<String, String> first = work.contents();
    assertThat(work.sync(DEFAULT).get(0).count(Standing.DRAFT)).isEqualTo(1);
    assertThat(work.contents()).isEqualTo(first);
    assertThat(learned()).hasSize(3).doesNotContain("Buch schließen");

    work.edit("messages_de.properties", "Buch schließen", "Buch zuklappen");
    work.edit("messages.properties", "c=Open the account", "c=Close the book");
    assertThat(work.sync(DEFAULT).get(0).count(Standing.STALE)).isEqualTo(1);
    assertThat(work.read("messages_de.properties")).contains("c = Konto öffnen");
    assertThat(learned()).contains("Buch zuklappen", "Konto öffnen");

    work.sync(DEFAULT.withRedraft(true));
    assertThat(work.read("messages_de.properties")).contains("c = Konto öffnen");
    assertThat(work.open().entry("c").orElseThrow().forms().get(0).waiting())
        .map(SavedDraft::text)
        .contains("Buch zuklappen");
  }

  @Test
  void redraftsAFuzzyEntryOnlyWhenAskedAndGoesOnPastABrokenFile() {
    String catalogue =
        Workspace.po(
            "de",
            """
            msgid "Close the account"
            msgstr "Konto schließen"

            msgid "Open the account"
            msgstr "Konto öffnen"

            msgid "Open the book"
            msgstr "Buch öffnen"

            #, fuzzy
            #| msgid "Close the account"
            msgid "Close the book"
            msgstr "Konto schließen"
            """);
    work.write("de.po", catalogue);
    work.write("en.json", "{\"a\": \"Open\"}");
    work.write("cs.json", "{\n\"a\" \"\"}");
    List<SyncReport> reports = work.sync(DEFAULT);
    assertThat(reports.get(0).problems()).singleElement().asString().contains("cs.json, line 2");
    assertThat(reports.get(1).count(Standing.FUZZY)).isEqualTo(1);
    assertThat(work.read("de.po")).isEqualTo(catalogue);

    work.sync(DEFAULT.withRedraft(true));
    assertThat(work.read("de.po"))
        .containsPattern(
            "\n\n# Precedent: [^\n]{1,65}\n# Precedent: replaced \"Konto schließen\"\n#, fuzzy\n")
        .endsWith("msgstr \"Buch schließen\"\n");

    work.edit("de.po", "#, fuzzy\n", "");
    work.sync(DEFAULT);
    assertThat(work.read("de.po")).doesNotContain("Precedent");
    work.edit(
        "de.po",
        "msgid \"Open the book\"",
        "msgid \"Close\"\nmsgstr \"\"\n\nmsgid \"Open the book\"");
    work.sync(DEFAULT);
    assertThat(learned()).contains("Buch schließen");
  }

  @Test
  void startsALanguageOnlyFromABackground() throws IOException {
    work.write("en.yml", "en:\n  book: Open the book\n");
    List<Language> german = List.of(Language.of("de"));
    assertThat(work.sync(work.project().into(german), List.of(), DEFAULT).get(0).problems())
        .singleElement()
        .asString()
        .contains("--background");
    assertThat(work.contents()).containsOnlyKeys("en.yml");

    Path table = Files.writeString(folder.resolve("base-de.tsv"), "Open the book\tBuch öffnen\n");
    work.sync(work.project().into(german), List.of(table), DEFAULT);
    assertThat(work.read("de.yml")).doesNotContain("Buch");
    assertThat(work.read(".precedent/de.jsonl")).contains("Buch öffnen");
    assertThat(work.sync(DEFAULT).get(0).count(Standing.DRAFT)).isEqualTo(1);
  }

  @Test
  void anotherProjectCanBeTheBackground() {
    Workspace other = new Workspace(folder.resolve("other"));
    other.write("messages.properties", SOURCE);
    other.write("messages_de.properties", GERMAN);
    other.write("messages_fr.properties", "d=Ouvrir le livre\n");
    work.write("app.pot", "msgid \"Open the book\"\nmsgstr \"\"\n");
    work.sync(work.project().into(List.of(Language.of("de"))), List.of(other.root), DEFAULT);
    assertThat(work.read("de.po")).contains("Language: de", "background", "\"Buch öffnen\"");
  }

  @Test
  void aDryRunCountsTheMatchesAndWritesNothing() throws IOException {
    work.write("messages.properties", SOURCE + "e=Open the book\nf=Print %s\ng=Print %s\n");
    work.write("messages_de.properties", GERMAN);
    Map<String, String> before = work.contents();
    MatchAnalysis analysis = dryRun().get(0).analysis().orElseThrow();
    assertThat(analysis.counts())
        .containsEntry(Band.EXACT, new Count(1, 3))
        .containsEntry(Band.FUZZY_50, new Count(1, 3))
        .containsEntry(Band.REPEATED, new Count(1, 1))
        .containsEntry(Band.NEW, new Count(1, 1));
    assertThat(work.contents()).isEqualTo(before);
    assertThat(work.stores).doesNotExist();
  }

  @Test
  void aRegionThatOnlyOverridesItsLanguageLacksNothing() {
    work.write("messages.properties", SOURCE);
    work.write("messages_de.properties", GERMAN);
    work.write("messages_de_CH.properties", "a=Konto schliessen\n");
    assertThat(dryRun()).map(report -> report.outcome().left()).containsExactly(1, 0);
  }

  private List<SyncReport> dryRun() {
    List<SyncReport> reports = new ArrayList<>();
    new Sync(work.project(), work.stores, List.of(), DEFAULT, work.settings()).dryRun(reports::add);
    return reports;
  }

  private List<String> learned() {
    return ExampleBase.open(work.stores.resolve("de")).examples().map(ExamplePair::target).toList();
  }
}
