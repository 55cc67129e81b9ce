package org.precedent.benchmark;

import edu.stanford.nlp.optimization.AbstractCachingDiffFunction;
import edu.stanford.nlp.optimization.QNMinimizer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.precedent.decoding.Confidence;

/** Prints the weights of {@link Confidence} that make a table of labelled drafts likeliest. */
public final class ConfidenceFit extends AbstractCachingDiffFunction {
  private final List<LabelledDraft> drafts;

  private ConfidenceFit(List<LabelledDraft> drafts) {
    this.drafts = drafts;
  }

  public static void main(String[] arguments) throws IOException {
    ConfidenceFit loss = new ConfidenceFit(LabelledDraft.read(Path.of(arguments[0])));
    QNMinimizer minimizer = new QNMinimizer();
    minimizer.shutUp();
    Confidence.WEIGHTS
        .with(minimizer.minimize(loss, 1e-9, new double[loss.domainDimension()]))
        .toMap()
        .forEach((name, weight) -> Report.line(name, "%.2f", weight));
  }

  @Override
  public int domainDimension() {
    return Confidence.WEIGHTS.size();
  }

  @Override
  protected void calculate(double[] weights) {
    value = 0;
    Arrays.fill(derivative, 0);
    for (LabelledDraft draft : drafts) {
      double logOdds = 0;
      for (int signal = 0; signal < weights.length; signal++) {
        logOdds += weights[signal] * draft.signals()[signal];
      }
      value += Math.log1p(Math.exp(draft.isRight() ? -logOdds : logOdds));
      double error = 1 / (1 + Math.exp(-logOdds)) - (draft.isRight() ? 1 : 0);
      for (int signal = 0; signal < weights.length; signal++) {
        derivative[signal] += error * draft.signals()[signal];
      }
    }
  }
}
