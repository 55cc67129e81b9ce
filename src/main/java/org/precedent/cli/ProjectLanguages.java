package org.precedent.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.precedent.io.Progress;
import org.precedent.project.Project;
import org.precedent.text.Language;
import picocli.CommandLine.Option;

/** The options with which commands choose a project's languages and read its files. */
final class ProjectLanguages {
  static final String FROM = "The source language, where the files do not say (default: en).";

  @Option(names = "--from", paramLabel = "LANG", description = FROM)
  private @Nullable String from;

  @Option(
      names = "--to",
      paramLabel = "LANG",
      split = ",",
      description = "Only these languages. One that the project lacks is started.")
  private List<String> to = List.of();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "That of .properties, .strings and other files that state none (default: UTF-8).")
  private @Nullable String encoding;

  Project find(Path place, Progress progress) {
    Project found =
        Project.find(
            place,
            settings ->
                settings.with(
                    from == null ? settings.from() : Language.of(from),
                    encoding == null ? settings.encoding() : encoding),
            progress);
    found.passedOver().forEach(sentence -> progress.note("warning: " + sentence));
    return to.isEmpty() ? found : found.into(to.stream().map(Language::of).toList());
  }
}
