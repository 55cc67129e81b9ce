package org.precedent.project.layout;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.files.FileFormats;
import org.precedent.formats.units.FileFormat;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.text.Language;
import org.precedent.text.Lists;

/**
 * The message files that a search has found.
 *
 * @param unplaced the files that were too broken to place
 * @param passedOver the files that look like messages but are in no bundle, unless excluded
 */
public record Bundles(List<Bundle> all, List<Unplaced> unplaced, List<PassedOver> passedOver) {
  /** In bytes. A file that only refers to another has a line or two, and perhaps a licence. */
  private static final int LARGEST_ALIAS = 1000;

  /**
   * Searches a folder and all below it.
   *
   * @param source the language of source files, where they do not state their own
   * @param shown turns an absolute path into the one that messages give
   */
  public static Bundles under(
      Path folder,
      Language source,
      LayoutRules rules,
      UnaryOperator<Path> shown,
      Progress progress) {
    Predicate<Path> wanted = file -> kind(file).isPresent() || Strays.hasUnreadFormat(file);
    List<Path> files = Walker.files(folder, wanted, rules.excluded(), progress);
    return of(files, source, new LanguageNames(rules.codes()), shown);
  }

  /** Searches only among the files that are named like this one, for its source or translations. */
  public static Bundles around(
      Path file, Language source, LayoutRules rules, UnaryOperator<Path> shown) {
    LanguageNames names = new LanguageNames(rules.codes());
    TreeSet<Path> files = new TreeSet<>(List.of(file));
    if (isKeyed(file)) {
      Stream.concat(
              names.in(file).stream().map(Named::naming), KeyedBundles.untranslated(file).stream())
          .forEach(naming -> files.addAll(naming.files()));
    }
    files.removeIf(other -> !other.equals(file) && rules.excluded().test(other));
    return of(List.copyOf(files), source, names, shown);
  }

  /** Whether a file, or any under a folder, is named as those of keyed formats are. */
  public static boolean mayBeKeyed(Path place) {
    Predicate<Path> keyed = Bundles::isKeyed;
    return !Walker.files(place, keyed, path -> false, Progress.SILENT).isEmpty();
  }

  /** The file that is named like a translated one, but for the source language, if it is there. */
  public static Optional<Path> inSourceLanguage(Path file, Language source) {
    LanguageNames names = new LanguageNames(Map.of());
    Path path = file.toAbsolutePath().normalize();
    return names.in(path).stream()
        .flatMap(
            named ->
                named.naming().files().stream()
                    .flatMap(other -> names.in(other).stream())
                    .filter(other -> other.naming().equals(named.naming())))
        .filter(other -> Bundle.isUsualFormOf(other.language(), source))
        .map(Named::path)
        .filter(other -> !other.equals(path))
        .min(Comparator.naturalOrder());
  }

  /** The language that a file's own name gives, as base-de.tsv.gz gives German. */
  public static Optional<Language> languageInName(Path file) {
    Path bare = file.resolveSibling(String.valueOf(file.getFileName()).replaceFirst("\\..*", ".x"));
    return new LanguageNames(Map.of())
        .in(bare.toAbsolutePath()).stream()
            .filter(named -> !named.naming().isOfFolders())
            .map(Named::language)
            .findFirst();
  }

  /** What the translation of a keyed file is called: the same, unless that names a language. */
  public static String nameOfTranslation(String sourceName, Language source, Language target) {
    LanguageNames names = new LanguageNames(Map.of());
    return names
        .inFileName(Path.of(""), sourceName)
        .filter(named -> named.language().matches(source))
        .map(Named::naming)
        .map(naming -> naming.prefix() + naming.spelling(List.of()).write(target) + naming.suffix())
        .orElse(sourceName);
  }

  /**
   * The language that a translated file's path names where it parts from its source's path.
   *
   * @param codes the project's own names for languages
   */
  public static Optional<Language> languageOfTranslation(
      Path source, Path translated, Map<String, Language> codes) {
    Path from = source.toAbsolutePath().normalize();
    LanguageNames names = new LanguageNames(codes);
    List<Named> shared = names.in(from);
    return names.in(translated.toAbsolutePath().normalize()).stream()
        .filter(named -> from.startsWith(named.naming().folder()))
        .filter(named -> shared.stream().noneMatch(it -> it.language().equals(named.language())))
        .map(Named::language)
        .findFirst();
  }

  /**
   * The folder that a translated file shares with its source and with the other languages. It is
   * the file's own folder, unless the two paths differ just in a folder that names a language.
   */
  public static Path home(Path source, Path translated) {
    Path from = source.toAbsolutePath().normalize();
    Path file = translated.toAbsolutePath().normalize();
    return new LanguageNames(Map.of())
        .in(file).stream()
            .filter(unused -> !from.equals(file))
            .map(Named::naming)
            .filter(naming -> naming.isOfFolders() && from.startsWith(naming.folder()))
            .filter(naming -> from.endsWith(naming.rest()))
            .filter(naming -> from.getNameCount() == file.getNameCount())
            .map(Naming::folder)
            .findFirst()
            .orElse(file.resolveSibling(""));
  }

  private static Bundles of(
      List<Path> files, Language source, LanguageNames names, UnaryOperator<Path> shown) {
    List<Path> keyed = new ArrayList<>();
    List<Unplaced> unplaced = new ArrayList<>();
    BilingualBundles bilingual = new BilingualBundles(source, names);
    List<Path> sound = new ArrayList<>(files);
    for (Path file : files.stream().filter(file -> kind(file).isPresent()).toList()) {
      if (isAlias(file)) {
        sound.remove(file);
        continue;
      }
      if (isKeyed(file)) {
        keyed.add(file);
        continue;
      }
      try {
        bilingual.add(file, FileContent.read(shown.apply(file)));
      } catch (PrecedentException e) {
        Optional<Language> named = names.in(file).stream().map(Named::language).findFirst();
        unplaced.add(new Unplaced(shown.apply(file), named, e));
        sound.remove(file);
      }
    }
    List<Bundle> all = new ArrayList<>(bilingual.find());
    all.addAll(new KeyedBundles(keyed, source, names).find());
    List<PassedOver> passedOver = new Strays(all, names, source).among(sound, shown);
    return new Bundles(List.copyOf(all), List.copyOf(unplaced), passedOver);
  }

  private static boolean isAlias(Path file) {
    if (file.toFile().length() > LARGEST_ALIAS || !Files.isReadable(file)) {
      return false;
    }
    FileContent content = FileContent.read(file);
    return Lists.any(
        FileFormats.ALL, format -> format.claims(content.name()) && format.isAlias(content));
  }

  /** TypeScript's modules have the extension of Qt's catalogues, so their content has to tell. */
  private static boolean isKeyed(Path file) {
    List<FileFormat> formats =
        Lists.filter(FileFormats.ALL, format -> format.claims(file.toString()));
    try {
      return formats.size() > 1
          ? !formats.get(0).recognises(FileContent.read(file))
          : kind(file).equals(Optional.of(FileFormat.Kind.KEYED));
    } catch (PrecedentException unreadable) {
      // Reading it as a catalogue will name the fault.
      return false;
    }
  }

  private static Optional<FileFormat.Kind> kind(Path file) {
    String name = String.valueOf(file.getFileName());
    return FileFormats.ofName(name)
        .map(FileFormat::kind)
        .filter(kind -> kind != FileFormat.Kind.DOCUMENT && !name.endsWith(".gz"));
  }
}
