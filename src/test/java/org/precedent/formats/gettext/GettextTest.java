package org.precedent.formats.gettext;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.precedent.formats.Position;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.Reading;
import org.precedent.formats.Samples;
import org.precedent.formats.Skip;
import org.precedent.formats.TextPair;
import org.precedent.text.Language;

/** Reading PO and MO files. */
public class GettextTest {
  public static final String PO =
      """
      #, fuzzy
      msgid ""
      msgstr "Language: zh_CN\\nContent-Type: text/plain; charset=CHARSET\\n"
      "Plural-Forms: nplurals=1; plural=0;\\n"

      msgctxt "menu"
      msgid "Open "
      "\\"it\\"\\n"
      msgstr "打开\\345\\256\\203\\n"

      #, c-format
      msgid "%d file"
      msgid_plural "%d files"
      msgstr[0] "%d 个文件"

      #, c-format
      msgid "One day"
      msgid_plural "%d days"
      msgstr[0] "%d 天"

      #, c-format, fuzzy
      msgid "Guess"
      msgstr "猜"

      #, fuzzy
      #~ msgid "Old"
      #~ msgstr "旧"

      msgid "Kept"
      msgstr "保留"

      msgid "Empty"
      msgstr ""
      """;

  @TempDir Path folder;
  private final Samples samples = new Samples();

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void readsOnlyFinishedEntries(String lineEnd) {
    Reading<TextPair> pairs =
        samples.contents(Samples.write(folder, "a.po", PO.replace("\n", lineEnd)), Samples.OPTIONS);
    assertThat(Samples.texts(pairs))
        .containsExactly(
            "Open \"it\"\n|打开它\n", "%d file|%d 个文件", "%d files|%d 个文件", "%d days|%d 天", "Kept|保留");
    assertThat(pairs.skipped())
        .isEqualTo(Map.of(Skip.EMPTY_SIDE, 1, Skip.UNFINISHED, 1, Skip.OBSOLETE, 1));
    assertThat(pairs.entries().get(0).origin())
        .extracting(Position::line, Position::context)
        .containsExactly(7, "menu");
  }

  @Test
  void heedsTheHeadersCharsetAndRefusesAFalseOne() throws IOException {
    // The second byte of each of these characters is a backslash in Big5.
    String po =
        "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=Big5\\n\"\nmsgid \"a\"\nmsgstr \"許功蓋\"\n";
    assertThat(samples.read(Samples.write(folder, "a.po", po.getBytes("Big5"))))
        .containsExactly("a|許功蓋");
    assertThatThrownBy(() -> samples.read(Samples.write(folder, "a.po", po)))
        .hasMessageContainingAll("is in UTF-8, not in Big5", "declares");
  }

  @Test
  void servesEitherDirectionButNoOtherLanguage() {
    Path file = Samples.write(folder, "a.po", PO);
    assertThat(
            Samples.texts(
                samples.contents(file, ReadOptions.of(Language.CHINESE, Language.ENGLISH))))
        .contains("保留|Kept");
    assertThatThrownBy(
            () -> samples.contents(file, ReadOptions.of(Language.ENGLISH, Language.of("fr"))))
        .hasMessageContaining("'zh_CN'");
    assertThat(samples.read(Samples.write(folder, "a.po", PO.replace("zh_CN", "en"))))
        .contains("Kept|保留");
  }

  @Test
  void findsTheSingularAmongSeveralForms() {
    String po =
        "msgid \"\" msgstr \"Plural-Forms: nplurals=3; plural=n==0 ? 0 : n==1 ? 1 : 2;\\n\"\n"
            + "msgid \"day\" msgid_plural \"days\" msgstr[0] \"kein Tag\" msgstr[1] \"Tag\" msgstr[2] \"Tage\"";
    assertThat(
            Samples.texts(
                samples.contents(
                    Samples.write(folder, "a.po", po),
                    ReadOptions.of(Language.ENGLISH, Language.of("de")))))
        .containsExactly("days|kein Tag", "day|Tag", "days|Tage");
  }

  @Test
  void namesTheLineOfABrokenEntry() {
    assertThatThrownBy(
            () -> samples.read(Samples.write(folder, "a.po", "\nmsgid \"a\nmsgstr \"b\"")))
        .hasMessageContainingAll("line 2", "not closed");
    assertThatThrownBy(
            () -> samples.read(Samples.write(folder, "a.po", "msgid \"a\"\n\nmsgid \"b\"")))
        .hasMessageContainingAll("line 3", "expected msgstr");
  }

  @Test
  void readsMoFilesInEitherByteOrder() {
    for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
      byte[] mo =
          Samples.mo(
              order,
              Charset.forName("GBK"),
              "",
              "Content-Type: text/plain; charset=GBK\n",
              "menu\004Open",
              "打开",
              "day\0days",
              "天");
      assertThat(samples.read(Samples.write(folder, "a.mo", mo)))
          .containsExactly("Open|打开", "day|天", "days|天");
    }
  }

  @Test
  void readsTheSameFromMsgfmtsOutputAsFromItsInput() throws IOException, InterruptedException {
    String portable = "#, c-format\nmsgid \"%<PRIu64> of %s\"\nmsgstr \"%<PRIu64> 个%s\"\n";
    Path po =
        Samples.write(
            folder, "a.po", PO.replace("CHARSET", "UTF-8").replace(", fuzzy", "") + portable);
    Samples.compile(po, folder.resolve("a.mo"));
    assertThat(samples.read(folder.resolve("a.mo")))
        .containsExactlyInAnyOrderElementsOf(samples.read(po))
        .hasSize(7);
  }
}
