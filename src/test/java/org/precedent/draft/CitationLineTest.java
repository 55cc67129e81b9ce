package org.precedent.draft;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.precedent.Doubt;

class CitationLineTest {
  @Test
  void theGravestDoubtsAreListedAsFarAsTheyFit() {
    List<Doubt> doubts =
        List.of(
            new Doubt(Doubt.Kind.RARE, "book", 0, 4, "Buch", 0, 4),
            new Doubt(Doubt.Kind.DROPPED, "not", 5, 8, "", 4, 4),
            new Doubt(Doubt.Kind.DROPPED, "yet", 9, 12, "", 4, 4));
    assertThat(CitationLine.doubts(doubts, 34))
        .isEqualTo("; dropped \"not\" \"yet\"; rare \"book\"");
    assertThat(CitationLine.doubts(doubts, 33)).isEqualTo("; dropped \"not\" \"yet\"; ...");
  }
}
