package org.precedent.project.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.precedent.project.review.Sitting.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.project.review.SheetProject.FindingView;

/** Terms and lint's findings in the review of a project's file. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SheetProjectTest {
  private static final String MESSAGES =
      """
      Open the folder|Ordner öffnen
      Close the folder|Ordner schließen
      Delete the folder|Ordner löschen
      The folder is empty.|Der Ordner ist leer.
      The list is empty.|Die Liste ist leer.
      Open the list|Liste öffnen
      Close the list|Liste schließen
      Print the list|Liste drucken
      Print the picture|Bild drucken
      Delete the picture|Bild löschen
      Keep 3 pictures|4 Bilder behalten
      Print the folder|
      The folder is full.|
      Open the picture|
      """;

  @TempDir Path folder;
  private Sitting review;
  private SheetProject project;

  @BeforeEach
  void open() throws IOException {
    String header =
        "msgid \"\"\nmsgstr \"Language: de\\nContent-Type: text/plain; charset=UTF-8\\n\"\n";
    write(
        folder,
        "po/de.po",
        header + MESSAGES.replaceAll("(.*)\\|(.*)", "\nmsgid \"$1\"\nmsgstr \"$2\""));
    review = Sitting.of(folder, "de");
    project = review.opened().project(review.sheet());
  }

  @AfterEach
  void close() {
    review.close();
  }

  @Test
  void aCorrectionOfAUsualTermIsNoticedAndOneOfAnythingElseIsNot() {
    String before = "Der Ordner ist voll.";
    TermChange change = new TermChange("folder", "Ordner", "Mappe");
    assertThat(changes(before, "Die Mappe ist voll.")).containsExactly(change);
    assertThat(changes("Ordner ist voll.", "Mappe ist voll!")).containsExactly(change);
    assertThat(changes(before, "Der Ordners ist voll.")).as("an ending").isEmpty();
    assertThat(changes(before, "Dieser Ordner ist voll.")).as("an article").isEmpty();
    assertThat(changes(before, "Hier passt leider gar nichts mehr hinein.")).isEmpty();
  }

  private List<TermChange> changes(String before, String after) {
    return review.sheet().changedTerms(review.row("The folder is full.").id(), 0, before, after);
  }

  @Test
  void theOpenDraftsFollowANewTermAndANewName() {
    assertThat(review.form("Print the folder").text()).contains("Ordner");
    assertThat(project.addTerm("folder", "Mappe")).content().contains("folder\tMappe");
    assertThat(review.form("Print the folder").text()).contains("Mappe");
    assertThat(review.form("The folder is full.").text()).contains("Mappe");

    RowView row = review.row("Open the picture");
    assertThat(row.forms().get(0).text()).contains("Bild");
    assertThat(project.keepName("picture")).content().contains("keep", "picture");
    assertThat(review.form("Open the picture").text()).containsIgnoringCase("picture");
    assertThat(review.sheet().advise(row.id(), 0, "").terms())
        .containsExactly(new Advice.Term("picture", "picture"));
  }

  @Test
  void aFindingIsMendedOrDismissedInItsRow() {
    RowView row = review.row("Keep 3 pictures");
    assertThat(project.findings()).extracting(FindingView::row).containsExactly(row.id());
    review.accept(row, "3 Bilder behalten");
    assertThat(project.findings()).isEmpty();

    project.addTerm("list", "Tabelle");
    List<FindingView> findings = project.findings();
    assertThat(findings).extracting(FindingView::check).hasSize(4).containsOnly("glossary");
    assertThat(project.dismiss(findings.get(0).id()))
        .isEqualTo(findings.subList(1, 4))
        .isEqualTo(project.findings());
  }
}
