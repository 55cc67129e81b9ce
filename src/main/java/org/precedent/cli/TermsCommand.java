package org.precedent.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.precedent.ExampleBase;
import org.precedent.formats.files.PairReader;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.project.Project;
import org.precedent.project.ProjectStores;
import org.precedent.project.TermFinder;
import org.precedent.project.TermProposal;
import org.precedent.text.Language;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "terms", description = "Propose a glossary from the team's translations.")
final class TermsCommand extends StoreCommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "A translated file of a project, to use that language's store of sync.")
  private @Nullable Path translated;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The TSV file to write (default: standard output).")
  private Path output = TextInput.STANDARD;

  @Option(
      names = "--min-count",
      paramLabel = "N",
      converter = PositiveInteger.class,
      description = "The fewest examples that must agree on a term (default: 3).")
  private int fewest = 3;

  @Option(
      names = "--limit",
      paramLabel = "N",
      converter = PositiveInteger.class,
      description = "The most terms to propose (default: 500).")
  private int limit = 500;

  @Mixin private OutputFile destination;

  @Override
  void run(Progress progress) {
    boolean toFile = !output.equals(TextInput.STANDARD);
    if (toFile) {
      require(PairReader.isTextTable(output), "-o writes TSV; name a .tsv file");
      OutputFile.check(output, translated == null ? List.of() : List.of(translated));
    }
    ExampleBase base = translated == null ? open(progress) : learn(translated, progress);
    List<TermProposal> terms = TermFinder.propose(base, fewest).stream().limit(limit).toList();
    if (toFile) {
      destination.writeLines(output, table(base, terms));
    }
    if (json) {
      println(json(terms));
    } else if (!toFile) {
      println(String.join("\n", table(base, terms)));
    }
    if (terms.isEmpty()) {
      progress.note("No term is translated alike in " + fewest + " examples; lower --min-count.");
    } else if (toFile && !json) {
      progress.note(
          "Proposed %s. Keep those that must always be translated so, then run `import --glossary`."
              .formatted(Display.count(terms.size(), "term")));
    }
  }

  private ExampleBase learn(Path file, Progress progress) {
    Project project = Project.find(file, Language.ENGLISH, progress);
    if (project.languages().size() != 1) {
      throw new PrecedentException(file + " is not in one target language; name a translated file");
    }
    return ProjectStores.of(project, namesStore() ? folder() : null, settings(progress))
        .learn(project.files().get(0));
  }

  /** Terms hold only letters, digits, hyphens and spaces, so no cell needs quoting. */
  private static List<String> table(ExampleBase base, List<TermProposal> terms) {
    List<String> lines = new ArrayList<>();
    lines.add(base.source() + "\t" + base.target() + "\tcount\trivals");
    for (TermProposal term : terms) {
      String rivals =
          term.rivals().stream()
              .map(rival -> rival.target() + " (" + rival.count() + ")")
              .collect(Collectors.joining("; "));
      lines.add(
          String.join(
              "\t",
              term.source(),
              term.usual().target(),
              String.valueOf(term.usual().count()),
              rivals));
    }
    return lines;
  }

  private static ArrayNode json(List<TermProposal> terms) {
    ArrayNode list = jsonObject().arrayNode();
    for (TermProposal term : terms) {
      list.addObject()
          .put("source", term.source())
          .put("target", term.usual().target())
          .put("count", term.usual().count())
          .set("rivals", toJson(term.rivals()));
    }
    return list;
  }
}
