package org.precedent.decoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.precedent.benchmark.LabelledDraft;

class ConfidenceTest {
  private final List<LabelledDraft> fitted = LabelledDraft.read(Path.of("eval/confidence.tsv"));

  ConfidenceTest() throws IOException {}

  /** The tolerance is two standard errors of a share near a half. */
  @Test
  void inEachFifthOfTheScaleAsManyDraftsAreRightAsItSays() {
    fitted.stream()
        .collect(Collectors.groupingBy(draft -> (int) (5 * draft.confidence())))
        .values()
        .forEach(
            drafts ->
                assertThat(
                        drafts.stream()
                            .mapToDouble(LabelledDraft::confidence)
                            .average()
                            .orElseThrow())
                    .isCloseTo(shareRight(drafts), within(1 / Math.sqrt(drafts.size()))));
  }

  @Test
  void rightDraftsAreMoreConfidentThanWrongOnes() {
    assertThat(LabelledDraft.auc(fitted)).isGreaterThan(0.85);
  }

  private static double shareRight(List<LabelledDraft> drafts) {
    return (double) drafts.stream().filter(LabelledDraft::isRight).count() / drafts.size();
  }
}
