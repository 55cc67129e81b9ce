package org.precedent.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.precedent.draft.DraftOptions;
import org.precedent.formats.record.Standing;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.project.MatchAnalysis;
import org.precedent.project.Project;
import org.precedent.project.ProjectFile;
import org.precedent.project.Sync;
import org.precedent.project.SyncReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "sync",
    description = "Learn each language of a project from its files, and draft what they lack.")
final class SyncCommand extends Subcommand {
  @Parameters(paramLabel = "FOLDER", description = "The project, or its folder of translations.")
  private Path folder = Path.of("");

  @Mixin private ProjectLanguages languages;

  @Option(
      names = "--background",
      paramLabel = "FILE",
      description = "Other teams' translations, in a file or a folder. The stores keep them.")
  private List<Path> backgrounds = List.of();

  @Option(names = "--dry-run", description = "Write nothing, and give a match analysis.")
  private boolean dryRun;

  @Mixin private DraftFlags drafting;

  @Option(
      names = "--store",
      paramLabel = "DIR",
      order = COMMON,
      description = "The folder for each language's store (default: in the user's cache).")
  private @Nullable Path place;

  @Override
  void run(Progress progress) {
    DraftOptions options = drafting.options(this);
    require(!folder.toString().isEmpty(), "FOLDER is empty; name the project, or give .");
    require(place == null || !place.toString().isEmpty(), "--store is empty; name a folder");
    Project project = languages.find(folder, progress);
    Set<String> problems = new LinkedHashSet<>();
    Consumer<String> complain =
        problem -> {
          if (problems.add(problem)) {
            progress.note("error: " + problem);
          }
        };
    project.problems().forEach(complain);
    Stream.concat(project.settings().glossary().stream(), project.settings().backgrounds().stream())
        .filter(Files::notExists)
        .forEach(
            path ->
                progress.note("warning: precedent.toml names " + path + ", which is not there"));
    for (ProjectFile file : project.filesWithoutLanguage()) {
      if (file.format().name().equals("po")) {
        progress.note(
            "warning: %s does not say its language; name it as de.po is, or give it a Language header"
                .formatted(file.path()));
      }
    }
    if (project.files().isEmpty() && problems.isEmpty()) {
      throw new PrecedentException(
          folder + " has no translated file; start a language with --to and --background");
    }
    AtomicInteger waiting = new AtomicInteger();
    ObjectNode all = jsonObject();
    ArrayNode languages = all.putArray("languages");
    Consumer<SyncReport> listener =
        report -> {
          report.problems().forEach(complain);
          waiting.addAndGet(report.waiting());
          if (json) {
            languages.add(json(report));
          } else {
            println(line(report) + report.analysis().map(SyncCommand::table).orElse(""));
          }
        };
    Sync sync = new Sync(project, place, backgrounds, options, settings(progress));
    if (dryRun) {
      sync.dryRun(listener);
    } else {
      ModelSummary.after(options, progress, () -> sync.run(listener));
    }
    if (json) {
      options
          .model()
          .filter(unused -> !dryRun)
          .ifPresent(model -> all.set("llm", ModelSummary.json(model)));
      problems.forEach(all.putArray("problems")::add);
      project.passedOver().forEach(all.putArray("passedOver")::add);
      println(all);
    } else if (waiting.get() > 0) {
      println(whatNext(waiting.get()));
    }
    if (!backgrounds.isEmpty() && !dryRun) {
      progress.note(
          "hint: only the cache keeps this background; name it in precedent.toml, or give it on every run");
    }
    if (!problems.isEmpty()) {
      throw new PrecedentException(
          "sync met " + Display.count(problems.size(), "error") + "; everything else is done");
    }
  }

  private String whatNext(int waiting) {
    return """
        %s %s in .precedent/ and not in your files. Commit that folder, and then:
          precedent review %s            to review in the browser
          precedent accept %3$s --exact    to take those that your team has translated before"""
        .formatted(Display.count(waiting, "draft"), waiting == 1 ? "waits" : "wait", folder);
  }

  /** Such as "de: 1,276 reviewed, 34 drafted, 67 fuzzy, 0 stale". */
  private String line(SyncReport report) {
    List<String> parts = new ArrayList<>();
    parts.add(figure(report.count(Standing.REVIEWED), "reviewed"));
    if (dryRun) {
      parts.add(figure(report.outcome().left(), "to draft"));
      if (report.modelRequests() > 0) {
        parts.add(Display.count(report.modelRequests(), "request") + " to the language model");
      }
    } else {
      int outside = report.outcome().outside();
      parts.add(
          figure(report.outcome().filled(), "drafted")
              + (outside > 0 ? " (" + figure(outside, "from outside") + ")" : ""));
      if (report.outcome().left() > 0) {
        parts.add(figure(report.outcome().left(), "left"));
      }
    }
    if (report.count(Standing.DRAFT) > 0) {
      parts.add(Display.count(report.count(Standing.DRAFT), "earlier draft"));
    }
    parts.add(figure(report.count(Standing.FUZZY), "fuzzy"));
    parts.add(figure(report.count(Standing.STALE), "stale"));
    if (report.count(Standing.COPIED) > 0) {
      parts.add(figure(report.count(Standing.COPIED), "copied from the source"));
    }
    if (!report.problems().isEmpty()) {
      parts.add(Display.count(report.problems().size(), "error"));
    }
    return report.language() + ": " + String.join(", ", parts);
  }

  private static String figure(int count, String words) {
    return String.format(Locale.ROOT, "%,d %s", count, words);
  }

  private static String table(MatchAnalysis analysis) {
    if (analysis.counts().values().stream().allMatch(count -> count.strings() == 0)) {
      return "";
    }
    List<List<String>> rows = new ArrayList<>(List.of(List.of("match", "strings", "words")));
    analysis
        .counts()
        .forEach(
            (band, count) ->
                rows.add(
                    List.of(
                        band.label(),
                        String.valueOf(count.strings()),
                        String.valueOf(count.words()))));
    return "\n" + Display.table(rows).indent(2).stripTrailing();
  }

  private static ObjectNode json(SyncReport report) {
    ObjectNode fields = jsonObject().put("language", report.language().tag());
    for (Standing standing : Standing.values()) {
      fields.put(standing.name().toLowerCase(Locale.ROOT), report.count(standing));
    }
    fields
        .put("filled", report.outcome().filled())
        .put("left", report.outcome().left())
        .put("outside", report.outcome().outside())
        .put("waiting", report.waiting())
        .put("store", report.store().toString());
    report.changed().stream().map(Path::toString).forEach(fields.putArray("files")::add);
    report
        .analysis()
        .ifPresent(
            analysis -> {
              fields.put("requests", report.modelRequests());
              ObjectNode bands = fields.putObject("analysis");
              analysis.counts().forEach((band, count) -> bands.set(band.label(), toJson(count)));
            });
    return fields;
  }
}
