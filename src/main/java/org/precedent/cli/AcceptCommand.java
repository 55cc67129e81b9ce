package org.precedent.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.precedent.ExampleBase;
import org.precedent.formats.Excerpt;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.project.BulkAcceptance;
import org.precedent.project.Project;
import org.precedent.project.ProjectFile;
import org.precedent.project.ProjectStores;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "accept", description = "Accept a project's drafts, and put them into its files.")
final class AcceptCommand extends Subcommand {
  @Parameters(paramLabel = "FOLDER", description = "The project, or one translated file.")
  private Path folder = Path.of("");

  @Mixin private ProjectLanguages languages;

  @Option(names = "--exact", description = "Those that the team has translated just so elsewhere.")
  private boolean exact;

  @Option(names = "--key", paramLabel = "K", description = "That of this key. It may be repeated.")
  private List<String> keys = List.of();

  @Option(
      names = "--min-confidence",
      paramLabel = "C",
      description = "Those with at least this confidence, from 0 to 1.")
  private @Nullable Double minConfidence;

  @Option(
      names = "--store",
      paramLabel = "DIR",
      order = COMMON,
      description = "The folder of the stores that learn them (default: in the user's cache).")
  private @Nullable Path place;

  @Override
  void run(Progress progress) {
    BulkAcceptance acceptance = acceptance();
    require(!folder.toString().isEmpty(), "FOLDER is empty; name the project, or give .");
    require(place == null || !place.toString().isEmpty(), "--store is empty; name a folder");
    Project project = languages.find(folder, progress);
    ProjectStores stores = ProjectStores.of(project, place, settings(progress));
    List<String> problems = new ArrayList<>(project.problems());
    Set<String> unseen = new LinkedHashSet<>(keys);
    ObjectNode all = jsonObject();
    ArrayNode reports = all.putArray("languages");
    for (List<ProjectFile> files : project.filesByLanguage()) {
      BulkAcceptance.Report report = acceptance.run(files, progress);
      problems.addAll(report.problems());
      report.keys().forEach(unseen::remove);
      ObjectNode fields =
          reports
              .addObject()
              .put("language", report.language().tag())
              .put("accepted", report.keys().size())
              .put("left", report.left());
      report.changed().stream().map(Path::toString).forEach(fields.putArray("files")::add);
      if (!json) {
        println(
            "%s: %s accepted, %s left"
                .formatted(
                    report.language(),
                    report.keys().size(),
                    Display.count(report.left(), "draft")));
      }
      if (!report.keys().isEmpty() && ExampleBase.exists(stores.folder(files.get(0)))) {
        stores.learn(files.get(0));
      }
    }
    unseen.forEach(key -> problems.add("no draft was accepted for the key " + Excerpt.of(key)));
    problems.forEach(problem -> progress.note("error: " + problem));
    if (json) {
      problems.forEach(all.putArray("problems")::add);
      println(all);
    }
    if (!problems.isEmpty()) {
      throw new PrecedentException(
          "accept met " + Display.count(problems.size(), "error") + "; everything else is done");
    }
  }

  private BulkAcceptance acceptance() {
    require(
        Stream.of(exact, !keys.isEmpty(), minConfidence != null).filter(given -> given).count()
            == 1,
        "say which drafts to accept, with one of --exact, --key and --min-confidence");
    if (minConfidence != null) {
      require(minConfidence >= 0 && minConfidence <= 1, "--min-confidence is from 0 to 1");
      return BulkAcceptance.confident(minConfidence);
    }
    return exact ? BulkAcceptance.exact() : BulkAcceptance.of(Set.copyOf(keys));
  }
}
