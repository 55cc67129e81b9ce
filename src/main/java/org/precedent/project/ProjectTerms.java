package org.precedent.project;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.precedent.formats.FileNames;
import org.precedent.formats.NoPairsException;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.TextPair;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.files.PairReader;
import org.precedent.formats.record.Records;
import org.precedent.formats.table.GlossaryTable;
import org.precedent.formats.terms.GlossaryTerm;
import org.precedent.io.AtomicFiles;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.text.Language;

/**
 * A project's glossary and the names under {@code keep}. Each call reads the files as they are now,
 * since the review page adds to them while it runs.
 */
public final class ProjectTerms {
  /** The glossary that is started, beside precedent.toml, for a project that names none. */
  private static final String USUAL_GLOSSARY = "glossary.tsv";

  private final Path folder;
  private final Records records;

  ProjectTerms(Path folder, Records records) {
    this.folder = folder;
    this.records = records;
  }

  /** The glossary's terms for a pair of languages. */
  public List<GlossaryTerm> glossary(Language source, Language target) {
    ProjectSettings settings = ProjectSettings.around(folder);
    ReadOptions options = ReadOptions.of(source, target);
    List<TextPair> pairs =
        settings
            .glossary()
            .filter(Files::exists)
            .map(file -> read(file, options, settings))
            .orElse(List.of());
    return pairs.stream()
        .map(pair -> new GlossaryTerm(pair.source().strip(), pair.target().strip(), pair.origin()))
        .toList();
  }

  private static List<TextPair> read(Path file, ReadOptions options, ProjectSettings settings) {
    if (isTable(file)) {
      return new GlossaryTable(FileContent.read(file), options, settings.codes()).terms();
    }
    try {
      return new PairReader(options, Progress.SILENT).read(file).entries();
    } catch (NoPairsException otherLanguages) {
      return List.of();
    }
  }

  private static boolean isTable(Path file) {
    return PairReader.isTextTable(file) || FileNames.extension(file.toString()).equals("csv");
  }

  /** The names that precedent.toml keeps in every language. */
  public List<String> names() {
    return ProjectSettings.around(folder).keep();
  }

  /**
   * Sets a term's translation into one language. The glossary, its column and its key in
   * precedent.toml are made if need be.
   *
   * @param translation an empty string takes the term back
   * @return the glossary's file
   */
  public Path add(Language source, Language target, String term, String translation) {
    String wanted = required(term);
    Path root = settingsRoot();
    Optional<Path> named = ProjectSettings.around(root).glossary();
    Path file = named.orElse(root.resolve(USUAL_GLOSSARY));
    if (!isTable(file) || file.toString().endsWith(".gz")) {
      throw new PrecedentException(
          "terms can be added only to a .tsv or .csv file; add this one to " + file + " yourself");
    }
    if (named.isEmpty() && Files.isSymbolicLink(file)) {
      throw new PrecedentException(file + " is a link; name the glossary in precedent.toml");
    }
    Records.changing(
        records.rootOf(folder),
        () -> {
          ProjectSettings settings = ProjectSettings.around(root);
          FileContent content =
              Files.exists(file)
                  ? FileContent.read(file)
                  : new FileContent(file.toString(), new byte[0]);
          byte[] changed =
              new GlossaryTable(content, ReadOptions.of(source, target), settings.codes())
                  .with(wanted, oneLine(translation));
          write(file, changed);
          if (settings.glossary().isEmpty()) {
            new SettingsWriter(root).set("glossary", USUAL_GLOSSARY);
          }
        });
    return file;
  }

  /**
   * Adds a name to {@code keep} in precedent.toml, which is made if need be.
   *
   * @return that file
   */
  public Path keep(String name) {
    String wanted = required(name);
    Path root = settingsRoot();
    Records.changing(
        records.rootOf(folder),
        () -> {
          if (!names().contains(wanted)) {
            new SettingsWriter(root).add("keep", wanted);
          }
        });
    return root.resolve(ProjectSettings.FILE_NAME);
  }

  /** The lines of precedent.toml that name a glossary and keep some names. */
  public List<String> settingsFor(Path glossary, List<String> names) {
    Path path = settingsRoot().relativize(glossary.toAbsolutePath().normalize());
    // The settings can name no file outside the project, so such a one has to be moved in.
    Path inside =
        path.startsWith("..") ? path.subpath(path.getNameCount() - 1, path.getNameCount()) : path;
    return List.of(
        "glossary = " + SettingsWriter.quoted(inside.toString().replace(File.separatorChar, '/')),
        "keep = " + names.stream().map(SettingsWriter::quoted).toList());
  }

  /** A new precedent.toml stands beside the record. */
  private Path settingsRoot() {
    Path root = ProjectSettings.around(folder).root();
    return Files.exists(root.resolve(ProjectSettings.FILE_NAME)) ? root : records.rootOf(folder);
  }

  private static void write(Path file, byte[] content) {
    try {
      Files.createDirectories(file.resolveSibling(""));
    } catch (IOException e) {
      throw new PrecedentException("cannot write " + file + ": " + e, e);
    }
    AtomicFiles.write(file, out -> out.write(content));
  }

  private static String required(String text) {
    if (oneLine(text).isEmpty()) {
      throw new PrecedentException("a term cannot be empty");
    }
    return oneLine(text);
  }

  private static String oneLine(String text) {
    return text.replaceAll("[\\s\\p{Cc}]+", " ").strip();
  }
}
