package org.precedent.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.precedent.ExampleBase;
import org.precedent.Statistics;
import org.precedent.io.Progress;
import picocli.CommandLine.Command;

@Command(name = "stats", description = "Show what a store holds, and list its imports.")
final class StatsCommand extends StoreCommand {
  @Override
  void run(Progress progress) {
    ExampleBase base = open(progress);
    Statistics statistics = base.statistics();
    println(json ? toJson(statistics) : totals(statistics) + imports(statistics.imports()));
  }

  private static String totals(Statistics statistics) {
    List<String> weights = statistics.weights();
    return String.format(
        Locale.ROOT,
        """
        languages               %s to %s
        examples                %,d
        background examples     %,d
        changes since training  %,d
        dictionary entries      %,d
        glossary terms          %,d
        monolingual sentences   %,d
        trained weights         %s
        size                    %,.1f MB\
        """,
        statistics.source(),
        statistics.target(),
        statistics.examples(),
        statistics.backgroundExamples(),
        statistics.untrainedChanges(),
        statistics.dictionaryEntries(),
        statistics.glossaryTerms(),
        statistics.monolingualSentences(),
        weights.isEmpty() ? "none" : String.join(", ", weights),
        statistics.bytes() / 1e6);
  }

  private static String imports(List<Statistics.Batch> imports) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("import", "kind", "entries", "when", "from"));
    for (Statistics.Batch batch : imports) {
      rows.add(
          List.of(
              String.valueOf(batch.id()),
              batch.kind(),
              String.format(Locale.ROOT, "%,d", batch.entries()),
              batch.importedAt().replaceFirst("\\.\\d+", ""),
              batch.name()));
    }
    return imports.isEmpty() ? "" : "\n\n" + Display.table(rows);
  }
}
