package org.precedent.text.tokenize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.precedent.text.Texts.ENGLISH;
import static org.precedent.text.Texts.show;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.precedent.text.Language;

class LiteralsTest {
  @Test
  void eachLiteralIsOneProtectedTokenWhereverItStands() {
    String literals =
        """
        2024-03-05;03/05/2024;5.3.2024;05-Mar-2024;2024-03-05T10:30:00Z;2024-03-05T10:30+01:00;
        10:30:15;9:00-17:30;10-20;1–5;0.5-1.5;-1,5;19,99;1'000;1\u00A0000,5;3/4;
        1.2.3;3.x;1.2.0-beta.1;2.0-rc1;192.168.0.1:8080;10.0.0.0/8;
        555-123-4567;+49 30 1234567;+1 (800) 555-0199;(555) 123-4567;030 123 4567;1-800-FLOWERS;
        .patch;.tar.gz;.7z;.TXT;.git/shallow;.config/app/;*.mp4;*.*;**/*.java;img_*.png;src/**/*.c;
        ?mode=dark&size=large;&format=file;example.com/find?q=open+file&lang=en;index.php?page=home;
        /api/files?sort=name&order=last;https://a.org/s?f[name]=file&n=2#top;#ff8800;
        key=value;core.editor=vim;LANG=en_US.UTF-8;mode="fast";size=10;dst=a,b""";
    for (String literal : literals.split(";\n?")) {
      String token = "⟦" + literal + "⟧";
      assertThat(show(ENGLISH.tokenize("Use " + literal + "."))).isEqualTo("Use " + token + " .");
      assertThat(show(ENGLISH.tokenize("('" + literal + "', or)")))
          .isEqualTo("( ' " + token + " ' , or )");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '¬',
      textBlock =
          """
          a 2.5-inch disk → a ⟦2.5⟧ - inch disk
          wait...then go → wait ... then go
          see "this".then → see " this " . then
          1, 2 and 3 - 4 → ⟦1⟧ , ⟦2⟧ and ⟦3⟧ - ⟦4⟧
          user=%s %s.txt → user = ⟦%s⟧ ⟦%s⟧ . txt
          is ~a, not ~all → is ⟦~a⟧ , not all
          &lt;http://a.org/?b&c&gt; → ⟦&lt;⟧ ⟦http://a.org/?b&c⟧ ⟦&gt;⟧
          (eg. I420) → ( eg. I420 )
          C:\\Program Files\\App or D:\\a → ⟦C:\\Program Files\\App⟧ or ⟦D:\\a⟧
          Really?yes → Really ? yes
          0=center → ⟦0⟧ = center
          *bold*. → * bold * .
          """)
  void leavesProseAndPlaceholdersAlone(String text, String tokens) {
    assertThat(show(ENGLISH.tokenize(text))).isEqualTo(tokens);
  }

  @Test
  void anOptionalEndingMakesItsWordAPlural() {
    assertThat(ENGLISH.tokenize("File(s), entry(ies), box(es), f(s), time (s), sin(x)").words())
        .containsSubsequence("files", "entries", "boxes", "f", "s", "time", "s", "sin", "x");
  }

  @Test
  void numbersAreTwinsWhateverTheirMarks() {
    PairTokenizer german = new PairTokenizer(Language.ENGLISH, Language.of("de"));
    assertThat(show(german.tokenize("1,200.50 or 0-9, not -1", "1.200,50, 0–9, 1").target()))
        .isEqualTo("⟦1.200,50⟧ , ⟦0–9⟧ , 1");
  }
}
