package org.precedent.formats.keyed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.precedent.formats.BrokenFileException;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.files.FileFormats;
import org.precedent.formats.units.MessageFile;
import org.precedent.formats.units.Unit;
import org.precedent.formats.units.UnitEdit;
import org.precedent.io.PrecedentException;
import org.precedent.text.message.Message;

/** What holds for every format. */
class KeyedFormatsTest {
  static final List<Bundle> SAMPLES =
      List.of(
          sample(
              "xml",
              "<resources>\n <string name='a'>A <b>b</b></string>\n <string-array name='l'>\n  <item>\"B\"</item>\n </string-array>\n <string name='c'><![CDATA[C]]></string>\n <plurals name='p'>\n  <item quantity='other'>D</item>\n </plurals>\n</resources>\n"),
          sample("strings", "/* x */\n\"a\" = \"A\";\n\n// y\nb = \"B\";\n\"c\" = \"C\";\n"),
          sample(
              "stringsdict",
              "<plist><dict>\n <key>a</key>\n <dict>\n  <key>NSStringFormatSpecTypeKey</key><string>x</string>\n  <key>other</key><string>A</string>\n </dict>\n</dict></plist>"),
          sample(
              "xcstrings",
              "{\"sourceLanguage\": \"en\", \"strings\": {\n \"A\": {\n  \"comment\": \"x\"\n },\n \"B\": {\n  \"comment\": \"y\"\n }\n}}"),
          sample(
              "json",
              "{\n \"a\": \"A\",\n \"g\": {\n  \"b\": [\"B\", null, {\"c\": \"C\"}],\n  \"d_other\": \"{{count}}\"\n },\n \"e\": \"E\"\n}\n"),
          sample("arb", "{\n \"a\": \"A\",\n \"@a\": {},\n \"b\": \"B\"\n}\n"),
          sample("properties", "# x\na=A\n\n# y\nb=B \\\n  b\nc=C\n"),
          sample(
              "resx",
              "<root>\n <data name='a'>\n  <value>A</value>\n </data>\n <data name='b'>\n  <value>B</value>\n </data>\n</root>"),
          sample(
              "yml",
              "en:\n  a: &x A\n  g:\n    b: 'B'\n    l: [C, ~]\n  m:\n    - k: D\n      j: *x\n  e: |\n    E\n  p:\n    one: F\n    other: G\n"),
          sample(
              "ts",
              "<TS language='ru'><context><name>x</name>\n<message><source>A</source><translation type=\"unfinished\"></translation></message>\n<message numerus='yes'><source>B</source></message></context></TS>"),
          sample(
              "php",
              "<?php\nreturn [\n  'a' => 'A',\n  'g' => [\n    'b' => \"B\",\n    'l' => ['C', 1]\n  ],\n  'e' => 'E',\n];\n"),
          sample(
              "js",
              "export default {\n  a: 'A',\n  g: {\n    b: `B`,\n    l: [\"C\", f(1)]\n  },\n  e: 'E',\n}\n"),
          sample(
              "toml",
              "a = 'A'\nl = [\"B\", 1]\n\n[p]\none = \"C\"\nother = \"D\"\n\n[g.h]\nb = \"E\"\n"),
          sample(
              "yaml",
              "- id: a\n  translation: A\n- id: p\n  translation:\n    one: B\n    other: C\n"),
          sample(
              "ftl",
              "a = A\n    .t = B\n# x\nb =\n    { $n ->\n        [one] C\n       *[other] { F($n, a: \"b\") }\n    }\nc = D\n"));

  private static final List<String> PIECES =
      List.of(
          "a", "好", "😀", " ", "  ", "\n", "\t", "\"", "'", "\\", "\\u", "<", ">", "&", "&amp;",
          "]]>", "<b>", "</b>", "@", "?", "#", ": ", "=", ",", "-", "%", "/*", ";", "no", "[", "]",
          "{", "}", "*", "|");

  private static Bundle sample(String extension, String source) {
    return Bundle.of(extension, source, "ru");
  }

