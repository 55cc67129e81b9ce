package org.precedent.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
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
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "lint", description = "Check the translations of files and projects.")
final class LintCommand extends Subcommand {
  @Parameters(paramLabel = "FILE|FOLDER", arity = "1..*", description = "What to check.")
  private List<Path> places = List.of();

  @Option(names = "--from", paramLabel = "LANG", description = ProjectLanguages.FROM)
  private String from = "en";

  @Option(
      names = "--ignore",
      paramLabel = "CHECK",
      split = ",",
      description = "Leave out these checks, such as consistency or unreviewed.")
  private List<Finding.Check> ignored = List.of();

  @Option(names = "--strict", description = "Exit with 1 for a warning too.")
  private boolean strict;

  @Option(
      names = "--store",
      paramLabel = "DIR",
      order = COMMON,
      description = "A store, or a folder of stores, whose glossary is to be followed.")
  private @Nullable Path store;

  @Override
  void run(Progress progress) {
    List<ExampleBase> stores = stores(progress);
    List<Project> projects =
        places.stream().map(place -> Project.find(place, Language.of(from), progress)).toList();
    List<Finding> findings =
        projects.stream()
            .flatMap(project -> Lint.check(project, stores, progress).stream())
            .filter(finding -> !ignored.contains(finding.check()))
            .distinct()
            .toList();
    long errors = findings.stream().filter(Finding::isError).count();
    long warnings = findings.size() - errors;
    long files =
        projects.stream()
            .flatMap(p -> Stream.concat(p.files().stream(), p.filesWithoutLanguage().stream()))
            .map(f -> f.path())
            .distinct()
            .count();
    if (json) {
      println(json(findings).put("errors", errors).put("warnings", warnings).put("files", files));
    } else {
      findings.forEach(finding -> println(Display.oneLine(finding.toString())));
    }
    String summary =
        "%s and %s in %s"
            .formatted(
                Display.count(errors, "error"),
                Display.count(warnings, "warning"),
                Display.count(files, "file"));
    if (errors > 0 || (strict && warnings > 0)) {
      throw new PrecedentException(summary);
    }
    if (!json) {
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

  private static ObjectNode json(List<Finding> findings) {
    ObjectNode all = jsonObject();
    ArrayNode list = all.putArray("findings");
    for (Finding finding : findings) {
      list.addObject()
          .put("file", finding.file())
          .put("line", finding.line())
          .put("severity", finding.severity())
          .put("check", finding.check().label())
          .put("key", finding.key())
          .put("message", finding.message());
    }
    return all;
  }
}
