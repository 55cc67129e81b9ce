package org.precedent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.corpus.Example;
import org.precedent.corpus.Vocabulary;
import org.precedent.formats.ReadOptions;
import org.precedent.importing.ImportReport;
import org.precedent.lm.LanguageModel;
import org.precedent.snapshot.Glossary;
import org.precedent.snapshot.Snapshot;
import org.precedent.snapshot.WeightSet;
import org.precedent.text.Language;
import org.precedent.text.message.Message;

class ExampleBaseTest {
  private Bases bases;

  @BeforeEach
  void start(@TempDir Path folder) {
    bases = new Bases(folder);
  }

  @Test
  void findsExamplesByWordsHeadSimilarityAndId() {
    ExampleBase base = bases.filled(0);

    assertThat(base.search("LIKES", 9)).extracting(ExamplePair::id).containsOnly(1, 2);
    assertThat(base.search("咖啡", 9)).extracting(ExamplePair::id).containsExactly(2);
    assertThat(base.search(null, "borrowed", "VBD", 9)).extracting(ExamplePair::id).containsOnly(3);
    assertThat(base.search(null, "borrowed", "NN", 9)).isEmpty();
    assertThat(base.similar("tom likes milk.", 2))
        .extracting(found -> found.example().id() + ":" + found.percent())
        .containsExactly("1:75", "2:50");
    ExamplePair third = base.example(3).orElseThrow();
    assertThat(third.tree()).contains("(VBD borrowed) (NP (DT a) (NN book))").doesNotContain("@");
    assertThat(third.origin()).endsWith("first.tsv, line 3");
    assertThat(base.example(5)).isEmpty();
    assertThat(base.check()).isEmpty();
  }

  @Test
  void countsIdenticalPairsAndKeepsThoseThatAnotherImportBrought() {
    // With 40 more pairs the changes are made in place; with none, by retraining.
    for (int more : new int[] {0, 40}) {
      bases = new Bases(createFolder("with" + more));
      ExampleBase base = bases.filled(more);
      String tea = Bases.FOUR_PAIRS.get(0);
      ImportReport report =
          base.importFiles(List.of(bases.file("b.tsv", tea, "Good night.\t晚安。", tea, "Empty.\t")));

      assertThat(List.of(report.importId(), report.entries(), report.added()))
          .containsExactly(2, 3, 1);
      assertThat(report.skipped().values()).containsExactly(1);
      assertThat(report.retrained()).isEqualTo(more == 0);
      assertThat(base.example(1).orElseThrow().count()).isEqualTo(3);
      assertThat(base.removeImport(2)).isEqualTo(1);
      assertThat(base.example(1).orElseThrow().count()).isEqualTo(1);
      assertThat(Bases.exact(base, "Good night.")).isEmpty();
      assertThat(base.add("Good night.", "晚安。")).as("ids are not reused").isEqualTo(more + 6);
      assertThat(base.check()).isEmpty();
    }
  }

  private Path createFolder(String name) {
    Path folder = bases.store.resolveSibling(name);
    assertThat(folder.toFile().mkdirs()).isTrue();
    return folder;
  }

  @Test
  void theNewestCorrectionWinsAtOnceWithoutRetraining() {
    ExampleBase base = bases.filled(0);
    ExampleBase other = bases.open();
    Snapshot before = other.store().snapshot();

    int id = base.add("Tom likes tea.", "汤姆爱喝茶。");
    assertThat(Bases.exact(other, "Tom likes tea.")).contains("汤姆爱喝茶。");
    assertThat(other.store().snapshot().targetModels()).isSameAs(before.targetModels());
    assertThat(base.add("Tom likes tea.", "汤姆喜欢茶。")).isEqualTo(1);
    assertThat(Bases.exact(other, "Tom likes tea.")).contains("汤姆喜欢茶。");
    base.train();
    assertThat(Bases.exact(other, "Tom likes tea.")).contains("汤姆喜欢茶。");
    assertThat(base.remove(1)).isTrue();
    assertThat(base.remove(1)).isFalse();
    assertThat(other.store().snapshot().examples().exact(Message.of("Tom likes tea.")).get(0).id())
        .isEqualTo(id);
    assertThat(before.index().search(null, null, "tea", null, 9))
        .as("a snapshot outlives its files")
        .extracting(Example::id)
        .containsExactly(1);
  }

