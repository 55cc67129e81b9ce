package org.precedent.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.precedent.Doubt;
import org.precedent.ExampleBase;
import org.precedent.Translation;
import org.precedent.TranslationJson;
import org.precedent.Translator;
import org.precedent.metrics.Bleu;
import org.precedent.metrics.Chrf;

/**
 * Scores the default engine's drafts, and writes them into the work folder, as text and as JSON.
 * For the arguments, see {@link HeldOutSets}.
 */
public final class DraftQuality {
  private DraftQuality() {}

  public static void main(String[] arguments) throws IOException {
    for (String selection : List.of(arguments).subList(2, arguments.length)) {
      DoubleSummaryStatistics scores = new DoubleSummaryStatistics();
      for (HeldOutSet set : HeldOutSets.of(arguments[0], arguments[1], selection)) {
        scores.accept(score(set));
      }
      Report.line("mean of " + selection, "chrF %.2f", scores.getAverage());
    }
  }

  private static double score(HeldOutSet set) throws IOException {
    ExampleBase base = ExampleBase.open(set.store());
    List<Translation> drafts = Translator.of(base).translateAll(set.sources());
    List<String> texts = drafts.stream().map(Translation::text).toList();
    Files.write(set.store().resolveSibling(set.name() + ".out"), texts);
    Files.write(
        set.store().resolveSibling(set.name() + ".jsonl"),
        drafts.stream().map(draft -> TranslationJson.of(draft).toString()).toList());
    double chrf = new Chrf(set.referenceLists()).corpusScore(texts);
    Report.line(
        set.name(),
        "chrF %.2f, BLEU %.2f, %d of %d drafts with a word left untranslated",
        chrf,
        new Bleu(base.target(), set.referenceLists()).corpusScore(texts),
        drafts.stream().filter(DraftQuality::leavesAWord).count(),
        drafts.size());
    return chrf;
  }

  private static boolean leavesAWord(Translation draft) {
    return draft.doubts().stream().anyMatch(doubt -> doubt.kind() == Doubt.Kind.UNTRANSLATED);
  }
}
