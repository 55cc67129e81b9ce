package org.precedent.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.precedent.metrics.Metric;
import org.precedent.text.Language;

class ComparisonTest {
  private static final String MARKUP = "</dd><script>alert('%s')</script>";
  private static final List<String> REFERENCE = List.of("the cat sat on the mat");

  private final Comparison comparison =
      new Comparison(
          Metric.standard(Language.ENGLISH, Collections.nCopies(20, REFERENCE)),
          List.of(
              new SystemOutput("good", Collections.nCopies(20, REFERENCE.get(0)), 120.4),
              new SystemOutput("<img src=x>", Collections.nCopies(20, MARKUP), null)),
          1);

  @Test
  void theTableHoldsEachSystemAgainstTheBaseline() {
    List<List<String>> table = comparison.table();
    assertThat(table.get(0))
        .containsExactly("system", "BLEU", "chrF", "NIST", "ΔBLEU", "p", "sentences/s");
    assertThat(table.get(1)).startsWith("good", "100.00 ±0.00").endsWith("+100.00", "0.001", "120");
    assertThat(table.get(2)).endsWith("baseline", "", "");
  }

  @Test
  void textInTheReportStaysText() {
    List<TestSentence> sentences =
        Collections.nCopies(20, new TestSentence("<u>source</u>", REFERENCE, 7, 72));
    assertThat(new HtmlReport(comparison, sentences).render("<b onclick=\"x\">"))
        .doesNotContain("<script", "<img", "<u>", "<b onclick")
        .contains("&lt;script&gt;alert(&#39;%s&#39;)", "6 to 8", "70 to 84%")
        .doesNotContain("over 20");
  }
}
