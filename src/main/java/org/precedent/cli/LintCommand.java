package org.precedent.cli;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.precedent.ExampleBase;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.project.Project;
import org.precedent.project.ProjectStores;
import org.precedent.project.lint.Finding;
import org.precedent.project.lint.Lint;
import org.precedent.text.Language;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "lint", description = "Check the translations of files and projects.")
final class LintCommand extends Subcommand {
  private enum Format {
    TEXT,
    JSON,
    GITHUB,
    SARIF
  }

  @Parameters(paramLabel = "FILE|FOLDER", arity = "1..*", description = "What to check.")
  private List<Path> places = List.of();

  @Mixin private ProjectReading reading;

  @Option(names = "--to", paramLabel = "LANG", split = ",", description = "Only these languages.")
  private List<String> to = List.of();

  @Option(
      names = "--ignore",
      paramLabel = "CHECK",
      split = ",",
      description = "Leave out these checks, such as consistency or unreviewed.")
  private List<Finding.Check> ignored = List.of();

  @Option(names = "--strict", description = "Exit with 1 for a warning too.")
  private boolean strict;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "text (default), json, github or sarif.")
  private @Nullable Format format;

  @Option(
      names = "--write-baseline",
      description = "Record today's findings, so that later runs report only new ones.")
  private boolean writeBaseline;

  @Option(
      names = "--dismiss",
      paramLabel = "FILE:LINE|ID",
      description = "Add one finding to the baseline. It may be repeated.")
  private List<String> dismissed = List.of();

  @Option(names = "--no-baseline", description = "Report the baseline's findings too.")
  private boolean noBaseline;

  @Option(
      names = "--store",
      paramLabel = "DIR",
      order = COMMON,
      description = "A store, or a folder of stores, whose glossary is to be followed too.")
  private @Nullable Path store;

  @Override
  void run(Progress progress) {
    require(!json || format == null || format == Format.JSON, "give --json or --format, not both");
    require(!writeBaseline || dismissed.isEmpty(), "--write-baseline dismisses every finding");
    List<Project> projects = projects(progress);
    List<ExampleBase> stores = stores(progress);
    Map<Lint, List<Finding>> found = new LinkedHashMap<>();
    for (Project project : projects) {
      Lint lint = new Lint(project, stores, ignored);
      found.put(lint, lint.all(threads, progress));
    }
    if (writeBaseline) {
      found.forEach(Lint::writeBaseline);
    }
    Dismissals.dismiss(dismissed, found);
    List<Finding> reported =
        found.entrySet().stream()
            .map(it -> noBaseline ? it.getValue() : it.getKey().baseline().newAmong(it.getValue()))
            .flatMap(List::stream)
            .distinct()
            .toList();
    long known = found.values().stream().flatMap(List::stream).distinct().count() - reported.size();
    long files = found.keySet().stream().flatMap(it -> it.files().stream()).distinct().count();
    if (writeBaseline && known > 0) {
      Path file = found.keySet().iterator().next().baseline().file();
      progress.note("Wrote " + file + "; commit it with the folder's other files.");
    }
    report(FindingFormats.condensed(reported), files, known, projects, progress);
  }

  private List<Project> projects(Progress progress) {
    List<Project> whole = places.stream().map(place -> reading.find(place, progress)).toList();
    List<Language> languages = to.stream().map(Language::of).toList();
    // A misspelt language would otherwise pass, with nothing checked.
    for (Language language : languages) {
      if (whole.stream()
          .map(project -> project.only(List.of(language)))
          .allMatch(part -> part.files().isEmpty() && part.unplaced().isEmpty())) {
        throw new PrecedentException(
            "found no file in %s; the languages are %s"
                .formatted(
                    language,
                    whole.stream()
                        .flatMap(project -> project.languages().stream())
                        .map(Language::tag)
                        .distinct()
                        .collect(joining(", "))));
      }
    }
    return to.isEmpty() ? whole : whole.stream().map(it -> it.only(languages)).toList();
  }

  private void report(
      List<Finding> findings, long files, long known, List<Project> projects, Progress progress) {
    long errors = findings.stream().filter(Finding::isError).count();
    long warnings = findings.size() - errors;
    Format chosen = format != null ? format : json ? Format.JSON : Format.TEXT;
    switch (chosen) {
      case TEXT -> findings.forEach(finding -> println(Display.oneLine(finding.toString())));
      case GITHUB -> findings.forEach(finding -> println(FindingFormats.github(finding)));
      case SARIF -> println(FindingFormats.sarif(findings));
      case JSON -> {
        ObjectNode all = FindingFormats.json(findings);
        all.put("errors", errors).put("warnings", warnings).put("files", files);
        List<String> passed = projects.stream().flatMap(it -> it.passedOver().stream()).toList();
        println(all.put("baseline", known).set("passedOver", toJson(passed)));
      }
    }
    String summary =
        "%s and %s in %s%s"
            .formatted(
                Display.count(errors, "error"),
                Display.count(warnings, "warning"),
                Display.count(files, "file"),
                known == 0
                    ? ""
                    : ", beside " + Display.count(known, "finding") + " in the baseline");
    if (!writeBaseline && dismissed.isEmpty() && (errors > 0 || (strict && warnings > 0))) {
      throw new PrecedentException(summary);
    }
    if (chosen != Format.JSON) {
      progress.note(summary + ".");
    }
  }

  private List<ExampleBase> stores(Progress progress) {
    if (store == null) {
      return List.of();
    }
    require(!store.toString().isEmpty(), "--store is empty; name a folder");
    List<Path> several = ExampleBase.exists(store) ? List.of() : ProjectStores.existing(store);
    return (several.isEmpty() ? List.of(store) : several)
        .stream().map(folder -> ExampleBase.open(folder, settings(progress))).toList();
  }
}
