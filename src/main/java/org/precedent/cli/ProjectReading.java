package org.precedent.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.precedent.io.Progress;
import org.precedent.project.Project;
import org.precedent.text.Language;
import picocli.CommandLine.Option;

/** The options that take the place of a project's settings for reading its files. */
final class ProjectReading {
  @Option(
      names = "--from",
      paramLabel = "LANG",
      description = "The source language, where the files do not say (default: en).")
  private @Nullable String from;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "That of .properties, .strings and other files that state none (default: UTF-8).")
  private @Nullable String encoding;

  /** Finds the project, and warns of the files that look like messages but are passed over. */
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
    return found;
  }
}
