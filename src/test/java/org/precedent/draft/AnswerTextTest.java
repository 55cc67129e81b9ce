package org.precedent.draft;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswerTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          Open          | <think>Hm.\\nGerman.</think>\\n\\nÖffnen | Öffnen
          Open          | It is a verb.</think>Öffnen      | Öffnen
          Open          | [THINK]Hm.[/THINK]"Öffnen"       | Öffnen
          Open          | ```text\\nÖffnen\\n```           | Öffnen
          Open          | ```Öffnen```                     | Öffnen
          Open          | `Öffnen`                         | Öffnen
          Open          | **„Öffnen“**                     | Öffnen
          Open          | 「開く」                          | 開く
          Don't open    | "Nicht öffnen"                   | Nicht öffnen
          Open "%s" now | "Jetzt "%s" öffnen"              | Jetzt "%s" öffnen
          Open "%s"     | "„%s“ öffnen"                    | „%s“ öffnen
          "Open"        | „Öffnen“                         | „Öffnen“
          Set "A" to "B" | "A" wird "B"                    | "A" wird "B"
          A or B        | 「A」または「B」                   | 「A」または「B」
          Use </think>  | Nimm </think>                    | Nimm </think>
          `ls`          | `ls`                             | `ls`
          """)
  void takesOffOnlyWhatTheSourceLacks(String source, String answer, String bare) {
    assertThat(AnswerText.unwrap(answer.replace("\\n", "\n"), source)).isEqualTo(bare);
  }

  @Test
  void theEdgesAreThoseOfTheSource() {
    assertThat(AnswerText.unwrap("\nName:\r\nOrt:", " Name:\nPlace: \n"))
        .isEqualTo(" Name:\nOrt: \n");
  }
}
