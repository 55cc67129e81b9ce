package org.precedent.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.precedent.ExampleBase;
import org.precedent.draft.DraftOptions;
import org.precedent.draft.Drafter;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.bytes.LineReader;
import org.precedent.formats.files.FileFormats;
import org.precedent.formats.record.Standing;
import org.precedent.formats.units.FileFormat;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.project.Pretranslator;
import org.precedent.project.ProjectFile;
import org.precedent.project.ProjectSettings;
import org.precedent.project.TranslationFile;
import org.precedent.project.layout.Bundles;
import org.precedent.text.Language;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "translate", description = "Translate text, or pre-translate a file.")
final class TranslateCommand extends StoreCommand {
  static final int MAX_NBEST = 10_000;

  @Parameters(
      paramLabel = "TEXT",
      description = "Sentences, one to an argument (default: the lines of standard input).")
  private List<String> texts = List.of();

  @Option(
      names = {"-i", "--input"},
      paramLabel = "FILE",
      description = "A file of messages, a document, or text with a sentence a line.")
  private Path inputFile = TextInput.STANDARD;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Where to write (default: standard output).")
  private Path outputFile = TextInput.STANDARD;

  @Mixin private OutputFile output;

  @Mixin private EngineOptions engine;

  @Option(
      names = "--nbest",
      paramLabel = "N",
      converter = PositiveInteger.class,
      description = "Give up to N translations of each line, separated by tabs.")
  private int nbest;