  private static String noise(Random random) {
    return random
        .ints(1 + random.nextInt(5), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }

  /** Fluent is left out, since its braces and line starts belong to the message's syntax. */
  @Test
  void anyTextComesBackAsItWasWritten() throws IOException {
    Random random = new Random(1);
    for (Bundle bundle : SAMPLES.subList(0, SAMPLES.size() - 1)) {
      for (int round = 0; round < 40; round++) {
        String text = noise(random);
        String filled = bundle.filled(source -> text);
        assertThat(
                bundle.with(filled).open().units().stream()
                    .flatMap(unit -> unit.translations().stream()))
            .containsOnly(text);
        if (bundle.extension().equals("properties")) {
          Properties oracle = new Properties();
          oracle.load(new StringReader(filled));
          assertThat(oracle).isEqualTo(Map.of("a", text, "b", text, "c", text));
        }
      }
    }
  }

  @Test
  void aTranslationThatIsTakenOutAndPutBackLeavesEveryByteAsItWas() {
    for (Bundle sample : SAMPLES) {
      for (String lineEnd : List.of("\n", "\r\n")) {
        Bundle bundle = sample.with(sample.filled().replace("\n", lineEnd));
        for (Unit unit : bundle.open().units()) {
          Bundle cut = bundle.with(bundle.spliced(List.of(UnitEdit.clear(unit.key()))));
          assertThat(Bundle.drafts(cut.open(), text -> text))
              .extracting(UnitEdit::key)
              .containsExactly(unit.key());
          assertThat(cut.spliced(List.of(UnitEdit.restore(unit)))).isEqualTo(bundle.target());
        }
      }
    }
  }

  @Test
  void aDamagedFileIsReadOrNamedWithItsLine() {
    Random random = new Random(2);
    for (Bundle sample : SAMPLES) {
      String filled = sample.filled();
      for (int round = 0; round < Integer.getInteger("rounds", 60); round++) {
        Bundle bundle =
            round % 2 == 0
                ? sample.with(damaged(filled, random))
                : new Bundle(
                    sample.extension(),
                    damaged(sample.source(), random),
                    "ru",
                    round % 4 == 1 ? "" : filled);
        MessageFile file;
        try {
          file = bundle.open();
        } catch (PrecedentException e) {
          assertThat(e).as("%s", bundle).hasMessageMatching("(?s)(en|ru)\\.\\w+, line \\d+: .*");
          continue;
        }
        byte[] result = file.splice(Bundle.drafts(file, text -> "x")).content();
        assertThat(bundle.open(result).units()).as("%s", bundle).hasSameSizeAs(file.units());
      }
    }
  }

  private static String damaged(String text, Random random) {
    int start = random.nextInt(text.length());
    int end = Math.min(text.length(), start + random.nextInt(12));
    return text.substring(0, start)
        + (random.nextBoolean() ? noise(random) : "")
        + text.substring(end);
  }

  @Test
  void nestingAndAliasesHaveLimitsAndEntitiesAreNeverExpanded() {
    StringBuilder aliases = new StringBuilder("a0: &a0 [x, x]\n");
    StringBuilder entities = new StringBuilder("<!DOCTYPE resources [<!ENTITY a0 'x'>");
    for (int level = 1; level < 40; level++) {
      aliases.append("a%d: &a%<d [*a%d, *a%<d]\n".formatted(level, level - 1));
      entities.append("<!ENTITY a%d '&a%d;&a%<d;'>".formatted(level, level - 1));
    }
    for (Bundle bundle :
        List.of(
            sample("yml", aliases.toString()),
            sample("yml", "a: " + "[".repeat(5000)),
            sample("json", "{\"a\":".repeat(5000)),
            sample("php", "<?php return " + "[".repeat(5000)),
            sample("js", "export default {a: " + "`${".repeat(5000)),
            sample("js", "(".repeat(5000)),
            sample("toml", "a = " + "[".repeat(5000)),
            sample("toml", "a.".repeat(5000)),
            sample("xml", "<resources>" + "<a>".repeat(5000)),
            sample("ftl", "a = " + "{".repeat(5000)))) {
      assertThatThrownBy(bundle::open)
          .isInstanceOf(PrecedentException.class)
          .hasMessageContainingAll("line", "limit");
    }
    assertThat(
            sample("xml", entities + "]><resources><string name='a'>See &a39;</string></resources>")
                .forms())
        .containsExactly("a: See &a39;");
    assertThat(sample("ftl", "a = " + "{ $n ->\n [one] a\n *[other] b\n }".repeat(200)).forms())
        .isEmpty();
  }

  @Test
  void filesThatOnlyShareAnExtensionAreNotRecognised() {
    Map.of(
            "layout.xml",
            "<!-- <resources> --><LinearLayout/>",
            "app.ts",
            "let a = <TS>b;",
            "web/package.json",
            "{}",
            "page.ftl",
            "<#if a>")
        .forEach(
            (name, text) ->
                assertThat(FileFormats.of(new FileContent(name, text.getBytes(UTF_8)))).isEmpty());
  }

  @Test
  void aFluentMessageIsOneUnitWithItsAttributes() {
    List<Unit> units = Bundle.of("ftl", "save = Save\n    .title = Keep\n", "de").open().units();
    assertThat(units).hasSize(1);
    assertThat(units.get(0).messages()).map(Message::context).containsExactly("save", "save.title");
  }

  @Test
  void aConflictMarkerIsAnErrorAtItsLine() {
    for (Bundle sample : SAMPLES) {
      String merged = sample.filled().replaceFirst("\n", "\n<<<<<<< HEAD\n=======\n>>>>>>> x\n");
      assertThatThrownBy(sample.with(merged)::open)
          .isInstanceOfSatisfying(
              BrokenFileException.class, e -> assertThat(e.position().line()).isEqualTo(2));
    }
  }
}
