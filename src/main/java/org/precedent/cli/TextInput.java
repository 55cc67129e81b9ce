package org.precedent.cli;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.precedent.formats.TextOptions;
import org.precedent.formats.bytes.LineReader;
import org.precedent.formats.bytes.TextFiles;
import org.precedent.io.PrecedentException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The option and the checks for reading files of one sentence a line. */
final class TextInput {
  /** The file name that stands for standard input. */
  static final Path STANDARD = Path.of("-");

  /** The lines of a file, with its name for messages. */
  record Lines(String name, List<String> lines) {
    /** The lines that have a partner in the other file. Only empty ones may be left over. */
    Lines alignedWith(Lines other) {
      if (!TextFiles.areAligned(lines, other.lines)) {
        throw new PrecedentException(
            "%s has %s lines but %s has %s; they must match line by line"
                .formatted(name, lines.size(), other.name, other.lines.size()));
      }
      return new Lines(name, lines.subList(0, Math.min(lines.size(), other.lines.size())));
    }
  }

  /** A text, and for each of its lines that line in each of the reference files. */
  record Referenced(Lines text, List<List<String>> references) {}

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = Subcommand.COMMON - 1,
      description = "The encoding of files that do not state theirs (default: UTF-8).")
  @Nullable String encoding;

  TextOptions options() {
    return TextOptions.of(encoding);
  }

  LineReader open(Path file) {
    InputStream in = ((Subcommand) command.userObject()).console().in();
    return file.equals(STANDARD)
        ? TextFiles.open(in, name(file), options())
        : TextFiles.open(file, options());
  }

  Lines read(Path file) {
    try (LineReader reader = open(file)) {
      return new Lines(name(file), reader.readAll());
    }
  }

  Referenced withReferences(Lines whole, List<Path> files) {
    List<Lines> references = files.stream().map(file -> read(file)).toList();
    Lines text =
        references.stream()
            .sorted(Comparator.comparingInt(file -> file.lines().size()))
            .reduce(whole, Lines::alignedWith);
    if (text.lines().isEmpty()) {
      throw new PrecedentException(text.name() + " is empty; give it one sentence a line");
    }
    return new Referenced(
        text,
        IntStream.range(0, text.lines().size())
            .mapToObj(line -> references.stream().map(file -> file.lines().get(line)).toList())
            .toList());
  }

  private static String name(Path file) {
    return file.equals(STANDARD) ? "standard input" : file.toString();
  }
}
