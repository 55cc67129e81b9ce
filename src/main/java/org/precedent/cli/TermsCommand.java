package org.precedent.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.precedent.ExampleBase;
import org.precedent.formats.files.PairReader;
import org.precedent.io.Progress;
import org.precedent.project.GlossaryProposal;
import org.precedent.project.Project;
import org.precedent.project.ProjectNames;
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
      paramLabel = "FOLDER|FILE",
      arity = "0..1",
      description = "A project, for all its languages, or a translated file, for one.")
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

  @Mixin private ProjectReading reading;
  @Mixin private OutputFile destination;

  @Override
  void run(Progress progress) {
    if (toFile()) {
      require(PairReader.isTextTable(output), "-o writes TSV; name a .tsv file");
      OutputFile.check(output, translated == null ? List.of() : List.of(translated));
    }
    if (translated == null) {
      proposeForOne(open(progress), progress);
      return;
    }
    Project project = reading.find(translated, progress);
    // The proposal leaves out the glossary's own terms, so it must not take the glossary's place.
    OutputFile.check(output, project.settings().glossary().stream().toList());
    ProjectStores stores =
        ProjectStores.of(project, namesStore() ? folder() : null, settings(progress));
    if (!Files.isDirectory(translated) && project.languages().size() == 1) {
      proposeForOne(stores.learn(project.files().get(0)), progress);
    } else {
      require(
          !namesStore() || !ExampleBase.exists(folder()),
          "--store holds one language; name a folder of stores");
      project.problems().forEach(problem -> progress.note("warning: " + problem));
      proposeForAll(project, GlossaryProposal.of(project, stores, fewest, limit), progress);
    }
  }

  private boolean toFile() {
    return !output.equals(TextInput.STANDARD);
  }

  private void write(List<String> table, JsonNode report) {
    if (toFile()) {
      destination.writeLines(output, table);
    }
    if (json || !toFile()) {
      println(json ? report : String.join("\n", table));
    }
  }

  private void proposeForAll(Project project, GlossaryProposal proposal, Progress progress) {
    write(table(proposal, project.names()), json(proposal));
    if (json) {
      return;
    }
    progress.note(
        "Proposed %s and %s. Delete the rows that should stay free, and put this in precedent.toml:"
            .formatted(
                Display.count(proposal.terms().size(), "term"),
                Display.count(proposal.names().size(), "name")));
    Path file = toFile() ? output : Path.of("glossary.tsv");
    List<String> kept = new ArrayList<>(project.settings().keep());
    kept.addAll(proposal.names());
    project.terms().settingsFor(file, kept).forEach(progress::note);
  }

  /** The names come first, each in the columns of the languages that keep it. */
  private static List<String> table(GlossaryProposal proposal, ProjectNames names) {
    List<Language> languages = proposal.languages();
    List<String> lines = new ArrayList<>();
    lines.add(line(proposal.source().tag(), languages.stream().map(Language::tag)));
    for (String name : proposal.names()) {
      lines.add(line(name, languages.stream().map(it -> names.in(it).contains(name) ? name : "")));
    }
    for (GlossaryProposal.Row row : proposal.terms()) {
      Stream<TermProposal> cells = languages.stream().map(row.translations()::get);
      lines.add(line(row.term(), cells.map(it -> it == null ? "" : it.usual().target())));
    }
    return lines;
  }

  /** Terms start with a letter and hold no punctuation but hyphens, so no cell needs quoting. */
  private static String line(String first, Stream<String> others) {
    return Stream.concat(Stream.of(first), others).collect(Collectors.joining("\t"));
  }

  private static ObjectNode json(GlossaryProposal proposal) {
    ObjectNode all = jsonObject().put("from", proposal.source().tag());
    all.set("keep", toJson(proposal.names()));
    ArrayNode terms = all.putArray("terms");
    for (GlossaryProposal.Row row : proposal.terms()) {
      ObjectNode translations =
          terms.addObject().put("source", row.term()).putObject("translations");
      row.translations()
          .forEach((language, term) -> describe(term, translations.putObject(language.tag())));
    }
    return all;
  }

  private void proposeForOne(ExampleBase base, Progress progress) {
    List<TermProposal> terms = TermFinder.propose(base, fewest).stream().limit(limit).toList();
    write(table(base, terms), json(terms));
    if (terms.isEmpty()) {
      progress.note("No term is translated alike in " + fewest + " examples; lower --min-count.");
    } else if (toFile() && !json) {
      progress.note(
          "Proposed %s. Keep those that must always be translated so, then run `import --glossary`."
              .formatted(Display.count(terms.size(), "term")));
    }
  }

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
      describe(term, list.addObject().put("source", term.source()));
    }
    return list;
  }

  private static void describe(TermProposal term, ObjectNode json) {
    json.put("target", term.usual().target())
        .put("count", term.usual().count())
        .set("rivals", toJson(term.rivals()));
  }
}
