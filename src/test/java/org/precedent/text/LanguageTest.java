package org.precedent.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.precedent.io.PrecedentException;

class LanguageTest {
  @ParameterizedTest
  @CsvSource({
    "zh_CN, zh",
    "ZH-hans-cn, zh",
    "zh_SG, zh",
    "zh_CN.UTF-8, zh",
    "zh_TW, zh-Hant",
    "zh-HK, zh-Hant-HK",
    "EN-us, en-US",
    "eng, en",
    "pt_br, pt-BR",
    "sr@latin, sr-Latn",
    "sr_RS@ijekavianlatin, sr-Latn-RS",
    "uz_UZ.UTF-8@cyrillic, uz-Cyrl-UZ",
    "ks@devanagari, ks-Deva",
    "en@shaw, en-Shaw",
    "be@Latn, be-Latn",
    "ca@valencia, ca",
    "iw, he"
  })
  void normalisesTags(String written, String tag) {
    assertThat(Language.of(written).tag()).isEqualTo(tag);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "english", "12", "en us", "qqq", "und", "x-none", "../en", "中文"})
  void refusesNonsense(String written) {
    assertThatThrownBy(() -> Language.of(written))
        .isInstanceOf(PrecedentException.class)
        .hasMessageContaining("not a language tag");
  }

  @ParameterizedTest
  @CsvSource({"en-GB, en, true", "zh-TW, zh-HK, true", "zh-TW, zh-CN, false", "en, de, false"})
  void matchesByLanguageAndScript(String first, String second, boolean matches) {
    assertThat(Language.of(first).matches(Language.of(second))).isEqualTo(matches);
  }
}
