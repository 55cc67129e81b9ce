package org.precedent.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.precedent.decoding.Confidence;

/**
 * A row of {@code eval/confidence.tsv}: a draft's {@link HeldOutSet}, its line, its label, and its
 * signals. The labels are a model's, and docs/evaluation.md defines them.
 */
public record LabelledDraft(String set, boolean isRight, float[] signals) {
  private static final int FIRST_SIGNAL = 3;
  private static final Set<String> RIGHT = Set.of("ships", "edit");

  public static List<LabelledDraft> read(Path table) throws IOException {
    List<List<String>> rows =
        Files.readAllLines(table).stream().map(line -> List.of(line.split("\t"))).toList();
    List<String> names = rows.get(0).subList(FIRST_SIGNAL, rows.get(0).size());
    if (!names.equals(Confidence.WEIGHTS.names())) {
      throw new IllegalStateException(table + " has other signals than Confidence: " + names);
    }
    List<LabelledDraft> drafts = new ArrayList<>();
    for (List<String> row : rows.subList(1, rows.size())) {
      float[] signals = new float[names.size()];
      for (int signal = 0; signal < signals.length; signal++) {
        signals[signal] = Float.parseFloat(row.get(FIRST_SIGNAL + signal));
      }
      drafts.add(new LabelledDraft(row.get(0), RIGHT.contains(row.get(2)), signals));
    }
    return drafts;
  }

  public double confidence() {
    return Confidence.predict(signals);
  }

  /** The area under the ROC curve: how often a right draft is more confident than a wrong one. */
  public static double auc(List<LabelledDraft> drafts) {
    double[] right = confidences(drafts, true);
    double[] wrong = confidences(drafts, false);
    double wins = 0;
    for (double ofRight : right) {
      for (double ofWrong : wrong) {
        wins += (1 + Math.signum(ofRight - ofWrong)) / 2;
      }
    }
    return wins / right.length / wrong.length;
  }

  private static double[] confidences(List<LabelledDraft> drafts, boolean right) {
    return drafts.stream()
        .filter(draft -> draft.isRight == right)
        .mapToDouble(LabelledDraft::confidence)
        .toArray();
  }
}
