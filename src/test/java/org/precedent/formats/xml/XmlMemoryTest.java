package org.precedent.formats.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.Reading;
import org.precedent.formats.Samples;
import org.precedent.formats.Skip;
import org.precedent.formats.TextPair;
import org.precedent.text.Language;

class XmlMemoryTest {
  @TempDir Path folder;
  private final Samples samples = new Samples();

  private static String unit(String source, String target) {
    return "<tu><tuv xml:lang='zh-CN'><seg>%s</seg></tuv><tuv lang='EN'><seg>%s</seg></tuv></tu>\n"
        .formatted(target, source);
  }

  private static String tmx(String units) {
    return "<tmx version='1.1'><header srclang='*all*'/><body>\n" + units + "</body></tmx>";
  }

  private List<String> read(String name, String text) {
    return samples.read(Samples.write(folder, name, text));
  }

  @Test
  void showsInlineCodesAsTags() {
    String units =
        unit(
                "<bpt i='1'>&lt;b></bpt>a<ept i='1'>&lt;/b></ept> <ph>%s</ph>",
                "<ph>%s</ph><odd>甲</odd><odd/>")
            + unit(
                "<bpt i='7' x='7'>{\\b </bpt>a<ept i='7'>}</ept><ph x='9'/>",
                "<ph x='9'/><bpt i='1' x='7'/>甲<ept i='1'/>")
            + unit("<bpt i='1'/><![CDATA[a<]]><!-- no -->", "甲");
    assertThat(read("a.tmx", tmx(units)))
        .containsExactly("<b>a</b> %s|%s甲", "<g1>a</g1><x2/>|<x2/><g1>甲</g1>", "<x1/>a<|甲");
  }

  @Test
  void takesTheExactRegionFromAUnitWithManyLanguages() {
    String unit =
        "<tu><note>n</note><tuv xml:lang='en-US'><prop type='x'>p</prop><seg>a&#x21;</seg></tuv><tuv xml:lang='fr-CA'><seg>b</seg></tuv><tuv xml:lang='fr-FR'><seg>&#233;</seg></tuv></tu>";
    ReadOptions french = ReadOptions.of(Language.ENGLISH, Language.of("fr-FR"));
    assertThat(Samples.texts(samples.contents(Samples.write(folder, "a.tmx", tmx(unit)), french)))
        .containsExactly("a!|é");
  }

  @Test
  void refusesAnIllegalCharacterByItsLine() {
    for (String illegal : List.of("\013", "&#x1F;")) {
      assertThatThrownBy(() -> read("a.tmx", tmx(unit("a", "甲") + unit("b" + illegal, "乙"))))
          .hasMessageContainingAll("line 3", "Illegal character");
    }
  }

  @Test
  void neverLoadsADoctypeOrExpandsAnEntity() {
    Path broken = Samples.write(folder, "tmx.dtd", "this is no DTD");
    Path other = Samples.write(folder, "other.txt", "private");
    String doctype =
        "<!DOCTYPE tmx SYSTEM '%s' [<!ENTITY a SYSTEM '%s'><!ENTITY b 'x'>]>"
            .formatted(broken.toUri(), other.toUri());
    assertThat(read("a.tmx", doctype + tmx(unit("&a;", "甲") + unit("&b;", "乙") + unit("c", "丙"))))
        .containsExactly("c|丙");
  }

  @Test
  void readsTheDeclaredEncodingAndRefusesAFalseOne() throws IOException {
    String text = "<?xml version='1.0' encoding='%s'?>" + tmx(unit("a", "打开文件"));
    for (String encoding : List.of("GB2312", "UTF-8", "UTF-16")) {
      Path file = Samples.write(folder, "a.tmx", text.formatted(encoding).getBytes(encoding));
      assertThat(samples.read(file)).containsExactly("a|打开文件");
      assertThat(Samples.texts(samples.contents(file, Samples.OPTIONS.withEncoding("big5"))))
          .containsExactly("a|打开文件");
    }
    for (String stale : List.of("GB2312", "ISO-8859-1")) {
      assertThatThrownBy(() -> read("a.tmx", text.formatted(stale)))
          .hasMessageContainingAll("is in UTF-8", "declares");
    }
    Path legacy = Samples.write(folder, "a.tmx", text.formatted("UTF-8").getBytes("GBK"));
    assertThatThrownBy(() -> samples.read(legacy)).hasMessageContainingAll("line 2", "declares");
  }

  @Test
  void explainsFilesThatCannotBeUsed() {
    assertThatThrownBy(() -> read("a.tmx", tmx(unit("a", "甲").replace("zh-CN", "zh-TW"))))
        .hasMessageContaining("'en', 'zh-tw'");
    assertThatThrownBy(() -> read("a.tmx", tmx(unit("a", "甲") + unit("a & b", "乙"))))
        .hasMessageContainingAll("line 3", "broken");
    assertThatThrownBy(() -> read("a.tmx", tmx(unit("<hi>".repeat(5000), "甲"))))
        .hasMessageContaining("limit of 100");
    assertThatThrownBy(() -> read("a.tmx", "<html/>")).hasMessageContaining("'html'");
  }

  @Test
  void readsFinishedUnitsOfXliff1() {
    String xliff =
        """
        <xliff version="1.2"><file source-language="en-US" target-language="zh-Hans"><body>
        <trans-unit id="1"><source>a <g id="5">b</g></source><target><g id="5">乙</g>甲</target>
          <alt-trans><target>别的</target></alt-trans></trans-unit>
        <trans-unit id="2"><source>c</source><target state="needs-review-translation">丙</target></trans-unit>
        <trans-unit id="3" approved="no"><source>c</source><target>丙</target></trans-unit>
        <trans-unit id="4"><source>d</source></trans-unit>
        <group translate="no"><trans-unit id="5"><source>e</source><target>e</target></trans-unit></group>
        <trans-unit id="6"><source>f. g.</source>
          <seg-source><mrk mtype="seg" mid="1">f.</mrk> <mrk mtype="seg" mid="2">g.</mrk></seg-source>
          <target><mrk mtype="seg" mid="2">庚。</mrk><mrk mtype="seg" mid="1">己。</mrk></target></trans-unit>
        </body></file><file source-language="zh" target-language="en"><body>
        <trans-unit id="7"><source>辛</source><target state="final">h</target></trans-unit>
        </body></file></xliff>""";
    Reading<TextPair> pairs =
        samples.contents(Samples.write(folder, "a.xlf", xliff), Samples.OPTIONS);
    assertThat(Samples.texts(pairs))
        .containsExactly("a <g1>b</g1>|<g1>乙</g1>甲", "f.|己。", "g.|庚。", "h|辛");
    assertThat(pairs.skipped())
        .isEqualTo(Map.of(Skip.UNFINISHED, 2, Skip.EMPTY_SIDE, 1, Skip.NOT_TRANSLATABLE, 1));
  }

  @Test
  void readsFinishedSegmentsOfXliff2() {
    String xliff =
        """
        <xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.0" srcLang="en" trgLang="zh">
        <file id="f"><unit id="1"><originalData><data id="d">%s</data></originalData>
          <segment><source>a <ph id="1" dataRef="d"/></source><target>甲<ph id="1" dataRef="d"/></target></segment>
          <ignorable><source> </source></ignorable>
          <segment state="initial"><source>b</source><target>乙</target></segment>
        </unit></file></xliff>""";
    assertThat(read("a.xliff", xliff)).containsExactly("a %s|甲%s");
    assertThatThrownBy(() -> read("a.xliff", xliff.replace("\"zh\"", "\"ja\"")))
        .hasMessageContaining("'en', 'ja'");
  }
}
