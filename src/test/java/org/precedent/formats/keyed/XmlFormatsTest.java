package org.precedent.formats.keyed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.precedent.formats.units.MessageFile;
import org.precedent.formats.units.Unit;
import org.precedent.formats.units.UnitEdit;

class XmlFormatsTest {
  @Test
  void androidTextIsReadAsTheAppGetsIt() {
    Bundle bundle =
        new Bundle(
            "xml",
"""
<!DOCTYPE resources [<!ENTITY app "Player">]>
<resources>
  <string name="a">Don\\'t   \\"go\\"\\n\\u00e9 &amp;
    stop</string>
  <string name="b">"  it's  kept "</string>
  <string name="c">Open <xliff:g id="f">%1$s</xliff:g> <b>now</b> in &app;</string>
  <string name="d"><![CDATA[<a href=\\"x\\">Link</a>]]></string>
  <string name="e" tools:ignore="Typos">&lt;b>Bold&lt;/b></string>
  <string name="f" translatable="false">id</string>
  <string name="g">@string/a</string>
  <dimen name="h">4dp</dimen>
</resources>
""",
            "de",
            "");
    assertThat(bundle.forms())
        .containsExactly(
            "a: Don't \"go\"\né & stop",
            "b:   it's  kept ",
            "c: Open %1$s <b>now</b> in &app;",
            "d: <a href=\"x\">Link</a>",
            "e: <b>Bold</b>");
    assertThat(bundle.filled())
        .isEqualTo(
"""
<!DOCTYPE resources [<!ENTITY app "Player">]>
<resources>
  <string name="a">T Don\\'t \\"go\\"\\né &amp; stop</string>
  <string name="b">"T   it's  kept "</string>
  <string name="c">T Open %1$s <b>now</b> in &app;</string>
  <string name="d"><![CDATA[T <a href=\\"x\\">Link</a>]]></string>
  <string name="e">T &lt;b&gt;Bold&lt;/b&gt;</string>
</resources>
""");
  }

  @Test
  void androidLeavesAPreferencesValuesAndWhatNeedsAnUndeclaredEntity() {
    Bundle bundle =
        new Bundle(
            "xml",
            """
            <!DOCTYPE resources [<!ENTITY app "Player">]>
            <resources><string name="a">Open &app;</string>
            <string-array name="theme_values"><item>dark</item><item>follow_system</item></string-array>
            <string-array name="shown_values"><item>Dark</item></string-array></resources>
            """,
            "de",
            "<resources></resources>");
    assertThat(bundle.forms()).containsExactly("a: Open &app;", "array/shown_values: Dark");
    assertThat(bundle.open().splice(Bundle.drafts(bundle.open(), text -> text)).refused())
        .containsExactly("a");
  }

  @Test
  void androidPluralsAndArraysFollowTheTargetsStyle() {
    Bundle bundle =
        new Bundle(
            "xml",
"""
<resources>
  <string name="a">A</string>
  <plurals name="a">
    <item quantity="one">One day</item>
    <item quantity="other">%d days</item>
  </plurals>
  <string-array name="list">
    <item>@string/a</item>
    <item>B</item>
  </string-array>
  <string name="z">Z</string>
</resources>
""",
            "ru",
"""
<resources>
	<string name="a">А</string> <!-- kept -->
	<string name="z"/>
</resources>
""");
    assertThat(bundle.filled())
        .isEqualTo(
"""
<resources>
	<string name="a">А</string> <!-- kept -->
	<plurals name="a">
		<item quantity="one">T %d days</item>
		<item quantity="few">T %d days</item>
		<item quantity="many">T %d days</item>
		<item quantity="other">T %d days</item>
	</plurals>
	<string-array name="list">
		<item>@string/a</item>
		<item>T B</item>
	</string-array>
	<string name="z">T Z</string>
</resources>
""");
    assertThat(bundle.with(bundle.with("<resources/>").filled()).open().units())
        .allMatch(unit -> unit.state() == Unit.State.REVIEWED);
  }

