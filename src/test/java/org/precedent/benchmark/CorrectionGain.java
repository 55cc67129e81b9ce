package org.precedent.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.precedent.ExampleBase;
import org.precedent.Translator;
import org.precedent.metrics.Chrf;

/**
 * Drafts sentences in order, adds each one's translation after its draft, and compares the drafts
 * with those made without any correction. For the arguments, see {@link HeldOutSets}.
 */
public final class CorrectionGain {
  private CorrectionGain() {}

  public static void main(String[] arguments) throws IOException {
    for (HeldOutSet set : HeldOutSets.of(arguments)) {
      Path copy = Files.createTempDirectory(set.store().getParent(), "corrected");
      FileUtils.copyDirectory(set.store().toFile(), copy.toFile());
      ExampleBase base = ExampleBase.open(copy);
      Translator translator = Translator.of(base);
      List<String> before =
          set.sources().stream().map(source -> translator.translate(source).text()).toList();
      List<String> corrected = new ArrayList<>();
      for (int line = 0; line < before.size(); line++) {
        corrected.add(translator.translate(set.sources().get(line)).text());
        base.add(set.sources().get(line), set.references().get(line));
      }
      Chrf chrf = new Chrf(set.referenceLists());
      Report.line(
          set.name(),
          "chrF %.2f without corrections, %.2f with",
          chrf.corpusScore(before),
          chrf.corpusScore(corrected));
    }
  }
}
