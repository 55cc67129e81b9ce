package org.precedent.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.precedent.text.Language;

class LanguagePairsTest {
  private final LanguagePairs pairs =
      new LanguagePairs(
          Stream.of("pt_BR", "pt", "de_DE", "en_GB", "zh_TW", "zh_CN")
              .map(LanguagePairsTest::unopened)
              .toList());

  private static ServedStore unopened(String target) {
    return new ServedStore(
        Language.ENGLISH,
        Language.of(target),
        () -> {
          throw new AssertionError("naming a language must not open its store");
        });
  }

  @Test
  void aRegionIsListedOnlyWhereItTellsLanguagesApart() {
    assertThat(pairs.languages().stream().map(pairs::code))
        .containsExactly("en", "pt-BR", "pt", "de", "en-GB", "zh-Hant", "zh-Hans");
  }

  @Test
  void theClosestStoreAnswers() {
    Map.of("pt_br", "pt-BR", "pt", "pt", "pt-PT", "pt", "de", "de-DE", "zh_hant", "zh-Hant")
        .forEach(
            (asked, served) ->
                assertThat(pairs.find("en_US", asked).orElseThrow().target().tag())
                    .isEqualTo(served));
    assertThat(pairs.find("en", "fr")).isEmpty();
    assertThat(pairs.find("de", "pt")).isEmpty();
    assertThat(pairs.unsupported("en", "fr")).hasMessageContaining("en to pt-BR, en to pt,");
  }
}
