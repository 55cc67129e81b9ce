package org.precedent.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.precedent.ExampleBase;
import org.precedent.formats.ReadOptions;
import org.precedent.importing.ImportReport;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.text.Language;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Add translations, a dictionary or a glossary to a store.")
final class ImportCommand extends StoreCommand {
  @Parameters(
      paramLabel = "FILE",
      description =
          "TMX, PO, MO, XLIFF, CSV, TSV, XLSX or JSON Lines files, gzipped or not, or folders of them.")
  private List<Path> paths = List.of();

  @Option(names = "--from", paramLabel = "TAG", description = "The source language of a new store.")
  private @Nullable String from;

  @Option(names = "--to", paramLabel = "TAG", description = "The target language of a new store.")
  private @Nullable String to;

  @ArgGroup(exclusive = false)
  private @Nullable AlignedFileOptions aligned;

  @Option(
      names = "--background",
      description = "The pairs are other people's, to borrow words and grammar from.")
  private boolean background;

  @Option(
      names = "--phrasebook",
      description = "Precedent's own interface strings, to borrow words and grammar from.")
  private boolean phrasebook;

  @Option(
      names = "--background-limit",
      paramLabel = "N",
      converter = PositiveInteger.class,
      description =
          "Of a larger background, keep the N most useful pairs (default: "
              + ExampleBase.BACKGROUND_LIMIT
              + ").")
  private @Nullable Integer backgroundLimit;

  @Option(
      names = "--dictionary",
      paramLabel = "FILE",
      description = "CC-CEDICT or word pairs, for words that the examples lack.")
  private @Nullable Path dictionary;

  @Option(
      names = "--glossary",
      paramLabel = "FILE",
      description = "Terms that are always used, or never translated.")
  private @Nullable Path glossary;

  @Option(
      names = "--monolingual",
      paramLabel = "FILE",
      description = "Target text for the language model.")
  private @Nullable Path monolingual;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      description =
          "What separates a table's cells: tab, comma, semicolon or a character (default: detected).")
  private @Nullable String delimiter;

  @Option(
      names = "--columns",
      paramLabel = "SRC,TGT",
      description = "A table's two columns, by number or heading (default: detected).")
  private @Nullable String columns;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether a table's first row names its columns (default: detected).")
  private @Nullable Boolean header;

  @Mixin private TextInput input;

  @Override
  void run(Progress progress) {
    long kinds =
        Stream.of(aligned, dictionary, glossary, monolingual).filter(Objects::nonNull).count();
    require(
        kinds + (paths.isEmpty() ? 0 : 1) + (phrasebook ? 1 : 0) == 1,
        "import one thing at a time: files, --source with --target, --phrasebook, --dictionary, --glossary or --monolingual");
    require(
        !background || aligned != null || !paths.isEmpty(),
        "--background goes with files, or with --source and --target");
    require(background || backgroundLimit == null, "--background-limit goes with --background");
    ExampleBase base = openOrCreate(progress);
    ReadOptions options =
        base.readOptions()
            .withEncoding(input.encoding)
            .withDelimiter(delimiter)
            .withColumns(columns)
            .withHeader(header);
    if (phrasebook) {
      report(base, base.importPhrasebook(), "phrasebook pair");
    } else if (dictionary != null) {
      report(base, base.importDictionary(dictionary, options), "dictionary term");
    } else if (glossary != null) {
      report(base, base.importGlossary(glossary, options), "glossary term");
    } else if (monolingual != null) {
      report(base, base.importMonolingual(monolingual, options), "sentence");
    } else if (background) {
      int limit = Objects.requireNonNullElse(backgroundLimit, ExampleBase.BACKGROUND_LIMIT);
      report(
          base,
          aligned == null
              ? base.importBackground(paths, options, limit)
              : base.importBackground(aligned.files(), options, limit),
          "background pair");
    } else if (aligned != null) {
      report(base, base.importAligned(aligned.files(), options), "pair");
    } else {
      report(base, base.importFiles(paths, options), "pair");
    }
  }

  private ExampleBase openOrCreate(Progress progress) {
    if (from != null && to != null) {
      return ExampleBase.openOrCreate(
          folder(), Language.of(from), Language.of(to), settings(progress));
    }
    if (!ExampleBase.exists(folder())) {
      throw new PrecedentException(
          "there is no store in "
              + folder()
              + "; to make one, name its languages, as in --from en --to zh");
    }
    // Opened again by its languages, so that one that was given and differs is refused.
    ExampleBase base = open(progress);
    return ExampleBase.openOrCreate(
        folder(),
        from == null ? base.source() : Language.of(from),
        to == null ? base.target() : Language.of(to),
        settings(progress));
  }

  private void report(ExampleBase base, ImportReport report, String noun) {
    int examples = base.statistics().examples();
    int borrowed = base.statistics().backgroundExamples();
    int superseded = base.superseded(report.importId());
    if (json) {
      println(
          ((ObjectNode) toJson(report))
              .put("examples", examples)
              .put("backgroundExamples", borrowed)
              .put("superseded", superseded));
      return;
    }
    int repeats = report.entries() - report.added();
    println(
        "Imported %s as import %s%s."
            .formatted(
                Display.count(report.entries(), noun),
                report.importId(),
                repeats == 0 ? "" : ", counting " + Display.count(repeats, "repeat")));
    report
        .skipped()
        .forEach(
            (reason, count) ->
                println(String.format(Locale.ROOT, "Skipped %,d %s.", count, reason)));
    if (superseded > 0) {
      println("It superseded " + Display.count(superseded, "older translation") + ".");
    }
    String beside = borrowed == 0 ? "" : " and " + Display.count(borrowed, "background example");
    println("The store has " + Display.count(examples, "example") + beside + ".");
  }
}
