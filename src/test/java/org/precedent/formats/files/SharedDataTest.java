package org.precedent.formats.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.Samples;
import org.precedent.formats.TextOptions;
import org.precedent.formats.bytes.TextFiles;
import org.precedent.text.Language;

/** Reads real files, where they are present. */
class SharedDataTest {
  private static final Path DATA = Path.of("../shared/data");

  private static Path file(String name) {
    assumeTrue(Files.exists(DATA.resolve(name)), DATA.resolve(name) + " is absent");
    return DATA.resolve(name);
  }

  @ParameterizedTest
  @CsvSource({"everyday, 25921", "software, 122199", "manuals, 48214"})
  void trainingSetsAreReadUnchanged(String name, int rows) {
    Path file = file(name + "/train.tsv.gz");
    List<String> read =
        new Samples()
            .contents(file, Samples.OPTIONS).entries().stream()
                .map(pair -> pair.source() + "\t" + pair.target())
                .toList();
    assertThat(read).hasSize(rows).isEqualTo(TextFiles.readLines(file, TextOptions.DEFAULT));
  }

  @ParameterizedTest
  @CsvSource({
    "tmx/ImportTest1A.tmx, fr, 2", "tmx/ImportTest1B.tmx, fr, 1", "tmx/ImportTest1C.tmx, ja, 3",
        "tmx/ImportTest1F.tmx, en-GB, 3",
    "tmx/ImportTest1H.tmx, en-GB, 3", "tmx/ImportTest1I.tmx, ja, 1", "tmx/ImportTest1K.tmx, fr, 1",
        "tmx/ImportTest2A.tmx, fr, 7",
    "gettext/python-venv.po, zh, 42", "gettext/gimp20.mo, zh, 5625"
  })
  void samplesGiveTheirPairs(String name, String target, int pairs) {
    ReadOptions options = ReadOptions.of(Language.ENGLISH, Language.of(target));
    assertThat(new Samples().contents(file("formats/" + name), options).entries()).hasSize(pairs);
  }
}
