package org.precedent.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.precedent.formats.TextPair;
import org.precedent.text.Language;
import org.precedent.text.message.Validation;

class PhrasebookTest {
  static List<String> languages() {
    return Phrasebook.languages();
  }

  private static Optional<String> folderFor(String source, String target) {
    return Phrasebook.of(Language.of(source), Language.of(target))
        .map(book -> book.pairs().get(0).origin().file().split("/", -1)[1]);
  }

  @ParameterizedTest
  @MethodSource("languages")
  void everyPairIsSound(String tag) {
    List<String> faults = new ArrayList<>();
    for (TextPair pair : Phrasebook.of(Language.ENGLISH, Language.of(tag)).orElseThrow().pairs()) {
      for (String side : List.of(pair.source(), pair.target())) {
        if (side.isEmpty() || !side.equals(side.strip())) {
          faults.add(pair.origin() + ": a side is empty, or has a space at an end");
        }
        if (!Normalizer.isNormalized(side, Normalizer.Form.NFC)
            || side.chars()
                .anyMatch(c -> Character.isISOControl(c) || c == 0xFEFF || c == 0xFFFD)) {
          faults.add(pair.origin() + ": a side is not plain text in NFC");
        }
      }
      Validation.faults(pair.message(), pair.target())
          .forEach(fault -> faults.add(pair.origin() + ": " + fault.message()));
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void servesTheRegionsOfItsScript() {
    assertThat(folderFor("en", "de_AT")).contains("de");
    assertThat(folderFor("en-GB", "zh_CN")).contains("zh-Hans");
    assertThat(folderFor("en", "zh-SG")).contains("zh-Hans");
  }

  @ParameterizedTest
  @CsvSource({"en, zh-Hant", "en, zh-HK", "en, zh_TW", "en, pt-PT", "en, pt", "fr, de", "en, fi"})
  void servesNoOtherScriptRegionOrSource(String source, String target) {
    assertThat(folderFor(source, target)).isEmpty();
  }
}
