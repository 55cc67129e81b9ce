package org.precedent.formats.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.precedent.formats.AlignedFiles;
import org.precedent.formats.Blanks;
import org.precedent.formats.NoPairsException;
import org.precedent.formats.PairCollector;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.Reading;
import org.precedent.formats.Scripts;
import org.precedent.formats.Skip;
import org.precedent.formats.TextPair;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.bytes.TextFiles;
import org.precedent.formats.record.MarkedFile;
import org.precedent.formats.record.Records;
import org.precedent.formats.table.AlignedReader;
import org.precedent.formats.units.FileFormat;
import org.precedent.formats.units.MessageFile;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;

/** Reads example pairs, and text for the language model, from users' files and folders. */
public final class PairReader {
  /** How many lines of a streamed table are held at once. The first part decides the layout. */
  private static final int STREAMED_LINES = 20_000;

  /** How many files a summary names. */
  private static final int NAMED = 3;

  private final ReadOptions options;
  private final boolean glossary;
  private final Progress progress;

  /** Warnings go to {@link Progress#note}. */
  public PairReader(ReadOptions options, Progress progress) {
    this(options, false, progress);
  }

  public PairReader(ReadOptions options, boolean glossary, Progress progress) {
    this.options = options;
    this.glossary = glossary;
    this.progress = progress;
  }

  /** Whether a file is named as a table, which need not say what languages it holds. */
  public static boolean isTable(Path file) {
    return MemoryFormat.ofName(file.toString())
        .filter(format -> format != MemoryFormat.TMX && format != MemoryFormat.MO)
        .isPresent();
  }

  /** Whether a file would be read as lines of text with tabs between the cells. */
  public static boolean isTextTable(Path file) {
    String name = file.toString();
    return !Files.isDirectory(file)
        && MemoryFormat.ofName(name).orElse(MemoryFormat.TSV) == MemoryFormat.TSV
        && FileFormats.ofName(name).isEmpty();
  }

  /**
   * Reads a file, in the format that its extension gives, or every such file under a folder. A file
   * with an unknown extension is read as a text table.
   */
  public Reading<TextPair> read(Path path) {
    PairCollector pairs = new PairCollector();
    read(path, false, Integer.MAX_VALUE, pairs);
    return pairs.contents();
  }

  /**
   * Reads the same, but hands on each pair as it comes, so that the input may be of any size.
   *
   * @param lenient whether it is a background. A broken file in a folder is then only named, and
   *     what has another region's vocabulary is left out
   * @return how many entries were left out, by reason
   */
  public Map<Skip, Integer> stream(Path path, boolean lenient, Consumer<TextPair> sink) {
    PairCollector pairs = new PairCollector(sink);
    read(path, lenient, STREAMED_LINES, pairs);
    return pairs.contents().skipped();
  }

  /** Joins two files of a keyed format by their keys, and any others by their lines. */
  public Reading<TextPair> read(AlignedFiles files) {
    PairCollector pairs = new PairCollector();
    read(files, pairs);
    return pairs.contents();
  }

  /** Reads the same, but hands on each pair as it comes. */
  public Map<Skip, Integer> stream(AlignedFiles files, Consumer<TextPair> sink) {
    PairCollector pairs = new PairCollector(sink);
    read(files, pairs);
    return pairs.contents().skipped();
  }

  /** Joins two files by their lines, whatever their format. */
  public Reading<TextPair> readLines(AlignedFiles files) {
    PairCollector pairs = new PairCollector();
    new AlignedReader(options).read(files, pairs);
    return pairs.contents();
  }

  /** Reads text in the target language, one entry for each line that is not empty. */
  public Reading<String> readMonolingual(Path file) {
    List<String> lines = TextFiles.readLines(file, options.text());
    return new Reading<>(
        lines.stream().map(Blanks::strip).filter(line -> !line.isEmpty()).toList(), Map.of());
  }

  private void read(AlignedFiles files, PairCollector pairs) {
    boolean joinable =
        files.equals(new AlignedFiles(files.source(), files.target()))
            && FileFormats.ofName(files.source().toString()).isPresent();
    Optional<FileContent> source =
        joinable ? Optional.of(FileContent.read(files.source())) : Optional.empty();
    Optional<FileFormat> format =
        source.flatMap(FileFormats::of).filter(found -> found.kind() != FileFormat.Kind.DOCUMENT);
    if (format.isEmpty()) {
      new AlignedReader(options).read(files, pairs);
    } else if (format.get().kind() == FileFormat.Kind.BILINGUAL) {
      throw new PrecedentException(
          files.target() + " holds its own sources; import it without --source and --target");
    } else {
      FileContent target = FileContent.read(files.target());
      MessageFile file = format.get().open(source.orElseThrow(), target, options, progress);
      Records records = new Records(files.target().toAbsolutePath().resolveSibling(""));
      Reading<TextPair> joined = MarkedFile.of(files.target(), file, options, records).pairs();
      new Scripts(options.source(), options.target())
          .requireOrder(
              files,
              joined.entries().stream().map(TextPair::source).toList(),
              joined.entries().stream().map(TextPair::target).toList());
      pairs.addAll(joined);
    }
  }

  private void read(Path path, boolean lenient, int linesAtOnce, PairCollector pairs) {
    PairFile reader = new PairFile(options, glossary, lenient, linesAtOnce, progress, pairs);
    if (!Files.isDirectory(path)) {
      reader.read(path, false);
      return;
    }
    Consumer<PrecedentException> onFailure =
        failure -> {
          if (!lenient) {
            throw failure;
          }
          progress.note("passed over: " + failure.getMessage());
        };
    Folders folders = new Folders(options, onFailure);
    List<Path> files = folders.files(path);
    List<String> others = new ArrayList<>(folders.otherLanguages());
    if (files.isEmpty() && others.isEmpty()) {
      throw new PrecedentException(
          path
              + " holds no "
              + PairFile.EXTENSIONS
              + " file; name any other file itself, or use sync for a project's files");
    }
    List<NoPairsException> refusals = new ArrayList<>();
    for (Path file : files) {
      try {
        reader.read(file, true);
      } catch (NoPairsException e) {
        refusals.add(e);
        others.add(path.relativize(file).toString());
      } catch (PrecedentException e) {
        onFailure.accept(e);
      }
    }
    if (!refusals.isEmpty() && pairs.count() == 0) {
      throw refusals.get(0);
    } else if (!others.isEmpty() && pairs.count() == 0 && pairs.contents().skipped().isEmpty()) {
      throw NoPairsException.otherLanguages(path.toString(), others, options);
    } else if (lenient) {
      summarise(path, others);
    } else {
      refusals.forEach(refusal -> progress.note("left out: " + refusal.getMessage()));
      summarise(path, folders.otherLanguages());
    }
  }

  private void summarise(Path folder, List<String> others) {
    if (!others.isEmpty()) {
      progress.note(
          "left out of %s, as being for other languages or regions: %s%s"
              .formatted(
                  folder,
                  String.join(", ", others.subList(0, Math.min(NAMED, others.size()))),
                  others.size() > NAMED ? " and " + (others.size() - NAMED) + " more" : ""));
    }
  }
}
