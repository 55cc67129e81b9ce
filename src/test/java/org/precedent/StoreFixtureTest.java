package org.precedent;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.lm.LanguageModel;
import org.precedent.snapshot.Snapshot;
import org.precedent.snapshot.Summary;
import org.precedent.text.message.Message;

/** Every version must open whole the stores that earlier versions wrote. */
class StoreFixtureTest {
  static void unpack(String name, Path file) throws IOException {
    try (InputStream packed = StoreFixtureTest.class.getResourceAsStream("fixtures/" + name)) {
      assertThat(packed).as(name).isNotNull();
      Files.copy(new GZIPInputStream(packed), file);
    }
  }

  /** Opens a fixture, and verifies what every fixture holds. */
  private static ExampleBase open(int version, Bases bases) throws IOException {
    Path folder = bases.store.getParent();
    Files.createDirectory(bases.store);
    unpack("store-v" + version + ".mv.db.gz", bases.record());
    unpack("store-v" + version + ".tsv.gz", folder.resolve("expected.tsv"));

    ExampleBase base = ExampleBase.open(bases.store);

    assertThat(base.export(folder.resolve("found.tsv"))).isGreaterThan(300);
    assertThat(folder.resolve("found.tsv")).hasSameBinaryContentAs(folder.resolve("expected.tsv"));
    assertThat(base.check()).isEmpty();
    assertThat(base.statistics().imports())
        .extracting(Statistics.Batch::kind)
        .startsWith("corrections", "examples", "glossary", "dictionary", "monolingual");
    Snapshot snapshot = base.store().snapshot();
    assertThat(snapshot.dictionary().lookup(List.of("kazoo"))).containsExactly("卡祖笛");
    assertThat(snapshot.glossary().size()).isPositive();
    assertThat(snapshot.targetModels().words().id("zither")).isNotEqualTo(LanguageModel.UNKNOWN);
    assertThat(snapshot.summary().weights()).isNotEmpty();
    assertThat(base.rules("scfg", "book", null, 1)).hasSize(1);
    assertThat(snapshot.relationModel()).isNotNull();
    ExamplePair correction = base.search("oboe", 1).get(0);
    assertThat(correction.corrected()).isTrue();
    assertThat(correction.tree()).contains("(VBD tuned)");
    assertThat(correction.alignment()).isNotEmpty();
    return base;
  }

  @Test
  void opensAStoreOfSchemaVersion3(@TempDir Path folder) throws Exception {
    ExampleBase base = open(3, new Bases(folder));

    assertThat(base.search("marimbas", 1).get(0).provenance()).isEqualTo(Provenance.BACKGROUND);
    assertThat(Bases.exact(base, Message.of("Shut").withContext("door"))).contains("关着");
    assertThat(Bases.exact(base, Message.of("Shut").withContext("button"))).contains("关上");
  }

  @Test
  void opensAStoreOfSchemaVersion1(@TempDir Path folder) throws Exception {
    Bases bases = new Bases(folder);
    ExampleBase base = open(1, bases);
    ExamplePair correction = base.search("oboe", 1).get(0);

    assertThat(base.add("Good luck with the kazoo.", "祝你好运。")).isEqualTo(correction.id() + 1);

    assertThat(base.store().summary().tokenizerVersion()).isEqualTo(Summary.CURRENT_TOKENIZER);
    assertThat(bases.sql("SELECT COUNT(*) FROM example WHERE user_parsed")).containsOnly("0");
    assertThat(base.purge(correction.id())).isTrue();
    assertThat(bases.filesHolding("oboe")).as("not even in a grammar").isEmpty();
    assertThat(base.rules("scfg", "book", null, 1)).hasSize(1);
  }

  @Test
  void openingAnalysesOldExamplesAgainButForTheUsersTrees(@TempDir Path folder) throws Exception {
    Bases bases = new Bases(folder);
    List<ExamplePair> fresh = Bases.all(bases.filled(0));
    bases.sql("UPDATE store_info SET tokenizer_version = 1");
    bases.sql("UPDATE example SET source_tree = '(OLD ^NN NN NN NN)' WHERE id <= 2");
    bases.sql("UPDATE example SET user_parsed = TRUE WHERE id = 2");
    ExampleBase base = bases.open();

    assertThat(base.example(1).orElseThrow().tree()).isEqualTo(fresh.get(0).tree());
    assertThat(base.example(2).orElseThrow().tree()).contains("OLD");
  }
}
