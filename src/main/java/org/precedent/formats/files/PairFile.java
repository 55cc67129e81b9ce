package org.precedent.formats.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.precedent.formats.FileNames;
import org.precedent.formats.LanguageTags;
import org.precedent.formats.NoPairsException;
import org.precedent.formats.PairCollector;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.bytes.LineReader;
import org.precedent.formats.bytes.TextFiles;
import org.precedent.formats.gettext.MoParser;
import org.precedent.formats.table.DelimitedText;
import org.precedent.formats.table.JsonLines;
import org.precedent.formats.table.Table;
import org.precedent.formats.table.TableReader;
import org.precedent.formats.table.Wordfast;
import org.precedent.formats.table.Workbook;
import org.precedent.formats.units.FileFormat;
import org.precedent.formats.units.Lessons;
import org.precedent.formats.xml.TmxReader;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.text.Language;
import org.precedent.text.Lists;

/**
 * Reads one file of pairs with the reader that its name calls for.
 *
 * @param background whether the file is another team's, of which only those pairs are wanted that
 *     have the vocabulary of the options' regions
 * @param linesAtOnce how many lines of a table may be held in memory
 */
record PairFile(
    ReadOptions options,
    boolean glossary,
    boolean background,
    int linesAtOnce,
    Progress progress,
    PairCollector pairs) {
  static final String EXTENSIONS = ".tmx, .po, .mo, .xlf, .ts, .csv, .tsv, .xlsx or .jsonl";

  /** Files that are easily mistaken for importable ones, and would be misread as text tables. */
  private static final Set<String> UNREADABLE =
      Set.of("tbx", "xls", "ods", "doc", "docx", "pdf", "zip", "tar", "tgz", "bz2", "xz", "sdltm");

  private static final Pattern REGIONAL_NAME =
      Pattern.compile(
          "(?<![A-Za-z])[a-z]{2}(?:[-_][A-Z][a-z]{3})?[-_][A-Z]{2}(?=\\.[^/]*+$|(?:/LC_MESSAGES)?/[^/]++$)");

  /**
   * A file that was {@code found} in a folder is passed over if it only looks like one of pairs.
   */
  void read(Path file, boolean found) {
    String name = file.toString();
    Optional<MemoryFormat> format = MemoryFormat.ofName(name);
    if (background && !format.equals(Optional.of(MemoryFormat.TMX))) {
      requireWanted(name, languagesInName(file));
    }
    if (format.isEmpty() && FileFormats.ofName(name).isPresent()) {
      readUnits(FileContent.read(file), found);
      return;
    } else if (UNREADABLE.contains(FileNames.extension(name)) && Files.exists(file)) {
      throw unreadable(name);
    }
    switch (format.orElse(MemoryFormat.TSV)) {
      case TSV, CSV -> readLines(file, this::readText);
      case JSON_LINES -> readLines(file, this::readJsonLines);
      case XLSX -> readSheets(Workbook.read(file));
      case TMX -> new TmxReader(file, options, this::isUnwanted, progress, pairs).read();
      case MO -> MoParser.parse(file, options).pairs(options, pairs);
    }
  }

  private boolean isUnwanted(Language language) {
    return background
        && options.target().hasOtherVocabulary(language)
        && !language.equals(options.source());
  }

  private void requireWanted(String file, List<Language> stated) {
    if (Lists.any(stated, this::isUnwanted) && !stated.contains(options.target())) {
      throw NoPairsException.otherLanguages(file, Lists.map(stated, Language::tag), options);
    }
  }

  /** The language with a region that ends a file's name or names its folder, as in app-pt_BR.mo. */
  private static List<Language> languagesInName(Path file) {
    LanguageTags tags = new LanguageTags();
    return REGIONAL_NAME
        .matcher(file.toString().replace('\\', '/'))
        .results()
        .flatMap(found -> tags.parse(found.group()).stream())
        .toList();
  }

  private void readUnits(FileContent file, boolean found) {
    Optional<FileFormat> format = FileFormats.of(file);
    FileFormat.Kind kind = format.map(FileFormat::kind).orElse(FileFormat.Kind.DOCUMENT);
    if (kind == FileFormat.Kind.BILINGUAL) {
      if (background) {
        requireWanted(file.name(), format.orElseThrow().languages(file).targets());
      }
      PairCollector all =
          new PairCollector(
              format.orElseThrow().isExport(file)
                  ? pairs::add
                  : pair -> Lessons.teach(pair, options, pairs));
      format.orElseThrow().learn(file, options, progress, all);
      pairs.addAll(all.contents());
    } else if (!found && kind == FileFormat.Kind.KEYED) {
      throw new PrecedentException(
          file.name()
              + " is in one language; give the source's file and its translation with --source and"
              + " --target, or save the pairs as "
              + EXTENSIONS);
    } else if (!found) {
      throw unreadable(file.name());
    }
  }

  private void readLines(Path file, Consumer<LineReader> reader) {
    try (LineReader lines = TextFiles.open(file, options.text())) {
      reader.accept(lines);
    }
  }

  private void readText(LineReader lines) {
    if (Wordfast.isHeader(lines.peek())) {
      Wordfast.read(lines, options, pairs);
    } else {
      DelimitedText.read(lines, options, linesAtOnce, tables()::read);
    }
  }

  private void readJsonLines(LineReader lines) {
    JsonLines.read(lines, linesAtOnce, tables()::read);
  }

  /** It is an error only if no sheet has anything to give. */
  private void readSheets(List<Table> sheets) {
    long before = pairs.count();
    List<NoPairsException> refusals = new ArrayList<>();
    for (Table sheet : sheets) {
      try {
        tables().read(sheet);
      } catch (NoPairsException e) {
        refusals.add(e);
      }
    }
    if (!refusals.isEmpty() && pairs.count() == before) {
      throw refusals.get(0);
    }
    refusals.forEach(refusal -> progress.note("left out: " + refusal.getMessage()));
  }

  private TableReader tables() {
    return new TableReader(options, glossary, progress, pairs);
  }

  private static PrecedentException unreadable(String name) {
    return new PrecedentException(
        name + " is of a kind that is not read; save or rename it as " + EXTENSIONS);
  }
}
