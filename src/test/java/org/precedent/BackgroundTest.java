package org.precedent;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.importing.ImportReport;
import org.precedent.snapshot.Memory;
import org.precedent.snapshot.Snapshot;
import org.precedent.store.derived.Manifest;
import org.precedent.store.derived.Part;
import org.precedent.text.message.Message;

class BackgroundTest {
  private static final String[] BORROWED = {
    "Tom likes tea.\t汤姆爱茶。", "Mary likes coffee.\t玛丽喜欢咖啡。", "Tom likes milk.\t汤姆喜欢牛奶。"
  };

  private Bases bases;
  private List<Path> background;

  @BeforeEach
  void start(@TempDir Path folder) {
    bases = new Bases(folder);
    background = List.of(bases.file("others.tsv", BORROWED));
  }

  /** The content of each model, without the header and checksum that depend on its revision. */
  private static List<String> models(Bases of) throws IOException {
    List<String> models = new ArrayList<>();
    for (Path file : of.fingerprint().keySet()) {
      String kind = file.toString().replaceFirst(".*\\.", "");
      if (Set.of("aligner", "lm", "context", "conventions").contains(kind)) {
        byte[] bytes = Files.readAllBytes(file);
        int body = 32 + (bytes[8] + 7) / 8 * 8;
        models.add(kind + Arrays.hashCode(Arrays.copyOfRange(bytes, body, bytes.length - 8)));
      }
    }
    return models;
  }

  @Test
  void eitherOrderGivesTheSameModelsAndTheTeamLeavesTheBackgroundsFilesAlone(@TempDir Path other)
      throws IOException {
    ExampleBase base = bases.open();
    base.importBackground(background);
    assertThat(Translator.of(base).translate("Mary likes milk.").text()).contains("牛奶");
    Snapshot.BackgroundModels before = base.store().snapshot().background();
    bases.filled(0);
    Bases reversed = new Bases(other);
    reversed.filled(0).importBackground(background);

    assertThat(models(bases)).hasSize(8).containsExactlyInAnyOrderElementsOf(models(reversed));
    assertThat(base.store().snapshot().background().targetModels()).isSameAs(before.targetModels());
    assertThat(base.check()).isEmpty();
  }

  @Test
  void theTeamsPairsWinAndTheBackgroundIsCitedExportedAndRemovedApart() {
    ExampleBase base = bases.filled(0);
    int id = base.importBackground(background).importId();
    long revision = base.statistics().revision();
    assertThat(base.importBackground(background).importId()).isEqualTo(id);
    assertThat(base.statistics().revision()).isEqualTo(revision);

    assertThat(Bases.exact(base, "Tom likes tea.")).contains("汤姆喜欢茶。");
    assertThat(base.superseded(id)).isZero();
    assertThat(base.search("coffee", 9)).extracting(ExamplePair::id).containsExactly(2);
    ExamplePair milk = base.search("milk", 9).get(0);
    assertThat(milk.provenance()).isEqualTo(Provenance.BACKGROUND);
    assertThat(base.export(bases.store.resolveSibling("own.tsv"))).isEqualTo(4);
    assertThat(base.exportBackground(bases.store.resolveSibling("rest.tsv"))).isEqualTo(3);

    int corrected = base.add(milk.source(), milk.target());
    assertThat(base.search("milk", 9)).extracting(ExamplePair::id).containsExactly(corrected);
    base.takeBack(List.of(corrected));
    assertThat(base.search("milk", 9)).containsExactly(milk);
    base.remove(2);
    base.trainTeam();
    assertThat(base.search("coffee", 9)).as("its copy goes with it").isEmpty();
    assertThat(base.check()).isEmpty();

    assertThat(base.removeImport(id)).isEqualTo(2);
    assertThat(base.store().snapshot().background()).isNull();
    assertThat(base.check()).isEmpty();
  }

  @Test
  void aDamagedFileOfTheBackgroundIsBuiltAgain() throws IOException {
    bases.open().importBackground(background);
    List<ExamplePair> expected = Bases.all(bases.filled(0));

    for (String ending : List.of(".cfs", ".lm")) {
      Manifest manifest = Manifest.read(bases.store.resolve("derived/manifest"));
      String name = manifest.contents().models().get(Part.BACKGROUND);
      Files.delete(
          bases.fingerprint().keySet().stream()
              .filter(file -> file.toString().contains(name) && file.toString().endsWith(ending))
              .findFirst()
              .orElseThrow());

      assertThat(bases.open().store().snapshot().background()).isNotNull();
      assertThat(Bases.all(bases.open())).isEqualTo(expected);
    }
    assertThat(bases.notes).allMatch(note -> note.endsWith("rebuilding the background")).hasSize(2);
  }

  @Test
  void pastItsLimitABackgroundKeepsVariedPairsOnTheTeamsSubject() {
    List<String> lines = new ArrayList<>();
    IntStream.range(0, 30).forEach(n -> lines.add("Segment fault " + n + "\t段错误 " + n));
    lines.add(3, "Mary borrowed a pen.\t玛丽借了一支笔。");
    lines.add(20, "Tom likes milk.\t汤姆喜欢牛奶。");
    lines.add("word ".repeat(500) + "\t词");
    Path file = bases.file("many.tsv", lines.toArray(String[]::new));
    ExampleBase base = bases.filled(0);

    ImportReport report = base.importBackground(List.of(file), base.readOptions(), 3);

    assertThat(base.store().examples().inOrder(Memory.BACKGROUND).map(e -> e.source().text()))
        .containsExactly("Segment fault 0", "Mary borrowed a pen.", "Tom likes milk.");
    assertThat(report.skipped().values()).containsExactlyInAnyOrder(29, 1);
    assertThat(bases.notes).anyMatch(note -> note.contains("most useful"));
  }

  @Test
  void aPurgeLeavesTheTextOfEitherMemoryInNoFile() throws Exception {
    ExampleBase base = bases.filled(0);
    base.importBackground(List.of(bases.file("b.tsv", BORROWED[2], "Use qwzxv.\t用 qwzxv 鑫。")));
    int secret = base.add(Message.of("Tom likes xkcdq.").withContext("jjvvq"), "汤姆喜欢 xkcdq。");
    base.remove(base.search("qwzxv", 1).get(0).id());
    assertThat(bases.filesHolding("qwzxv")).isNotEmpty();
    assertThat(bases.filesHolding("xkcdq")).contains(bases.record().getFileName());

    assertThat(base.purge(secret)).isTrue();

    for (String text : List.of("qwzxv", "鑫", "xkcdq", "jjvvq")) {
      assertThat(bases.filesHolding(text)).as(text).isEmpty();
      assertThat(bases.sql("SCRIPT")).noneMatch(statement -> statement.contains(text));
    }
    assertThat(Bases.all(base)).hasSize(5);
    assertThat(base.check()).isEmpty();
  }
}
