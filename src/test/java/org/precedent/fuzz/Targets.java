package org.precedent.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.precedent.formats.AlignedFiles;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.Samples;
import org.precedent.formats.files.FileFormats;
import org.precedent.formats.files.PairReader;
import org.precedent.formats.markup.HtmlText;
import org.precedent.formats.terms.TermReader;
import org.precedent.formats.units.FileFormat;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.project.ProjectFile;
import org.precedent.project.Workspace;
import org.precedent.syntax.PennTrees;
import org.precedent.text.Language;

/**
 * Every parser as a function of bytes. It says whether the input was accepted, and throws only if
 * the parser is at fault. An input that stands for several files has lines of "===" between them.
 */
final class Targets {
  /** Russian has the most plural forms to go wrong. */
  static final ReadOptions OPTIONS = ReadOptions.of(Language.ENGLISH, Language.of("ru"));

  private static final List<String> WORKBOOK_PARTS =
      List.of(
          "xl/_rels/workbook.xml.rels",
          "xl/workbook.xml",
          "xl/s.xml",
          "xl/sharedStrings.xml",
          "[Content_Types].xml");

  private final Map<String, Predicate<byte[]>> all = new TreeMap<>();
  private final PairReader reader = new PairReader(OPTIONS, Progress.SILENT);
  private final Path folder;

  /** Readers that need a file get it in {@code folder}. */
  Targets(Path folder) {
    this.folder = folder;
    for (FileFormat format : FileFormats.ALL) {
      all.put(format.name(), new FormatTarget(format));
    }
    for (String extension : List.of("csv", "tsv", "jsonl", "tmx", "mo")) {
      all.put(extension, input -> read("fuzz." + extension, input, reader::read));
    }
    TermReader terms = new TermReader(Samples.OPTIONS, Progress.SILENT);
    all.put("wordfast", input -> read("fuzz.txt", input, reader::read));
    all.put("cedict", input -> read("fuzz.u8", input, terms::readDictionary));
    all.put("xlsx", input -> read("fuzz.xlsx", workbook(input), reader::read));
    all.put("aligned", this::aligned);
    all.put("ledger", input -> beside(".precedent-ledger", input));
    all.put("record", input -> beside(".precedent/ru.jsonl", input));
    all.put("penn", Targets::tree);
    all.put("html-text", Targets::htmlText);
    all.put("messages", new MessageTarget());
  }

  Set<String> names() {
    return all.keySet();
  }

  List<Predicate<byte[]>> named(String... names) {
    return Stream.of(names)
        .map(name -> Objects.requireNonNull(all.get(name), "no target is named " + name))
        .toList();
  }

  /** The files that an input stands for; at least one. */
  static List<byte[]> parts(byte[] input) {
    return Stream.of(new String(input, ISO_8859_1).split("(?<=\n)===\n", -1))
        .map(part -> part.getBytes(ISO_8859_1))
        .toList();
  }

  /** A refusal is right only if it names the file. */
  static boolean accepts(Runnable reading) {
    try {
      reading.run();
      return true;
    } catch (PrecedentException e) {
      if (!String.valueOf(e.getMessage()).contains("fuzz.")) {
        throw new AssertionError("the error does not name the file", e);
      }
      return false;
    }
  }

  private boolean read(String name, byte[] content, Consumer<Path> reading) {
    Path file = Samples.write(folder, name, content);
    return accepts(() -> reading.accept(file));
  }

  /** Opens a translated file whose record or ledger is the input. */
  private boolean beside(String name, byte[] input) {
    Workspace work = new Workspace(folder.resolve("fuzz." + name.length()));
    Path source = work.write("en.json", "{\"a\": \"Open\"}");
    Path russian = work.write("ru.json", "{\"a\": \"Открыть\"}");
    work.write(name, "");
    Samples.write(work.root, name, input);
    return accepts(() -> ProjectFile.of(source, russian, OPTIONS).open(Progress.SILENT));
  }

  private boolean aligned(byte[] input) {
    List<byte[]> parts = parts(input);
    Path[] files = new Path[Math.max(5, parts.size())];
    for (int index = 0; index < Math.min(5, Math.max(2, parts.size())); index++) {
      files[index] = Samples.write(folder, "fuzz." + index, parts.get(index % parts.size()));
    }
    return accepts(
        () -> reader.read(new AlignedFiles(files[0], files[1], files[3], files[4], files[2])));
  }

  /** Packs the parts, since random changes to an archive would seldom get past its checksums. */
  private static byte[] workbook(byte[] input) {
    List<byte[]> parts = parts(input);
    if (parts.size() == 1) {
      return input;
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(packed)) {
      zip.setLevel(0);
      for (int index = 0; index < Math.min(parts.size(), WORKBOOK_PARTS.size()); index++) {
        zip.putNextEntry(new ZipEntry(WORKBOOK_PARTS.get(index)));
        zip.write(parts.get(index));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  /** Its caller adds the file and line to an error. */
  private static boolean tree(byte[] input) {
    try {
      PennTrees.read(new String(input, UTF_8), Language.ENGLISH);
      return true;
    } catch (PrecedentException e) {
      return false;
    }
  }

  private static boolean htmlText(byte[] input) {
    return !HtmlText.translate(new String(input, UTF_8), text -> List.of("я " + text, "<"))
        .isEmpty();
  }
}
