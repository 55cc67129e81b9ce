package org.precedent.formats.record;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.precedent.formats.TextOptions;
import org.precedent.formats.bytes.TextFiles;
import org.precedent.io.AtomicFiles;
import org.precedent.io.EnclosingFolders;
import org.precedent.io.FileLocks;
import org.precedent.io.FileStamps;
import org.precedent.io.PrecedentException;
import org.precedent.text.Language;

/**
 * Finds, reads and writes the record of a project. Each of its files is read once, and again when
 * it has changed on disk. Safe for any number of threads.
 */
public final class Records {
  public static final String FOLDER = ".precedent";
  public static final String SETTINGS = "precedent.toml";

  /** Has git keep the lines of both sides of a merge, and never report a conflict. */
  private static final String ATTRIBUTES = "* merge=union\n";

  /** How many languages' records, and how many ledgers, are kept in memory. */
  private static final int KEPT = 12;

  private final Path usualRoot;
  private final Cache<String, LanguageRecord> records = cache();
  private final Cache<String, Ledger> ledgers = cache();

  /**
   * @param usualRoot where a record is started for files that have no precedent.toml and no
   *     repository around them
   */
  public Records(Path usualRoot) {
    this.usualRoot = usualRoot.toAbsolutePath().normalize();
  }

  private static <T> Cache<String, T> cache() {
    return Caffeine.newBuilder().executor(Runnable::run).maximumSize(KEPT).build();
  }

  /**
   * The folder whose record serves a file or a folder. A record that exists comes first, so that a
   * new precedent.toml or repository cannot hide the drafts that it knows.
   */
  public Path rootOf(Path place) {
    Path folder = Files.isDirectory(place) ? place : place.toAbsolutePath().resolveSibling("");
    return Stream.of(FOLDER, SETTINGS, EnclosingFolders.GIT)
        .flatMap(name -> EnclosingFolders.holding(name, folder).stream())
        .findFirst()
        .orElse(usualRoot);
  }

  /**
   * A language's record as it is now. Drafts are recorded before they are written, so read the
   * translated file first and its record after it.
   */
  public LanguageRecord read(Path root, Language language) {
    Path file = fileOf(root, language);
    return cached(
        records,
        file,
        path ->
            new LanguageRecord(
                root, RecordFormat.parse(path.toString(), linesOf(path), general(language))));
  }

  /**
   * Reads another file of the record, which need not exist. It has one JSON object a line.
   *
   * @param reader throws an {@link IllegalArgumentException} for fields that it cannot use
   */
  public static <T> List<T> readObjects(Path file, Function<Map<String, String>, T> reader) {
    return RecordFormat.objects(file.toString(), linesOf(file), reader);
  }

  /** Replaces a language's record. Call it within {@link #changing}. */
  public void write(Path root, Language language, Collection<RecordLine> lines) {
    AtomicFiles.write(
        fileOf(root, language), out -> RecordFormat.write(lines, general(language), out));
  }

  /** Makes the record's folder if it is missing, and runs a change while no other process can. */
  public static void changing(Path root, Runnable change) {
    requireNoLink(root.resolve(FOLDER));
    Path attributes = root.resolve(FOLDER).resolve(".gitattributes");
    requireNoLink(attributes);
    FileLocks.holding(attributes, ATTRIBUTES, change);
  }

  /** Drops the lines about files under a folder that have been moved or deleted. */
  public void forgetMissingFiles(Path folder, Language language) {
    Path root = rootOf(folder);
    LanguageRecord before = read(root, language);
    if (before.withoutMissingFiles(folder).size() < before.lines().size()) {
      changing(root, () -> write(root, language, read(root, language).withoutMissingFiles(folder)));
    }
  }

  /** The ledger that an earlier release kept about a translated file, if one is still there. */
  Optional<Ledger> ledgerOf(Path translated) {
    List<Ledger> around =
        Ledger.around(translated)
            .map(file -> cached(ledgers, file, path -> new Ledger(path, linesOf(path))))
            .toList();
    return around.stream()
        .filter(ledger -> ledger.names(translated))
        .findFirst()
        .or(() -> around.stream().findFirst());
  }

  private static <T> T cached(Cache<String, T> cache, Path file, Function<Path, T> reader) {
    return cache.get(file + " " + FileStamps.of(file), unused -> reader.apply(file));
  }

  private static List<String> linesOf(Path file) {
    requireNoLink(file);
    return file.toFile().length() == 0 ? List.of() : TextFiles.readLines(file, TextOptions.DEFAULT);
  }

  /** A link in a repository could have another file read or replaced. */
  private static void requireNoLink(Path file) {
    if (Files.isSymbolicLink(file)) {
      throw new PrecedentException(file + " is a link; put the file or folder itself there");
    }
  }

  /** The record's file for a language. It need not exist. */
  public static Path fileOf(Path root, Language language) {
    return root.resolve(FOLDER).resolve(language.code().replaceAll("\\W", "_") + ".jsonl");
  }

  private static Language general(Language language) {
    return new Language(language.code());
  }
}
