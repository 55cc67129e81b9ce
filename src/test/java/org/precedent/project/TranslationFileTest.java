package org.precedent.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.precedent.formats.record.Standing.DRAFT;
import static org.precedent.formats.record.Standing.MISSING;
import static org.precedent.formats.record.Standing.REVIEWED;
import static org.precedent.formats.record.Standing.STALE;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.formats.AlignedFiles;
import org.precedent.formats.TextPair;
import org.precedent.formats.files.PairReader;
import org.precedent.formats.record.FileEntry;
import org.precedent.formats.record.Standing;

/** A format without marks, and the record that stands in for them. */
class TranslationFileTest {
  private static final String SOURCE = "locales/en/app.json";
  private static final String GERMAN = "locales/de/app.json";
  private static final String RECORD = ".precedent/de.jsonl";

  private Workspace work;

  @BeforeEach
  void draftOneOfThree(@TempDir Path folder) {
    work = new Workspace(folder);
    work.write(SOURCE, "{\"open\": \"Open\", \"close\": \"Close\", \"go on\": \"Continue\"}");
    work.write(GERMAN, "{\"open\": \"Öffnen\"}");
    work.draft("close", "Nahe");
  }

  @Test
  void aDraftIsRecordedAndNeverLearned() {
    assertThat(standings()).containsExactly(REVIEWED, DRAFT, MISSING);
    assertThat(work.read(RECORD).replaceAll("\\p{XDigit}{12}", "HASH"))
        .isEqualTo(
            """
        {"file":"locales/de/app.json","key":"close","mark":"written","source":"Close",\
        "text":"Nahe","by":"examples","confidence":0.5,"citation":"0.50"}
        {"file":"locales/de/app.json","key":"open","mark":"reviewed","source":"Open","hash":"HASH"}
        """);
    assertThat(work.open().pairs()).extracting(TextPair::target).containsExactly("Öffnen");

    PairReader importer = new PairReader(work.open().file().options(), work);
    AlignedFiles files = new AlignedFiles(work.root.resolve(SOURCE), work.root.resolve(GERMAN));
    assertThat(importer.read(files).entries()).map(TextPair::target).containsExactly("Öffnen");
  }

  @Test
  void editingADraftAcceptsIt() {
    work.edit(GERMAN, "Nahe", "Schließen");
    assertThat(standings()).containsExactly(REVIEWED, REVIEWED, MISSING);
    work.open().save(List.of());
    work.edit(GERMAN, "Schließen", "Nahe");
    assertThat(standings())
        .as("once git has brought it back")
        .containsExactly(REVIEWED, DRAFT, MISSING);
  }

  @Test
  void aChangeOfPunctuationAcceptsNothingAndIsNeverReplaced() {
    work.edit(GERMAN, "Nahe", "„Nahe“…");
    assertThat(standings()).containsExactly(REVIEWED, DRAFT, MISSING);
    work.draft("close", "Zu");
    assertThat(work.read(GERMAN)).contains("„Nahe“…");
  }

  @Test
  void aTranslationIsStaleFromTheChangeOfItsSourceUntilItIsEdited() {
    work.edit(SOURCE, "Open", "Open all");
    work.open().save(List.of());
    assertThat(standings()).containsExactly(STALE, DRAFT, MISSING);
    assertThat(work.open().pairs())
        .map(pair -> pair.source() + " " + pair.target())
        .containsExactly("Open Öffnen");
    work.edit(GERMAN, "Öffnen", "Alle öffnen");
    assertThat(standings()).containsExactly(REVIEWED, DRAFT, MISSING);
  }

  @Test
  void aDraftStaysOneWhenItsKeyIsRenamedAndItsFilesAreReformatted() {
    work.edit(SOURCE, "\"close\"", "\"shut\"");
    work.edit(GERMAN, "\"close\"", "\n\t\"shut\"");
    work.edit(RECORD, "\n", "\r\n");
    assertThat(standings()).containsExactly(REVIEWED, DRAFT, MISSING);
  }

  @Test
  void anEntryThatSomeoneTranslatesMeanwhileIsLeftToThem() {
    TranslationFile before = work.open();
    work.edit(GERMAN, "}", ", \"go on\": \"Weiter\"}");
    assertThat(before.save(List.of(Workspace.drafting(before, "go on", "Fort"))))
        .containsExactly("go on");
    assertThat(work.read(GERMAN)).contains("Weiter").doesNotContain("Fort");
  }

  @Test
  void conflictMarkersInTheRecordNeedNobodyButOtherDamageIsNamed() {
    work.write(RECORD, "<<<<<<< ours\n" + work.read(RECORD) + "=======\n>>>>>>> theirs\n");
    assertThat(standings()).containsExactly(REVIEWED, DRAFT, MISSING);
    work.edit(RECORD, "\"written\"", "written");
    assertThatThrownBy(work::open).hasMessageContainingAll("line 2", "version control");
  }

  @Test
  void aPhraseCopiedFromTheSourceIsNotLearnedButANameIs() {
    String both = "{\"a\": \"Attachment added\", \"b\": \"Google Drive\", \"c\": \"OK\"}";
    work.write(SOURCE, both);
    work.write(GERMAN, both);
    assertThat(work.open().pairs()).map(TextPair::target).containsExactly("Google Drive", "OK");
  }

  private List<Standing> standings() {
    return work.open().entries().stream().map(FileEntry::standing).toList();
  }
}
