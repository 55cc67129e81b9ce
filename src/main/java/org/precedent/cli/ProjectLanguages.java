package org.precedent.cli;

import java.nio.file.Path;
import java.util.List;
import org.precedent.io.Progress;
import org.precedent.project.Project;
import org.precedent.text.Language;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options with which commands choose a project's languages and read its files. */
final class ProjectLanguages {
  @Mixin private ProjectReading reading;

  @Option(
      names = "--to",
      paramLabel = "LANG",
      split = ",",
      description = "Only these languages. One that the project lacks is started.")
  private List<String> to = List.of();

  Project find(Path place, Progress progress) {
    Project found = reading.find(place, progress);
    return to.isEmpty() ? found : found.into(to.stream().map(Language::of).toList());
  }
}
