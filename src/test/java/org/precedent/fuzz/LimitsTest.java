package org.precedent.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.precedent.formats.Samples;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.files.FileFormats;
import org.precedent.formats.units.Unit;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;

/** Inputs that are larger or deeper than a fuzzer makes them. */
class LimitsTest {
  @TempDir Path folder;

  private void survives(String target, String input) {
    assertThatCode(() -> new Targets(folder).named(target).get(0).test(input.getBytes(UTF_8)))
        .as(target)
        .doesNotThrowAnyException();
  }

  private static List<Unit> units(String format, String text) {
    FileContent file = new FileContent("a", text.getBytes(UTF_8));
    return FileFormats.named(format).open(file, null, Targets.OPTIONS, Progress.SILENT).units();
  }

  /**
   * Long runs of one piece are what overflow a stack or make a search quadratic. At this length a
   * linear search takes a moment and a quadratic one minutes, so the limit only ends a hang.
   */
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  @ParameterizedTest
  @ValueSource(strings = {"(", "to ", " sb", "a", " ", "\\", "/", "\"", "[", "0", "'", "\r"})
  void longRuns(String piece) {
    String run = piece.repeat(250_000 / piece.length());
    survives("php", "<?php " + run + " return ['a' => 'x" + run + "', " + run + "];");
    survives("module", "const " + run + "export default {a: `x" + run + "`, " + run + "}");
    survives("toml", "a = \"x" + run + "\"\n" + run);
    survives("cedict", "a b [c] /" + run + "/\n");
    survives("po", "#," + run + "\nmsgid \"\"\nmsgstr \"Language: " + run + "\"\n");
    survives("csv", "en,ru,en" + run + "x\n" + run + "x,я\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          json|{"a":|[|]|}
          arb|{"@a":|{"a":|}|}
          xcstrings|{"strings":|{"a":|}|}
          yaml|`a: `|[|]|``
          yaml|``|`- `|``|``
          android|<resources><string name="a">|<b>|</b>|</string></resources>
          resx|<root><data name="a">|<b>|</b>|</data></root>
          stringsdict|<plist>|<dict><key>a</key>|</dict>|</plist>
          qt|<TS><context><message><source>|<b>|</b>|</source></message></context></TS>
          xliff|<xliff><file><trans-unit><source>|<g id="1">|</g>|</source></trans-unit></file></xliff>
          fluent|`a = `|{|}|``
          fluent|`a = {`|F(|)|}
          php|`<?php return `|['a' => |]|;
          php|`<?php return ['a' => `|f(|)|];
          module|`export default `|{a:|}|``
          module|`export default {a:`|[|]|}
          toml|`a = `|{a=|}|``
          toml|`a = `|[|]|``
          toml|[|a.|``|]
          markdown|``|`> `|``|``
          markdown|``|`- `|``|``
          markdown|``|`*a _b `|` c_ d*`|``
          markdown|``|![|](a)|``
          html|``|<div><b>|</b></div>|``
          html-text|``|<b>|</b>|``
          srt|``|<i>|</i>|``
          jsonl|{"en":|[|]|}
          tmx|<tmx><body><tu><tuv><seg>|<hi>|</hi>|</seg></tuv></tu></body></tmx>
          penn|``|`(S `|)|``
          po|`msgid "" msgstr "Plural-Forms: nplurals=2; plural=`|(|)|;" msgid "a" msgid_plural "b" msgstr[0] ""
          """)
  void deepNesting(String target, String before, String open, String close, String after) {
    survives(target, before + open.repeat(5000) + "1" + close.repeat(5000) + after);
  }

  @Test
  void templatesWithinTemplates() {
    survives("module", "export default {a:" + "`${".repeat(5000) + "1" + "}`".repeat(5000) + "}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          php|<?php return ["a" => %s];
          module|export default {a: %s}
          toml|a = %s
          """)
  void codeIsRefusedPastTheStatedLimits(String format, String file) {
    String text = '"' + "a".repeat(1_000_001) + '"';
    assertThatThrownBy(() -> units(format, file.formatted(text)))
        .hasMessageContainingAll("a, line 1", "1,000,000");
    assertThatThrownBy(() -> units(format, file.formatted("[".repeat(101) + "]".repeat(101))))
        .hasMessageContainingAll("a, line 1", "limit of 100");
    assertThat(units(format, file.formatted("[".repeat(98) + "'a'" + "]".repeat(98)))).hasSize(1);
  }

  @Test
  void aCueWithManyCodes() {
    survives("vtt", "WEBVTT\n\n00:01.000 --> 00:02.000\n" + "a &gt; <00:01.500>".repeat(10_000));
  }

  @Test
  void yamlAliasesCannotMultiply() {
    StringBuilder yaml = new StringBuilder("a0: &a0 [Open, Save]\n");
    for (int level = 1; level < 20; level++) {
      yaml.append("a%1$d: &a%1$d [*a%2$d, *a%2$d]\n".formatted(level, level - 1));
    }
    assertThatThrownBy(() -> units("yaml", yaml.toString()))
        .hasMessageContainingAll("a, line", "aliases", "limit");
    survives("yaml", "a: &a {b: *a, <<: *a}\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          android|<resources><string name="a">%s</string></resources>
          resx|<root><data name="a"><value>%s</value></data></root>
          qt|<TS><context><message><source>%s</source></message></context></TS>
          xliff|<xliff><file><trans-unit id="1"><source>%s</source></trans-unit></file></xliff>
          """)
  void xmlEntitiesAreNeitherMultipliedNorFetched(String format, String body) {
    Path other = Samples.write(folder, "other.txt", "text of another file");
    StringBuilder type = new StringBuilder("<!DOCTYPE a [<!ENTITY e0 'ha'>");
    for (int level = 1; level <= 9; level++) {
      type.append("<!ENTITY e%d '%s'>".formatted(level, ("&e" + (level - 1) + ";").repeat(10)));
    }
    type.append("<!ENTITY file SYSTEM '").append(other.toUri()).append("'>]>");
    for (String entity : List.of("&e9;", "&file;")) {
      String outcome;
      try {
        outcome = units(format, type + body.formatted("Open " + entity)).toString();
      } catch (PrecedentException e) {
        outcome = e.getMessage();
        assertThat(outcome).startsWith("a, line 1");
      }
      assertThat(outcome).doesNotContain("haha", "another file");
    }
  }

  @Test
  void anMoFileCannotMultiplyOneLongString() {
    int count = 10_000;
    ByteBuffer file = ByteBuffer.allocate(28 + 8 * count);
    file.putInt(0x950412DE).putInt(0).putInt(count).putInt(28).putInt(28).position(28);
    IntStream.range(0, count).forEach(entry -> file.putInt(file.capacity()).putInt(0));
    Path path = Samples.write(folder, "a.mo", file.array());
    assertThatThrownBy(() -> new Samples().read(path)).hasMessageContaining("damaged");
  }
}
