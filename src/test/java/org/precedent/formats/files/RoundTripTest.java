package org.precedent.formats.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.formats.AlignedFiles;
import org.precedent.formats.Blanks;
import org.precedent.formats.ExportedPair;
import org.precedent.formats.Reading;
import org.precedent.formats.Samples;
import org.precedent.formats.TextPair;
import org.precedent.formats.table.OneLine;
import org.precedent.io.Progress;
import org.precedent.text.Alignment;
import org.precedent.text.Language;
import org.precedent.text.message.Message;

class RoundTripTest {
  private static final List<String> EXTENSIONS =
      List.of("tsv", "csv", "tmx", "po", "jsonl", "tsv.gz");

  @Provide
  Arbitrary<List<ExportedPair>> pairs() {
    Arbitrary<String> text =
        Arbitraries.of(
                "a", "中文", "English", "en", "zh", "source", "target", " ", "\t", "\n", "\r", "\r\n",
                "\"", "'", ",", ";", "=", "-", "+", "@", "12", "\\", "\\n", "<b>", "&amp;", "]]>",
                "😀", "\033", "\0", "\u2028", "\u00A0", "\u3000", "#", "sep=;", "%s", "??", "</b>",
                "<g1>", "</g1>", "<x1/>", "<x2/>")
            .list()
            .ofMinSize(1)
            .ofMaxSize(4)
            .map(pieces -> String.join("", pieces))
            .filter(joined -> !Blanks.isBlank(joined));
    return Combinators.combine(text, text)
        .as((source, target) -> new ExportedPair(source, target))
        .list()
        .ofMaxSize(4);
  }

  @Property(tries = 150, seed = "1")
  void whatIsWrittenImportsToTheSamePairs(@ForAll("pairs") List<ExportedPair> pairs)
      throws IOException {
    Path folder = Files.createTempDirectory("precedent");
    PairWriter writer = new PairWriter(Language.ENGLISH, Language.CHINESE, Progress.SILENT);
    PairReader reader = new PairReader(Samples.OPTIONS, Progress.SILENT);
    try {
      for (String extension : EXTENSIONS) {
        writer.write(folder.resolve("a." + extension), pairs);
        assertThat(exported(reader.read(folder.resolve("a." + extension))))
            .as(extension)
            .isEqualTo(pairs);
      }
    } finally {
      for (String extension : EXTENSIONS) {
        Files.deleteIfExists(folder.resolve("a." + extension));
      }
      Files.delete(folder);
    }
  }

  @Property(tries = 300, seed = "2")
  void anyTextFitsOnOneAlignedLine(@ForAll("pairs") List<ExportedPair> pairs) {
    for (ExportedPair pair : pairs) {
      assertThat(OneLine.encode(pair.source())).doesNotContain("\n", "\r");
      assertThat(OneLine.decode(OneLine.encode(pair.source()))).isEqualTo(pair.source());
    }
  }

  @Test
  void poAndTmxKeepWholeMessagesInFormsThatOtherToolsRead(@TempDir Path folder)
      throws IOException, InterruptedException {
    Message files = new Message("%d files\n", "c", "list", "few");
    List<ExportedPair> pairs =
        List.of(
            new ExportedPair(files, "%d 个文件", "", Alignment.EMPTY),
            new ExportedPair(files.withPlural("many"), "\n%d 文件\n", "", Alignment.EMPTY),
            new ExportedPair("<g1>a</g1> <b>b</b><x2/>", "<x2/><b>乙</b><g1>甲</g1>"));
    PairWriter writer = new PairWriter(Language.ENGLISH, Language.CHINESE, Progress.SILENT);
    for (String name : List.of("a.po", "a.tmx")) {
      writer.write(folder.resolve(name), pairs);
      assertThat(exported(new Samples().contents(folder.resolve(name), Samples.OPTIONS)))
          .isEqualTo(pairs);
    }
    assertThat(Files.readString(folder.resolve("a.tmx")))
        .contains("<ph x=\"1\">%d</ph>", "<bpt i=\"2\" x=\"2\">&lt;b></bpt>乙<ept i=\"2\">")
        .doesNotContain("g1", "x2");
    Samples.compile(folder.resolve("a.po"), folder.resolve("a.mo"));
  }

  @Test
  void alignedFilesKeepTreesAndLinks(@TempDir Path folder) {
    AlignedFiles files =
        new AlignedFiles(
            folder.resolve("a.en"),
            folder.resolve("a.zh.gz"),
            folder.resolve("a.trees"),
            null,
            folder.resolve("a.links"));
    Alignment links = Alignment.of(Alignment.link(1, 0));
    new PairWriter(Language.ENGLISH, Language.CHINESE, Progress.SILENT)
        .write(files, List.of(new ExportedPair(" a\nb", "甲", "(S (X a) (X b))", links)));
    TextPair pair = new PairReader(Samples.OPTIONS, Progress.SILENT).read(files).entries().get(0);
    assertThat(pair.source()).isEqualTo(" a\nb");
    assertThat(pair.annotations().sourceTree().value()).isEqualTo("(S (X a) (X b))");
    assertThat(pair.annotations().alignment().value()).isEqualTo(links);
  }

  @Test
  void cellsStayTextInASpreadsheet(@TempDir Path folder) throws IOException {
    PairWriter writer = new PairWriter(Language.ENGLISH, Language.CHINESE, Progress.SILENT);
    List<ExportedPair> pairs =
        List.of(new ExportedPair("=1+\"1\"", "@甲"), new ExportedPair("007", "'-乙"));
    writer.write(folder.resolve("a.tsv"), pairs);
    writer.write(folder.resolve("a.csv"), pairs);
    assertThat(Files.readAllLines(folder.resolve("a.tsv")))
        .endsWith("\"'=1+\"\"1\"\"\"\t\"'@甲\"", "\"'007\"\t\"''-乙\"");
    writer.write(folder.resolve("quoted.tsv"), List.of(new ExportedPair("\"=1+1\"", "甲")));
    assertThat(Files.readAllLines(folder.resolve("quoted.tsv")))
        .endsWith("\"\"\"=1+1\"\"\"\t\"甲\"");
    writer.write(folder.resolve("plain.tsv"), List.of(new ExportedPair("Say \"1+1\"", "甲")));
    assertThat(folder.resolve("plain.tsv")).hasContent("Say \"1+1\"\t甲");
    assertThat(Files.readAllLines(folder.resolve("a.csv")))
        .endsWith("\"'=1+\"\"1\"\"\",\"'@甲\"", "\"'007\",\"''-乙\"");
    assertThatThrownBy(() -> writer.write(folder.resolve("a.doc"), pairs))
        .hasMessageContaining(".tmx");
  }

  private static List<ExportedPair> exported(Reading<TextPair> pairs) {
    return pairs.entries().stream()
        .map(pair -> new ExportedPair(pair.message(), pair.target(), "", Alignment.EMPTY))
        .toList();
  }
}
