package org.precedent.cli;

import java.nio.file.Path;
import java.util.List;
import org.precedent.io.Progress;
import org.precedent.project.Project;
import org.precedent.text.Language;
import picocli.CommandLine.Option;

/** The options with which {@code sync} and {@code review} choose a project's languages. */
final class ProjectLanguages {
  static final String FROM = "The source language, where the files do not say (default: en).";

  @Option(names = "--from", paramLabel = "LANG", description = FROM)
  private String from = "en";

  @Option(
      names = "--to",
      paramLabel = "LANG",
      split = ",",
      description = "Only these languages. One that the project lacks is started.")
  private List<String> to = List.of();

  Project find(Path place, Progress progress) {
    Project found = Project.find(place, Language.of(from), progress);
    return to.isEmpty() ? found : found.into(to.stream().map(Language::of).toList());
  }
}
