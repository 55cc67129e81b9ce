package org.precedent.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.precedent.draft.Guidance;
import org.precedent.formats.FileNames;
import org.precedent.formats.Position;
import org.precedent.formats.record.Records;
import org.precedent.io.EnclosingFolders;
import org.precedent.text.Language;

/**
 * What a project's {@code precedent.toml} says. A repository is not trusted, so nothing here names
 * a command, an address, a secret or a path outside the project.
 *
 * @param root the folder of the file; without one, the folder from which it was looked for
 * @param encoding that of the files whose format has none of its own, or null for UTF-8
 * @param writeDrafts whether drafts also go into files that cannot mark them
 * @param exclude patterns of paths from the root that are no part of the project
 * @param locked patterns of keys that are never drafted
 * @param keep names that stay as they are in every language
 * @param glossary a table with a column for each language; the file need not exist yet
 * @param styles a language model's instructions for single languages, in place of {@code style}
 * @param codes the languages that the project's own codes stand for
 * @param lintIgnore the names of the checks that {@code lint} leaves out, each with its place
 */
public record ProjectSettings(
    Path root,
    Language from,
    @Nullable String encoding,
    boolean writeDrafts,
    boolean phrasebook,
    List<Pattern> exclude,
    List<Pattern> locked,
    List<String> keep,
    Optional<Path> glossary,
    List<Path> backgrounds,
    String style,
    Map<Language, String> styles,
    Map<String, Language> codes,
    Map<String, Position> lintIgnore) {
  public static final String FILE_NAME = Records.SETTINGS;

  /** The formats that neither state an encoding nor prescribe one. A project may mix them in. */
  private static final Set<String> UNDECLARED = Set.of("properties", "strings", "php", "po", "pot");

  /** The settings of the nearest {@code precedent.toml} from a folder upward, or the defaults. */
  public static ProjectSettings around(Path folder) {
    return EnclosingFolders.holding(FILE_NAME, folder)
        .map(SettingsReader::read)
        .orElseGet(() -> defaults(folder));
  }

  /** The settings of a project that has no {@code precedent.toml}. */
  public static ProjectSettings defaults(Path root) {
    return new ProjectSettings(
        root.toAbsolutePath().normalize(),
        Language.ENGLISH,
        null,
        false,
        true,
        List.of(),
        List.of(),
        List.of(),
        Optional.empty(),
        List.of(),
        "",
        Map.of(),
        Map.of(),
        Map.of());
  }

  public ProjectSettings withFrom(Language source) {
    return with(source, encoding);
  }

  /** The same settings with another source language and encoding. */
  public ProjectSettings with(Language source, @Nullable String charset) {
    return new ProjectSettings(
        root,
        source,
        charset,
        writeDrafts,
        phrasebook,
        exclude,
        locked,
        keep,
        glossary,
        backgrounds,
        style,
        styles,
        codes,
        lintIgnore);
  }

  /** The encoding to assume for a file that states none, or null for UTF-8. */
  @Nullable String encodingOf(Path file) {
    return UNDECLARED.contains(FileNames.extension(file.toString())) ? encoding : null;
  }

  /** Whether a file, or a folder that holds it, is excluded. */
  public boolean excludes(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    if (exclude.isEmpty() || !absolute.startsWith(root)) {
      return false;
    }
    for (Path path = root.relativize(absolute); path != null; path = path.getParent()) {
      if (matchesAny(exclude, path.toString().replace(root.getFileSystem().getSeparator(), "/"))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the message of a key is never drafted. */
  public boolean locks(String key) {
    return matchesAny(locked, key);
  }

  /** What they ask of every draft in a language. */
  public Guidance guidance(Language target) {
    String general = styles.getOrDefault(new Language(target.code()), style);
    return new Guidance(keep, styles.getOrDefault(target, general));
  }

  private static boolean matchesAny(List<Pattern> patterns, String text) {
    return patterns.stream().anyMatch(pattern -> pattern.matcher(text).matches());
  }
}
