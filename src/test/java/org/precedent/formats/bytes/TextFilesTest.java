package org.precedent.formats.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.precedent.formats.Limits;
import org.precedent.formats.Samples;
import org.precedent.formats.TextOptions;

class TextFilesTest {
  private static final String CHINESE = "你好，汤姆。\n\n我今天不知道他在哪里。\n";

  @TempDir Path folder;

  private List<String> read(String name, byte[] content, String encoding) {
    return TextFiles.readLines(Samples.write(folder, name, content), TextOptions.of(encoding));
  }

  private List<String> read(String text) {
    return read("a.txt", text.getBytes(UTF_8), null);
  }

  private List<String> unpack(byte[] content) {
    return read("a.txt.GZ", content, null);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "GB18030"})
  void aMarkOverrulesTheOption(String charset) throws IOException {
    byte[] marked = ("\uFEFF" + CHINESE).getBytes(charset);
    assertThat(read("a.txt", marked, "big5")).isEqualTo(CHINESE.lines().toList());
    assertThat(unpack(Samples.gzip(marked))).isEqualTo(CHINESE.lines().toList());
  }

  @ParameterizedTest
  @CsvSource({
    "Shift_JIS, ファイルを開きます。",
    "GBK, 打开文件",
    "Big5, 開啟檔案",
    "KOI8-R, Не удалось открыть файл.",
    "windows-1252, Don’t pay €5 at the café"
  })
  void aLegacyEncodingMustBeNamed(String encoding, String text) throws IOException {
    byte[] bytes = ("plain\r\n".repeat(30_000) + text).getBytes(encoding);
    assertThatThrownBy(() -> read("a.txt", bytes, null))
        .hasMessageContainingAll("a.txt, line 30001", "UTF-8", "--encoding");
    assertThat(read("a.txt", bytes, encoding)).endsWith(text);
    assertThatThrownBy(() -> read("a.txt", text.getBytes(UTF_8), "windows-1252"))
        .hasMessageContainingAll("is in UTF-8", "--encoding");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
  void utf16WithoutAMarkMustBeNamedThoughItIsValidUtf8(String encoding) throws IOException {
    byte[] bytes = "Да\nyes\n".getBytes(encoding);
    assertThatThrownBy(() -> read("a.txt", bytes, null)).hasMessageContaining("--encoding utf-16");
    assertThat(read("a.txt", bytes, encoding)).containsExactly("Да", "yes");
  }

  @ParameterizedTest
  @CsvSource({"UTF-16LE, 上 and down", "ISO-2022-JP, 開く", "ISO-2022-KR, 열기"})
  void otherEncodingsThatPassForUtf8MustBeNamed(String encoding, String text) throws IOException {
    byte[] bytes = (text + "\n").getBytes(encoding);
    assertThatThrownBy(() -> read("a.txt", bytes, null)).hasMessageContaining("--encoding");
    assertThat(read("a.txt", bytes, encoding)).containsExactly(text);
  }

  @Test
  void reportsAStrayOrCutByteByItsLine() {
    String sound = "\uD83C\uDFFF" + CHINESE;
    assertThat(read(sound)).isEqualTo(sound.lines().toList());
    byte[] bytes = (sound + "好").getBytes(UTF_8);
    assertThatThrownBy(() -> read("a.txt", Arrays.copyOf(bytes, bytes.length - 1), null))
        .hasMessageContainingAll("line 4", "UTF-8");
  }

  @Test
  void onlyItsNameMakesAFileGzip() throws IOException {
    byte[] plain = "a\n".getBytes(UTF_8);
    byte[] packed = Samples.gzip(plain);
    assertThatThrownBy(() -> read("a.txt", packed, null)).hasMessageContaining("unpack it");
    assertThatThrownBy(() -> unpack(plain)).hasMessageContaining("not gzip");
  }

  @Test
  void acceptsAnyLineEndButOnlyOneKindInAFile() {
    for (String end : List.of("\n", "\r\n", "\r", "\r\r\n", "\u2028")) {
      assertThat(read("a" + end + end + "b" + end)).containsExactly("a", "", "b");
      assertThat(read("a" + end + end + "b")).containsExactly("a", "", "b");
    }
    assertThat(read("a\rb\rc\u2028d\ne\n")).containsExactly("a\rb\rc\u2028d", "e");
    assertThat(read("")).isEmpty();
  }

  @Test
  void givesALineOfAStreamWithoutAskingForMore() {
    InputStream typed =
        new ByteArrayInputStream("你\n".getBytes(UTF_8)) {
          @Override
          public synchronized int read(byte[] buffer, int offset, int length) {
            assertThat(available()).as("bytes left when the reader asks for more").isPositive();
            return super.read(buffer, offset, 1);
          }
        };
    LineReader lines = TextFiles.open(typed, "standard input", TextOptions.DEFAULT);
    assertThat(lines.readLine()).isEqualTo("你");
    assertThat(lines.ready()).isFalse();
  }

  @Test
  void readsEveryMemberOfAGzipFileAndNoticesACutOne() throws IOException {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    joined.write(Samples.gzip("a\n".getBytes(UTF_8)));
    joined.write(Samples.gzip("b\n".getBytes(UTF_8)));
    assertThat(unpack(joined.toByteArray())).containsExactly("a", "b");
    assertThatThrownBy(() -> unpack(Arrays.copyOf(joined.toByteArray(), joined.size() - 6)))
        .hasMessageContaining("cut short");
  }

  @Test
  void refusesInputPastTheLimits() throws IOException {
    String longest = "x".repeat(Limits.LINE_LENGTH);
    assertThat(read("a\r\n" + longest + "\r\n")).containsExactly("a", longest);
    assertThatThrownBy(() -> read("a\n" + longest + "x\n"))
        .hasMessageContainingAll("line 2", "limit");
    byte[] bomb = Samples.gzip(("x".repeat(9999) + "\n").repeat(1800).getBytes(UTF_8));
    assertThatThrownBy(() -> unpack(bomb)).hasMessageContaining("200 times");
  }
}
