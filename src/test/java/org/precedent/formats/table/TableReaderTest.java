package org.precedent.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.Reading;
import org.precedent.formats.Samples;
import org.precedent.formats.Skip;
import org.precedent.formats.TextPair;
import org.precedent.text.Language;

class TableReaderTest {
  private static final List<String> PAIRS = List.of("Hello, Tom.|你好，汤姆。", "Say \"no\".|说“不”。");

  @TempDir Path folder;
  private final Samples samples = new Samples();

  private List<String> read(String name, String text) {
    return samples.read(Samples.write(folder, name, text));
  }

  private List<String> read(String name, String text, ReadOptions options) {
    return Samples.texts(samples.contents(Samples.write(folder, name, text), options));
  }

  @Test
  void findsTheEnglishColumnBesideAnotherLanguageInItsScript() {
    Language german = new Language("de");
    String text =
        "Datei öffnen\tOpen the file\nThe Times\tThe Times\n" + "Nicht da\tNot there\n".repeat(5);
    assertThat(read("a.tsv", text, ReadOptions.of(Language.ENGLISH, german)))
        .startsWith("Open the file|Datei öffnen");
    assertThat(read("a.tsv", text, ReadOptions.of(german, Language.ENGLISH)))
        .startsWith("Datei öffnen|Open the file");
    assertThat(read("b.tsv", "Beatles\tThe Beatles\n", ReadOptions.of(Language.ENGLISH, german)))
        .containsExactly("Beatles|The Beatles");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "English\tChinese\n",
        "en-US\tzh_CN\n",
        "英文\t中文\n",
        "原文\t译文\n",
        "Source Text\tTarget Text\n",
        "English (US)\tChinese (Simplified)\n",
        "英语\t中文（简体）\n",
        "text\ttranslation\n",
        "EN\tZH\n",
        "Our memory\n\n\t\nEnglish\t中文\n",
        "Exported\tby Ann\nsource\ttarget\n",
        "sourceText\ttargetText\n"
      })
  void passesOverHeadersAndTitles(String head) {
    assertThat(read("a.TSV", head + "Hello, Tom.\t你好，汤姆。\tnote\n\nSay \"no\". \t说“不”。\n"))
        .isEqualTo(PAIRS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"English\t英语", "Chinese\t中文", "Source\t源代码", "Target\t目标", "OK\tOK"})
  void keepsAFirstPairThatResemblesAHeader(String row) {
    assertThat(read("a.tsv", row + "\nHi\t嗨\n")).containsExactly(row.replace('\t', '|'), "Hi|嗨");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"Hello, Tom.\",你好，汤姆。\r\n\"Say \"\"no\"\".\",说“不”。\r\n,\r\n",
        "Hello, Tom.;你好，汤姆。\r\"Say \"\"no\"\".\";说“不”。",
        "sep=|\nHello, Tom.|你好，汤姆。\nSay \"no\".|说“不”。",
        "你好，汤姆。\tHello, Tom.\n说“不”。\t\"Say \"\"no\"\".\"",
        "1,\"Hello, Tom.\",你好，汤姆。\n2,Say \"no\".,说“不”。",
        "key,zh-TW,zh-CN,en\na,你好,你好，汤姆。,\"Hello, Tom.\"\nb,說,说“不”。,Say \"no\"."
      })
  void readsCsvAsSpreadsheetsSaveIt(String text) {
    assertThat(read("a.csv", text)).isEqualTo(PAIRS);
  }

  @Test
  void takesQuotationMarksInTsvAsTextUnlessASpreadsheetWroteThem() {
    assertThat(read("a.tsv", "\"Hi.\"\t“嗨。”\nGo.\t走。\n")).containsExactly("\"Hi.\"|“嗨。”", "Go.|走。");
    assertThat(read("a.tsv", "\"Hi.\t嗨。\nGo.\"\t走。\n")).containsExactly("\"Hi.|嗨。", "Go.\"|走。");
    assertThat(read("a.tsv", "\"Hi.\"\t\"嗨。\"\n")).containsExactly("Hi.|嗨。");
    assertThat(read("a.tsv", "\"a\nb\"\t甲\r\nc\t乙\r\n")).containsExactly("a\nb|甲", "c|乙");
  }

  @Test
  void readsAPackedCorpusUnchanged() throws IOException {
    List<String> lines =
        List.of(
            "Name\t名称",
            "\"%s\" isn't a, b; or c\t“%s”不是 a、b 或 c",
            "\"Quoted\"\t\"引用\"",
            "# of \\n items\t# \\n 项",
            "'=1+1\t'=1+1",
            "-v, --verbose\t-v, --verbose");
    Path file =
        Samples.write(
            folder, "train.tsv.gz", Samples.gzip(String.join("\n", lines).getBytes(UTF_8)));
    assertThat(samples.read(file))
        .isEqualTo(lines.stream().map(line -> line.replace('\t', '|')).toList());
  }

  @Test
  void keepsStrayReturnsAndOtherPeoplesApostrophes() {
    assertThat(read("a.csv", "en,zh\na\rb,甲\n'-' is bad,'-' 不好\n"))
        .containsExactly("a\rb|甲", "'-' is bad|'-' 不好");
  }

  @Test
  void namesTheOptionThatSettlesAnAmbiguousTable() {
    String keyed = "menu.open\tOpen\t打开\nmenu.close\tClose\t关闭\n";
    assertThatThrownBy(() -> read("a.tsv", keyed)).hasMessageContaining("--columns 2,3");
    assertThat(read("a.tsv", keyed, Samples.OPTIONS.withColumns("2,3")))
        .containsExactly("Open|打开", "Close|关闭");
    assertThat(read("a.tsv", "k\tA\tB\n" + keyed, Samples.OPTIONS.withColumns("a,b")))
        .containsExactly("Open|打开", "Close|关闭");
    assertThatThrownBy(() -> read("a.csv", "a,甲;乙\n")).hasMessageContaining("--delimiter");
    assertThatThrownBy(() -> read("a.csv", "a,甲\nb,乙\nHi, Tom,嗨\n"))
        .hasMessageContainingAll("line 3", "quotation marks");
    assertThatThrownBy(() -> read("a.csv", "a,甲\n\n\"b,乙\nc,丙\n"))
        .hasMessageContainingAll("line 3", "quoted cell");
  }

  @Test
  void refusesTablesWithoutBothLanguages() {
    assertThatThrownBy(() -> read("a.csv", "id,Chinese\n1,甲\n2,乙\n"))
        .hasMessageContaining("one column");
    assertThatThrownBy(() -> read("a.csv", "English,French\nYes,Oui\n"))
        .hasMessageContaining("'French'");
    assertThatThrownBy(() -> read("a.csv", "en,zh\nHello,??\n")).hasMessageContaining("Unicode");
    ReadOptions german = ReadOptions.of(Language.ENGLISH, Language.of("de"));
    assertThatThrownBy(() -> read("a.csv", "English,French\nYes,Oui\n", german))
        .hasMessageContaining("'French'");
    assertThat(read("a.csv", "Deutsch,Englisch\nJa,Yes\n", german)).containsExactly("Yes|Ja");
  }

  @Test
  void countsEmptySidesAndKeepsLineNumbers() {
    Reading<TextPair> pairs =
        samples.contents(
            Samples.write(folder, "a.tsv", "a\t\n\n\t甲\n<s> |||\t乙 😀\n"), Samples.OPTIONS);
    assertThat(Samples.texts(pairs)).containsExactly("<s> ||||乙 😀");
    assertThat(pairs.entries().get(0).origin().line()).isEqualTo(4);
    assertThat(pairs.skipped()).isEqualTo(Map.of(Skip.EMPTY_SIDE, 2));
  }

  @Test
  void readsJsonLinesByKey() {
    assertThat(read("a.jsonl", "{\"id\":1,\"translation\":{\"zh\":\"甲\",\"en\":\"a\"}}\n"))
        .containsExactly("a|甲");
    assertThat(read("a.jsonl", "{\"source\":\"web\",\"en\":\"a\",\"zh\":\"甲\"}\n"))
        .containsExactly("a|甲");
    assertThat(read("a.jsonl", "{\"x\":\"甲\",\"y\":\"a\"}\n")).containsExactly("a|甲");
    assertThat(read("a.jsonl", "[\"a\",\"甲\"]\n\n[\"\\ud800\",\"乙\"]\n")).containsExactly("a|甲");
    assertThatThrownBy(() -> read("a.jsonl", "[]\n" + "[".repeat(5000)))
        .hasMessageContaining("line 2");
  }

  @Test
  void readsTheVisibleSheetsOfAWorkbook() throws IOException {
    Path file =
        workbook(
            row(2, "Chinese", "English") + row(3, "甲_x000D_\n乙", "a") + row(5, "丙", "c"),
            row(1, "Read me"),
            row(1, "hidden", "藏"));
    Reading<TextPair> pairs = samples.contents(file, Samples.OPTIONS);
    assertThat(Samples.texts(pairs)).containsExactly("a|甲\n乙", "c|丙");
    assertThat(pairs.entries().get(1).origin()).hasToString(file + ", row 5");
    assertThat(samples.notes).singleElement().asString().contains("sheet 's1'", "in a second one");
  }

  @Test
  void takesNeitherErrorsNorPhoneticGuidesFromAWorkbook() throws IOException {
    String guided = "<r><t>漢</t></r><r><rPr/><t>字</t></r><rPh sb='0' eb='2'><t>カンジ</t></rPh>";
    Path file =
        workbook(
            row(1, "English", "Chinese", "Date")
                + row(2, "a").replace("</row>", "<c t='e'><f>VLOOKUP(A2)</f><v>#N/A</v></c></row>")
                + row(3, "b")
                    .replace(
                        "</row>",
                        "<c t='str'><f>B1</f><v>乙</v></c><c t='d'><v>2024-03-05</v></c></row>")
                + row(4, "c", "丙").replace("<t>丙</t>", guided)
                + row(5, "d").replace("</row>", "<c r='B5' t='s'><v>1</v></c></row>"));
    assertThat(samples.read(file)).containsExactly("b|乙", "c|漢字", "d|丁");
  }

  @Test
  void readsAWordfastMemoryInEitherDirectionAndFromAFolder() {
    String memory =
        """
        \uFEFF%20240305~101500\t%AB\t%TU=00000003\t%EN-US\t%Wordfast TM v.546/00\t%ZH-CN\t%---
        20240305~101500\tAB\t0\tEN-US\t"A&'92;s &tA;b&tB;\tZH-CN\t&tB;甲&tA;\tnote
        xx240305~101600\tAB\t0\tEN-US\tGone\tZH-CN\t无
        20240305~101600\tAB\t0\tZH-CN\t丙\tEN-01\tc
        20240305~101600\tAB\t0\tEN-US\td\tFR-FR\te
        """;
    Samples.write(folder, "memory.txt", memory.getBytes(StandardCharsets.UTF_16LE));
    Reading<TextPair> pairs = samples.contents(folder, Samples.OPTIONS);
    assertThat(Samples.texts(pairs)).containsExactly("\"A’s <x1/>b<x2/>|<x2/>甲<x1/>", "c|丙");
    assertThat(pairs.entries().get(0).date()).hasToString("2024-03-05T10:15:00Z");
    assertThat(pairs.skipped()).isEqualTo(Map.of(Skip.OBSOLETE, 1, Skip.OTHER_LANGUAGE, 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {",", ";", "\t"})
  void readsAWordfastMemoryThatASpreadsheetHasSaved(String delimiter) {
    String memory =
        """
        "%20240305~101500"|"%AB"|"%TU=00000001"|"%EN-US"|"%Wordfast TM"|"%ZH-CN"|"%---"
        "20240305~101500"|"AB"|"0"|"EN-US"|"Open it"|"ZH-CN"|"打开"
        """;
    Path file = Samples.write(folder, "memory.txt", memory.replace("|", delimiter));
    assertThat(new Samples().read(file)).containsExactly("Open it|打开");
  }

  @Test
  void refusesWorkbooksThatAreBrokenOrUnpackTooFar() throws IOException {
    assertThatThrownBy(() -> read("a.xlsx", "a\tb"))
        .hasMessageContaining("not a readable workbook");
    Path wide = workbook(row(1, "a", "甲").replace("B1", "ZZZZZZ1"));
    assertThatThrownBy(() -> samples.read(wide)).hasMessageContaining("not a readable workbook");
    Path bomb = workbook(" ".repeat(17 << 20));
    assertThatThrownBy(() -> samples.read(bomb)).hasMessageContaining("200 times");
  }

  @Test
  void readsEachFileOfAFolderOnce() throws IOException {
    Files.createSymbolicLink(
        folder.resolve("link.tsv"), Samples.write(folder, "b/a.tsv", "a\t甲\n"));
    Files.createSymbolicLink(folder.resolve("b/loop"), folder);
    Samples.write(folder, "c.CSV.GZ", Samples.gzip("b,乙\n".getBytes(UTF_8)));
    Samples.write(folder, "d.csv", "English,French\nYes,Oui\n");
    Samples.write(folder, "README.txt", "Read\t我\n");
    assertThat(samples.read(folder)).containsExactly("a|甲", "b|乙");
    assertThat(samples.notes).singleElement().asString().contains("d.csv");
  }

  private static String row(int number, String... cells) {
    return IntStream.range(0, cells.length)
        .mapToObj(
            i ->
                "<c r='%s%s' t='inlineStr'><is><t>%s</t></is></c>"
                    .formatted((char) ('A' + i), number, cells[i]))
        .collect(Collectors.joining("", "<row r='" + number + "'>", "</row>"));
  }

  /** A workbook whose third sheet is hidden. */
  private Path workbook(String... sheets) throws IOException {
    String schemas = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder list = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int i = 0; i < sheets.length; i++) {
      parts.put(
          "xl/s" + i + ".xml", "<worksheet><sheetData>" + sheets[i] + "</sheetData></worksheet>");
      list.append(
          "<sheet name='s%1$s' sheetId='%1$s' r:id='r%1$s' state='%2$s'/>"
              .formatted(i, i == 2 ? "hidden" : "visible"));
      links.append("<Relationship Id='r%1$s' Target='s%1$s.xml'/>".formatted(i));
    }
    parts.put(
        "xl/sharedStrings.xml",
        "<sst><si><t>x</t></si><si><t>丁</t><rPh><t>ちょう</t></rPh></si></sst>");
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/sharedStrings.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sharedStrings+xml'/></Types>");
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='" + schemas + "'><sheets>" + list + "</sheets></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    Path file = folder.resolve("a.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return file;
  }
}