  @Test
  void randomChangesLeaveWhatAPlainMapHolds() {
    ExampleBase base = bases.filled(60);
    Map<Integer, List<String>> imports = new HashMap<>();
    imports.put(1, new ArrayList<>(Bases.all(base).stream().map(ExamplePair::source).toList()));
    Random random = new Random(7);
    for (int step = 0; step < 40; step++) {
      List<String> sources =
          random.ints(3, 0, 12).mapToObj(n -> "Sentence " + n + ".").collect(Collectors.toList());
      switch (random.nextInt(5)) {
        case 0, 1 -> {
          base.add(sources.get(0), "句子。");
          imports.computeIfAbsent(0, id -> new ArrayList<>()).add(sources.get(0));
        }
        case 2 -> {
          String[] lines = sources.stream().map(s -> s + "\t句子。").toArray(String[]::new);
          imports.put(base.importFiles(List.of(bases.file("r.tsv", lines))).importId(), sources);
        }
        case 3 -> {
          List<ExamplePair> all = Bases.all(base);
          ExamplePair gone = all.get(all.size() - 1 - random.nextInt(5));
          base.remove(gone.id());
          imports.values().forEach(held -> held.removeIf(gone.source()::equals));
        }
        default -> {
          List<Integer> ids = imports.keySet().stream().filter(id -> id != 1).sorted().toList();
          if (!ids.isEmpty()) {
            int id = ids.get(random.nextInt(ids.size()));
            base.removeImport(id);
            imports.remove(id);
          }
        }
      }
      Map<String, Integer> expected = new HashMap<>();
      imports.values().forEach(held -> held.forEach(s -> expected.merge(s, 1, Integer::sum)));
      assertThat(
              Bases.all(base).stream().collect(Collectors.toMap(e -> e.source(), e -> e.count())))
          .isEqualTo(expected);
      assertThat(base.statistics().examples()).isEqualTo(expected.size());
    }
    assertThat(base.check()).isEmpty();
  }

  @Test
  void manyAddsLieInFewSegments() throws IOException {
    ExampleBase base = bases.open();
    IntStream.range(0, 31).forEach(n -> base.add("Sentence " + n + ".", "句子 " + n + "。"));

    assertThat(bases.fingerprint().keySet())
        .filteredOn(file -> file.toString().endsWith(".corpus"))
        .hasSizeBetween(2, 5);
    assertThat(bases.open().search("sentence", 99)).hasSize(31);
  }

  @Test
  void keepsDictionaryGlossaryAndMonolingualTextUntilTheirImportsAreRemoved() {
    ExampleBase base = bases.filled(0);
    ReadOptions options = base.readOptions();
    double unseen = score(base, "双簧管");
    base.importDictionary(bases.file("d.tsv", "ice cream\t冰淇淋", "Ice Cream\t雪糕"), options);
    base.importGlossary(bases.file("g.tsv", "file\t档案", "Windows 10\tWindows 10"), options);
    int newer = base.importGlossary(bases.file("h.tsv", "File\t文件"), options).importId();
    int text = base.importMonolingual(bases.file("m.txt", "双簧管"), options).importId();

    Snapshot snapshot = bases.open().store().snapshot();
    assertThat(snapshot.dictionary().lookup(List.of("ice", "cream"))).containsExactly("冰淇淋", "雪糕");
    assertThat(snapshot.dictionary().longestEntry()).isEqualTo(2);
    assertThat(snapshot.glossary().lookup(List.of("file")))
        .contains(new Glossary.Fixed("File", "文件"));
    assertThat(snapshot.glossary().lookup(List.of("windows", "10")))
        .contains(new Glossary.Untranslated("Windows 10"));
    assertThat(snapshot.glossary().lookup(List.of("windows", "11"))).isEmpty();
    assertThat(score(base, "双簧管")).isGreaterThan(unseen);

    base.removeImport(newer);
    base.removeImport(text);
    assertThat(base.store().snapshot().glossary().lookup(List.of("file")))
        .contains(new Glossary.Fixed("file", "档案"));
    assertThat(score(base, "双簧管")).isEqualTo(unseen);
    assertThat(base.statistics().imports())
        .extracting(Statistics.Batch::kind)
        .containsExactly("examples", "dictionary", "glossary");
    assertThatThrownBy(() -> base.removeImport(text)).hasMessageContaining("no import " + text);
  }

