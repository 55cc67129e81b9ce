package org.precedent.project.layout;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.precedent.formats.FileNames;
import org.precedent.text.Language;

/** Finds, among the files that are in no bundle, those that look like messages all the same. */
final class Strays {
  /** Formats in which some programs keep their messages, and which are not read. */
  private static final Set<String> UNREAD =
      Set.of(
          "ini", "lang", "lng", "json5", "neon", "lua", "rc", "xtb", "dtd", "coffee", "rb", "py");

  /** A short code, or a longer name that starts with one, as en-pirate does. */
  private static final Pattern CODE = Pattern.compile("[A-Za-z]{2,3}(?:[-_@][-\\w@]{1,20})?");

  /** How many folders above a file may have the name that is not understood. */
  private static final int FOLDERS = 3;

  private final LanguageNames names;
  private final Language source;
  private final Set<Path> placed = new HashSet<>();
  private final Map<Path, Set<List<String>>> affixesByFolder = new HashMap<>();
  private final Set<Naming> namings = new HashSet<>();

  Strays(List<Bundle> bundles, LanguageNames names, Language source) {
    this.names = names;
    this.source = source;
    for (Bundle bundle : bundles) {
      List<Path> files = new ArrayList<>(List.of(bundle.model()));
      bundle.members().forEach(member -> files.add(member.file()));
      placed.addAll(files);
      files.stream()
          .flatMap(file -> names.in(file).stream())
          .map(Named::naming)
          .forEach(this::know);
    }
  }

  static boolean hasUnreadFormat(Path file) {
    return UNREAD.contains(FileNames.extension(file.toString()));
  }

  private void know(Naming naming) {
    namings.add(naming);
    affixesByFolder
        .computeIfAbsent(naming.folder(), folder -> new HashSet<>())
        .add(List.of(naming.prefix(), naming.suffix()));
  }

  List<PassedOver> among(List<Path> files, UnaryOperator<Path> shown) {
    return files.stream()
        .filter(file -> !placed.contains(file))
        .flatMap(file -> reason(file).map(why -> new PassedOver(shown.apply(file), why)).stream())
        .toList();
  }

  private Optional<String> reason(Path file) {
    List<Named> readings = names.in(file);
    if (readings.stream().anyMatch(one -> Bundle.isUsualFormOf(one.language(), source))) {
      return Optional.empty();
    }
    Optional<String> code =
        unknownCode(file)
            .filter(name -> readings.stream().noneMatch(one -> one.name().equals(name)));
    if (code.isPresent()) {
      return Optional.of(
          "'%s' is not known as a language; say which it is under [codes] in precedent.toml"
              .formatted(code.get()));
    }
    if (readings.stream()
        .noneMatch(one -> one.naming().speaksOfMessages() && !one.naming().isAndroid())) {
      return Optional.empty();
    }
    return Optional.of(
        hasUnreadFormat(file)
            ? "its format is not one that Precedent reads"
            : "no file of messages in %s is named like it".formatted(source));
  }

  /** What a path has where the files of a bundle have their language, if it is like a code. */
  private Optional<String> unknownCode(Path file) {
    Path step = file;
    for (int level = 0; level <= FOLDERS && step.getParent() != null; level++) {
      Path folder = step.getParent();
      String whole = String.valueOf(step.getFileName());
      for (List<String> affixes : affixesByFolder.getOrDefault(folder, Set.of())) {
        Naming naming =
            new Naming(folder, affixes.get(0), affixes.get(1), step.relativize(file).toString());
        // Android's folders also have qualifiers such as v21.
        if (namings.contains(naming) && !naming.isAndroid()) {
          Optional<String> gap = naming.gapIn(whole).filter(CODE.asMatchPredicate());
          if (gap.isPresent()) {
            return gap;
          }
        }
      }
      step = folder;
    }
    return Optional.empty();
  }
}