  @Option(
      names = "--explain",
      description = "Show the matched forest, the examples and the features.")
  private boolean explain;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "The input's format (default: by its name); text reads any file as lines.")
  private @Nullable String format;

  @Option(
      names = "--context",
      paramLabel = "TEXT",
      description = "Prefer translations with this context, such as a msgctxt.")
  private String context = "";

  @Mixin private DraftFlags drafting;

  @Mixin private TextInput input;

  @Override
  void run(Progress progress) {
    DraftOptions options = drafting.options(this).withContext(context);
    ModelSummary.after(options, progress, () -> translate(options, progress));
  }

  private void translate(DraftOptions options, Progress progress) {
    require(texts.isEmpty() || inputFile.equals(TextInput.STANDARD), "give either TEXT or -i FILE");
    require(nbest <= MAX_NBEST, "--nbest is at most " + MAX_NBEST);
    boolean plain = nbest == 0 && !explain;
    require(plain || options.ask().isEmpty(), "--ask takes no --nbest or --explain");
    require(
        plain || options.model().isEmpty(),
        "--nbest and --explain show the examples' translations; add --llm off");
    texts.forEach(text -> hintAtFile(text, progress));
    Optional<FileFormat> found = format();
    if (found.isPresent()) {
      require(plain, "a file of messages takes no --nbest or --explain, unless --format is text");
      require(!json || toFile(), "--json reports on a file of messages only with -o");
      translateFile(found.get(), options, progress);
      return;
    }
    require(
        format != null || !isBilingual(outputFile), "-o names a file of messages, so -i must too");
    if (toFile()) {
      OutputFile.check(outputFile, List.of(inputFile));
    }
    translateLines(open(progress), options, progress);
  }

  private boolean toFile() {
    return !outputFile.equals(TextInput.STANDARD);
  }

  private static boolean isBilingual(Path file) {
    return FileFormats.ofName(file.toString())
        .filter(format -> format.kind() == FileFormat.Kind.BILINGUAL)
        .isPresent();
  }

  /** A text may well be a file's name, as in a file dialogue, so it is still translated. */
  private static void hintAtFile(String text, Progress progress) {
    try {
      if (text.contains(".")
          && (Files.isRegularFile(Path.of(text))
              || (!text.contains(" ") && isBilingual(Path.of(text))))) {
        progress.note(
            "hint: this translates the name %s; to translate the file, give -i %s"
                .formatted(text, text));
      }
    } catch (InvalidPathException notAName) {
      // It is only text.
    }
  }

  /** The input's format, or none for lines of text. */
  private Optional<FileFormat> format() {
    if (format != null && format.equalsIgnoreCase("text")) {
      return Optional.empty();
    }
    if (format != null) {
      require(!inputFile.equals(TextInput.STANDARD), "--format " + format + " needs -i FILE");
      try {
        return Optional.of(FileFormats.named(format));
      } catch (PrecedentException e) {
        throw wrongUsage(String.valueOf(e.getMessage()));
      }
    }
    Optional<FileFormat> claimed = FileFormats.ofName(inputFile.toString());
    if (claimed.isEmpty() || !Files.isRegularFile(inputFile)) {
      return claimed;
    }
    Optional<FileFormat> recognised = FileFormats.of(FileContent.read(inputFile));
    if (recognised.isEmpty()) {
      throw new PrecedentException(
          inputFile
              + " is not a known kind of message file; name its format with --format, or read it as lines with --format text");
    }
    return recognised;
  }

  private void translateFile(FileFormat kind, DraftOptions options, Progress progress) {
    if (toFile()) {
      boolean inPlace = kind.kind() == FileFormat.Kind.BILINGUAL;
      OutputFile.check(outputFile, inPlace ? List.of() : List.of(inputFile));
    }
    ExampleBase base = open(progress);
    TranslationFile file =
        open(
            ProjectFile.of(
                kind, inputFile, outputFile, base.readOptions().withEncoding(input.encoding)),
            progress);
    Pretranslator drafter =
        new Pretranslator(
            drafter(base, options, file.file().context().settings(), progress), progress);
    Pretranslator.Outcome outcome = toFile() ? drafter.fill(file) : drafter.fill(file, this::print);
    long fuzzy = file.entries().stream().filter(it -> it.standing() == Standing.FUZZY).count();
    long stale = file.entries().stream().filter(it -> it.standing() == Standing.STALE).count();
    if (json) {
      ObjectNode report = ((ObjectNode) toJson(outcome)).put("fuzzy", fuzzy).put("stale", stale);
      options.model().ifPresent(model -> report.set("llm", ModelSummary.json(model)));
      println(report);
    } else {
      progress.note(
          "Filled %s for review%s, and left %s untranslated."
              .formatted(
                  Display.count(outcome.filled(), "unit"),
                  outcome.outside() > 0 ? " (" + outcome.outside() + " from outside)" : "",
                  outcome.left()));
      if (outcome.waiting() > 0) {
        progress.note(
            Display.count(outcome.waiting(), "draft")
                + " would replace a person's text, and went into .precedent/ instead; `precedent review` shows both.");
      }
      if (fuzzy + stale > 0 && !options.redraft()) {
        progress.note(
            "%s fuzzy and %s stale stay as they are; --redraft drafts them again."
                .formatted(fuzzy, stale));
      }
    }
    if (drafter.failures() > 0) {
      throw new PrecedentException(Failures.summary(drafter.failures()));
    }
  }

  /** Even with --force a file of messages is merged, unless that cannot be done. */
  private TranslationFile open(ProjectFile file, Progress progress) {
    if (toFile()) {
      checkOutputFits(file);
    }
    if (!toFile() || (output.force && file.format().kind() == FileFormat.Kind.DOCUMENT)) {
      return file.replaced().open(progress);
    }
    try {
      return file.open(progress);
    } catch (PrecedentException unfit) {
      if (!output.force) {
        throw unfit;
      }
      return file.replaced().open(progress);
    }
  }

  /** A keyed file need not state its language, and a lenient format would read any text. */
  private void checkOutputFits(ProjectFile file) {
    Optional<Language> other =
        Bundles.languageOfTranslation(inputFile, outputFile, file.context().settings().codes())
            .filter(named -> !named.code().equals(file.target().code()));
    if (other.isPresent() && file.format().kind() == FileFormat.Kind.KEYED) {
      throw new PrecedentException(
          "%s is named for %s, but the store translates into %s; name another output or store"
              .formatted(outputFile, other.get(), file.target()));
    }
    boolean sameKind =
        FileFormats.ofName(outputFile.toString()).equals(FileFormats.ofName(inputFile.toString()));
    if (!sameKind
        && format == null
        && !output.force
        && file.format().kind() != FileFormat.Kind.DOCUMENT
        && Files.isRegularFile(outputFile)
        && outputFile.toFile().length() > 0) {
      throw new PrecedentException(
          "%s is there and is not named as a file of %s; name another output, or give --force"
              .formatted(outputFile, file.format().name()));
    }
  }

  private Drafter drafter(
      ExampleBase base, DraftOptions options, ProjectSettings project, Progress progress) {
    return new Drafter(
        base,
        engine.translator(base),
        options,
        project.guidance(base.target()),
        settings(progress));
  }

  private void translateLines(ExampleBase base, DraftOptions options, Progress progress) {
    // A model is asked line by line, and the lines are counted here.
    Progress ofDrafter = options.model().isPresent() ? progress.withoutStages() : progress;
    Drafter drafter = drafter(base, options, ProjectSettings.around(Path.of("")), ofDrafter);
    double threshold = options.ask().isEmpty() ? options.minConfidence() : 0;
    TranslationPrinter printer = new TranslationPrinter(json, explain, nbest > 0, threshold);
    Failures failures = new Failures(progress);
    LineTranslation work = new LineTranslation(drafter, printer, nbest, failures, progress);
    List<String> written = new ArrayList<>();
    Consumer<String> sink = toFile() ? written::add : this::println;
    if (!options.ask().isEmpty()) {
      work.askCommand(lines(progress), sink);
    } else {
      work.stream(
          lines(progress),
          options.model().map(model -> model.client().pace().requests()).orElse(threads),
          toFile() ? sink.andThen(unused -> progress.advance(1)) : sink,
          console()::stopIfCancelled);
    }
    if (toFile()) {
      output.writeLines(outputFile, written);
    }
    failures.throwIfAny();
  }

  /** A file is read whole first, so that a fault in it is found before any work is done. */
  private Consumer<Consumer<String>> lines(Progress progress) {
    if (!texts.isEmpty()) {
      return texts.stream().flatMap(text -> Stream.of(text.split("\r?\n", -1))).toList()::forEach;
    }
    if (!inputFile.equals(TextInput.STANDARD) && Files.isRegularFile(inputFile)) {
      List<String> lines = input.read(inputFile).lines();
      progress.stage("Translating", lines.size());
      return lines::forEach;
    }
    if (inputFile.equals(TextInput.STANDARD) && console().isInteractive()) {
      progress.note("Type a sentence a line. Ctrl-D ends.");
    }
    return feed -> {
      try (LineReader reader = input.open(inputFile)) {
        for (String line = reader.readLine(); line != null; line = reader.readLine()) {
          feed.accept(line);
        }
      }
    };
  }
}