  private static double score(ExampleBase base, String word) {
    return base.store().snapshot().targetModels().words().sentence(List.of(word));
  }

  @Test
  void savesWeightsWithoutTouchingTheExamples() {
    ExampleBase base = bases.filled(0);
    long trainedAt = base.store().snapshot().examplesRevision();
    base.store().saveWeights("tsc", Map.of("lm", 9.0, "old", 1.0), trainedAt);
    base.store().saveWeights("tsc", Map.of("lm", 0.1, "length", -2.5), trainedAt);

    Snapshot snapshot = bases.open().store().snapshot();
    assertThat(snapshot.weights("tsc"))
        .contains(new WeightSet(Map.of("lm", 0.1, "length", -2.5), trainedAt));
    assertThat(snapshot.weights("phrase")).isEmpty();
    assertThat(snapshot.examplesRevision()).isEqualTo(trainedAt).isLessThan(snapshot.revision());
  }

  @Test
  void heldOutExamplesNeitherMatchNorCount() throws IOException {
    ExampleBase base = bases.filled(0);
    Map<Path, Integer> before = bases.fingerprint();

    Snapshot without = base.store().snapshotWithout(IntSet.of(2));

    assertThat(without.corpus().size()).isEqualTo(3);
    assertThat(without.corpus().vocabulary().id("coffee")).isEqualTo(Vocabulary.UNKNOWN);
    assertThat(without.targetModels().words().id("咖啡")).isEqualTo(LanguageModel.UNKNOWN);
    assertThat(base.store().snapshot().targetModels().words().id("咖啡"))
        .isNotEqualTo(LanguageModel.UNKNOWN);
    assertThat(bases.fingerprint()).isEqualTo(before);
  }

  @Test
  void aStoreWorksWithoutExamples() {
    ExampleBase base = bases.open();
    assertThat(base.search("tea", 9)).isEmpty();
    assertThat(bases.filled(0).removeImport(1)).isEqualTo(4);

    assertThat(base.similar("Tom likes tea.", 9)).isEmpty();
    assertThat(Bases.exact(base, "Tom likes tea.")).isEmpty();
    assertThat(base.add("Tom likes tea.", "汤姆喜欢茶。")).isEqualTo(5);
    assertThat(base.check()).isEmpty();
  }

  @Test
  void noTextIsReserved() {
    ExampleBase base = bases.filled(0);
    String source = "a/b \\ ||| <s> ( ) ^ @ 😀 '); DROP TABLE example; --\nnext\u0000line";
    int id = base.add(source, "</s> ||| \\ / 😀");
    base.train();

    assertThat(bases.open().example(id).orElseThrow().source()).isEqualTo(source);
    assertThat(base.check()).isEmpty();
    assertThatThrownBy(() -> base.add(" ", "空")).hasMessageContaining("empty");
    assertThatThrownBy(() -> base.add("a\uD83D", "空")).hasMessageContaining("surrogate");
  }

  @Test
  void refusesAMissingStoreOtherLanguagesAndAPathThatH2WouldReadAsSettings() {
    assertThatThrownBy(() -> ExampleBase.open(bases.store)).hasMessageContaining("no store in");
    assertThat(bases.store).doesNotExist();
    assertThatThrownBy(() -> ExampleBase.open(bases.store.resolve("a;b")))
        .hasMessageContaining("semicolon");
    bases.filled(0);
    assertThatThrownBy(
            () -> ExampleBase.openOrCreate(bases.store, Language.CHINESE, Language.ENGLISH))
        .hasMessageContaining("translates en to zh");
  }
}