  @Test
  void aBegunPluralLacksOnlyTheFormsOfEverydayNumbers() {
    Bundle bundle =
        new Bundle(
            "xml",
"""
<resources><plurals name="p"><item quantity="one">%d day</item><item quantity="other">%d days</item></plurals></resources>
""",
            "fr",
"""
<resources><plurals name="p"><item quantity="other">%d jours d'été</item></plurals></resources>
""");
    assertThat(bundle.forms())
        .containsExactly("plurals/p[one]: %d day", "plurals/p[other]: %d days = %d jours d'été");
    assertThat(bundle.open().defects())
        .extracting(MessageFile.Defect::problem)
        .containsExactly(
            "an apostrophe has no backslash before it, so Android will not build the file",
            "the plural '%d days' has no form for one");
  }

  @Test
  void aNewResxHasTheHeadersAndOnlyTheStrings() {
    Bundle bundle =
        new Bundle(
            "resx",
"""
<?xml version="1.0" encoding="utf-8"?>
<root>
  <resheader name="version">
    <value>2.0</value>
  </resheader>
  <data name="Open" xml:space="preserve">
    <value>&amp;Open {0}</value>
    <comment>A menu</comment>
  </data>
  <data name="Size" type="System.Drawing.Size, System.Drawing"><value>1, 2</value></data>
  <data name="&gt;&gt;ok.Name"><value>ok</value></data>
</root>
""",
            "de",
            "");
    assertThat(bundle.forms()).containsExactly("Open: &Open {0}");
    assertThat(bundle.filled())
        .isEqualTo(
"""
<?xml version="1.0" encoding="utf-8"?>
<root>
  <resheader name="version">
    <value>2.0</value>
  </resheader>
  <data name="Open" xml:space="preserve">
    <value>T &amp;Open {0}</value>
  </data>
</root>
""");
    assertThat(bundle.open().units().get(0).note()).isEqualTo("A menu");
  }

  @Test
  void aQtDraftIsUnfinishedAndCitedUntilItIsAccepted() {
    Bundle bundle =
        new Bundle(
            "ts",
"""
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU">
<context>
    <name>Main</name>
    <message>
        <source>It's open</source>
        <comment>door</comment>
        <translatorcomment>mine</translatorcomment>
        <translation type="unfinished"/>
    </message>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Old</source>
        <translation type="vanished">Старый</translation>
    </message>
</context>
</TS>
""",
            "ru",
            "");
    assertThat(bundle.forms())
        .containsExactly(
            "Main|door|It's open: It's open",
            "Main|%n file(s)[one]: %n file(s)",
            "Main|%n file(s)[few]: %n file(s)",
            "Main|%n file(s)[many]: %n file(s)");
    Bundle drafted = bundle.with(bundle.filled());
    assertThat(drafted.target())
        .contains(
            "mine\nPrecedent: example 7</",
            "<translation type=\"unfinished\">T It&apos;s open<",
            "Старый");
    List<Unit> units = drafted.open().units();
    assertThat(units)
        .allMatch(unit -> unit.state() == Unit.State.DRAFT && unit.citation().equals("example 7"));
    assertThat(
            drafted.spliced(
                units.stream()
                    .map(unit -> UnitEdit.accept(unit.key(), unit.translations()))
                    .toList()))
        .contains(">mine<")
        .doesNotContain("Precedent", "unfinished");
    assertThatThrownBy(Bundle.of("ts", bundle.source(), "de")::open)
        .hasMessageContaining("line 2: the file is for translation into 'ru_RU'");
    assertThat(Bundle.of("ts", bundle.source().replace("ru_RU", "en"), "tr").filled())
        .contains("language=\"tr\"")
        .containsOnlyOnce("<numerusform>")
        .doesNotContain("Старый", "mine");
  }
}
