package org.precedent.formats.keyed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.precedent.formats.units.UnitEdit;

/** PHP's arrays, JavaScript's modules, TOML and lists of ids. */
class CodeFormatsTest {
  @Test
  void phpGainsItsMissingKeysAndKeepsCommentsBesideTheirEntries() {
    Bundle bundle =
        Bundle.of(
                "php",
                """
                <?php
                return [
                    'hi' => 'Hello :name',
                    'it' => 'It\\'s ' . "here\\n",
                    'top' => array('pay' => "Pay \\$5"),
                    'call' => config('app.name') . ' rocks',
                    'made' => "Hello $user",
                    'attributes' => [],
                ];
                """,
                "de")
            .with("<?php\nreturn [\n    'hi' => 'Hallo :name', // informal\n];\n");
    assertThat(bundle.forms())
        .containsExactly("hi: Hello :name = Hallo :name", "it: It's here\n", "top.pay: Pay $5");
    assertThat(bundle.filled())
        .isEqualTo(
            """
            <?php
            return [
                'hi' => 'Hallo :name', // informal
                'it' => "T It's here\\n",
                'top' => array('pay' => "T Pay \\$5"),
            ];
            """);
  }

  @Test
  void takingAnEntryOutLeavesTheCommentsOfOthers() {
    String file =
        "<?php return [\n  'a' => 'A', // one\n  'b' => 'B',\n  // three\n  'c' => 'C',\n];";
    assertThat(Bundle.of("php", file, "de").with(file).spliced(List.of(UnitEdit.clear("b"))))
        .isEqualTo(file.replace("  'b' => 'B',\n", ""));
  }

  @Test
  void aNewModuleHasTheCodeAroundItsSourceAndItsOwnName() {
    String source =
        """
        import type { Messages } from './types'
        const quotes = /["']/g

        export const en: Messages = {
          ...shared,
          open: `Open`,
          'a-b': { count: (n: number) => `${n} {items`, save: "Save" },
        } as const

        export default en
        """;
    assertThat(Bundle.of("mts", source, "pt-BR").filled(text -> "`${" + text + '"'))
        .isEqualTo(
            """
            import type { Messages } from './types'
            const quotes = /["']/g

            export const ptBR: Messages = {
              open: `\\`\\${Open"`,
              'a-b': {save: "`${Save\\""}
            } as const

            export default ptBR
            """);
  }

  @Test
  void whatATranslatedModuleComputesIsLeftToIt() {
    Bundle bundle =
        Bundle.of("js", "export default { a: 'A', menu: { b: 'B' }, c: 'C' }", "de")
            .with("module.exports = { a: t('x'), menu }");
    assertThat(bundle.filled()).isEqualTo("module.exports = { a: t('x'), menu, c: 'T C' }");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          php|<?php return ['a' => 'l'app'];|quotation mark
          php|<?php return ['a' => 'A' 'b' => 'B'];|comma
          php|<?php return ['a' => 'A'|comma or ]
          js|export default { a: 'l'app' }|quotation mark
          js|export default { a: 'A' b: 'B' }|comma
          toml|a = "say "no""|goes on
          toml|a = "C:\\data"|escape
          toml|a = { b = "B", b = "C" }|twice
          """)
  void aSlipIsNamedWithItsLine(String extension, String text, String cause) {
    assertThatThrownBy(Bundle.of(extension, text, "de")::open)
        .hasMessageContainingAll("line 1", cause);
  }

  @Test
  void tomlKeepsPlainKeysAboveItsTables() {
    Bundle bundle =
        Bundle.of(
                "toml",
                """
                home = "Home"
                about = 'About'

                [files]
                description = "On the shelf"
                one = "One file"
                other = "{{ .Count }} files"
                """,
                "ru")
            .with("own = \"x\"\n\n[home]\nhash = \"sha1-1\"\nother = \"Главная\"\n");
    assertThat(bundle.forms()).contains("home: Home = Главная");
    assertThat(bundle.filled())
        .isEqualTo(
            """
            own = "x"
            about = 'T About'

            [home]
            hash = "sha1-1"
            other = "Главная"

            [files]
            one = "T {{ .Count }} files"
            few = "T {{ .Count }} files"
            many = "T {{ .Count }} files"
            other = "T {{ .Count }} files"
            """);
  }

  @Test
  void aListOfIdsIsJoinedByThem() {
    String source =
        """
        - id: read
          translation: Read more
        - id: words
          translation:
            one: One word
            other: "{{ .Count }} words"
        - id: home
          translation: Home
        """;
    Bundle bundle = Bundle.of("yaml", source, "de");
    assertThat(bundle.with("- id: home\n  translation: Start\n").filled())
        .isEqualTo(
            """
            - id: read
              translation: T Read more
            - id: words
              translation:
                one: T One word
                other: "T {{ .Count }} words"
            - id: home
              translation: Start
            """);
    assertThatThrownBy(bundle.with("home: Start\n")::open).hasMessageContaining("same shape");
    assertThat(Bundle.of("json", "[{\"id\": \"a\", \"translation\": \"Open\"}]", "de").filled())
        .isEqualTo("[{\"id\": \"a\", \"translation\": \"T Open\"}]");
  }
}
