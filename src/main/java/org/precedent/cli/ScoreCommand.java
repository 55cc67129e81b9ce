package org.precedent.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.precedent.io.Parallel;
import org.precedent.io.Progress;
import org.precedent.metrics.Bootstrap;
import org.precedent.metrics.Metric;
import org.precedent.text.Characters;
import org.precedent.text.Language;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "score", description = "Score a translation with BLEU, chrF and NIST.")
final class ScoreCommand extends Subcommand {
  @Option(
      names = "--lang",
      required = true,
      paramLabel = "TAG",
      description = "The translation's language, which chooses the tokeniser.")
  private String languageTag;

  @Option(
      names = "--ref",
      required = true,
      paramLabel = "FILE",
      description = "A reference translation. Repeat it for several.")
  private List<Path> referenceFiles;

  @Parameters(
      arity = "0..1",
      paramLabel = "HYPOTHESIS",
      description = "The translation, a sentence a line (default: standard input).")
  private Path hypothesisFile = TextInput.STANDARD;

  @Mixin private TextInput input;

  @Override
  void run(Progress progress) {
    Language language = Language.of(languageTag);
    TextInput.Referenced set = input.withReferences(input.read(hypothesisFile), referenceFiles);
    TextInput.Lines hypotheses = set.text();
    List<List<String>> references = set.references();
    if (!language.isUnspaced() && isMostlyUnspaced(references)) {
      progress.note(
          "warning: the references have no spaces between words; to score them well, name their"
              + " language, as in --lang zh, --lang ja or --lang th");
    }
    List<Metric> metrics = Metric.standard(language, references);
    List<Bootstrap> scores =
        Parallel.map(metrics, threads, metric -> Bootstrap.of(metric, hypotheses.lines()));
    println(
        json ? json(metrics, scores).put("sentences", references.size()) : table(metrics, scores));
  }

  /** A metric's name in JSON. */
  static String key(Metric metric) {
    return metric.name().toLowerCase(Locale.ROOT);
  }

  private static boolean isMostlyUnspaced(List<List<String>> references) {
    return references.stream()
            .flatMapToInt(texts -> texts.get(0).codePoints())
            .filter(Character::isLetter)
            .map(letter -> Characters.isUnspaced(letter) ? 1 : -1)
            .sum()
        > 0;
  }

  private static ObjectNode json(List<Metric> metrics, List<Bootstrap> scores) {
    ObjectNode report = jsonObject();
    ObjectNode intervals = jsonObject();
    ObjectNode signatures = jsonObject();
    for (int i = 0; i < metrics.size(); i++) {
      String key = key(metrics.get(i));
      report.put(key, scores.get(i).score());
      intervals.putArray(key).add(scores.get(i).low()).add(scores.get(i).high());
      signatures.put(key, metrics.get(i).signature());
    }
    report.set("intervals", intervals);
    report.set("signatures", signatures);
    return report;
  }

  private static String table(List<Metric> metrics, List<Bootstrap> scores) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("metric", "score", "95% interval", "signature"));
    for (int i = 0; i < metrics.size(); i++) {
      Metric metric = metrics.get(i);
      Bootstrap score = scores.get(i);
      int decimals = metric.decimals();
      rows.add(
          List.of(
              metric.name(),
              Display.decimal(score.score(), decimals),
              Display.decimal(score.low(), decimals)
                  + " to "
                  + Display.decimal(score.high(), decimals),
              metric.signature()));
    }
    return Display.table(rows);
  }
}
