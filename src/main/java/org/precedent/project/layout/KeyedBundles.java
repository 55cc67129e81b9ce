package org.precedent.project.layout;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.precedent.formats.FileNames;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.files.FileFormats;
import org.precedent.formats.keyed.KeyedFormats;
import org.precedent.formats.units.FileFormat;
import org.precedent.io.PrecedentException;
import org.precedent.text.Language;
import org.precedent.text.Lists;

/** Groups the files of formats that have one language a file, each group around its source. */
final class KeyedBundles {
  private record Group(Naming naming, Path source, List<Named> translations) {
    /** Whether no file has the sources, so that one of the translations has to give the keys. */
    boolean lacksSource() {
      return Lists.any(translations, one -> one.path().equals(source));
    }

    /** What the groups have in common whose files lie side by side in each language's folder. */
    List<Object> place() {
      return List.of(naming.folder(), extension(source));
    }
  }

  private final Set<Path> files;
  private final Language source;
  private final LanguageNames names;

  KeyedBundles(List<Path> files, Language source, LanguageNames names) {
    this.names = names;
    this.files = new LinkedHashSet<>(files);
    this.source = source;
  }

  List<Bundle> find() {
    List<Group> groups = groups();
    Map<List<Object>, Map<String, Language>> folders = new HashMap<>();
    for (Group group : groups) {
      if (group.naming.isOfFolders()) {
        Map<String, Language> found =
            folders.computeIfAbsent(group.place(), place -> new LinkedHashMap<>());
        group.translations.forEach(one -> found.put(one.name(), one.language()));
      }
    }
    List<Bundle> bundles = new ArrayList<>();
    for (Group group : groups) {
      List<Named> translations = withExpected(group, folders.getOrDefault(group.place(), Map.of()));
      List<Bundle.Member> members =
          translations.stream().map(one -> new Bundle.Member(one.path(), one.language())).toList();
      List<String> used = translations.stream().map(Named::name).toList();
      format(group)
          .map(
              format ->
                  new Bundle(
                      format,
                      group.source,
                      source,
                      members,
                      language -> Optional.of(names.path(group.naming, used, language))))
          .ifPresent(bundles::add);
    }
    return bundles;
  }

  /** A path that can be read in several ways goes to the largest group that has a source. */
  private List<Group> groups() {
    Map<Naming, List<Named>> readings = new LinkedHashMap<>();
    for (Path file : files) {
      for (Named named : names.in(file)) {
        readings.computeIfAbsent(named.naming(), naming -> new ArrayList<>()).add(named);
      }
    }
    for (Path file : files) {
      untranslated(file).ifPresent(naming -> readings.putIfAbsent(naming, List.of()));
    }
    List<Group> groups = new ArrayList<>();
    Set<Path> taken = new HashSet<>();
    List<Naming> largestFirst = new ArrayList<>(readings.keySet());
    largestFirst.sort(Comparator.comparing(n -> -readings.getOrDefault(n, List.of()).size()));
    for (Naming naming : largestFirst) {
      List<Named> named =
          readings.getOrDefault(naming, List.of()).stream()
              .filter(one -> !taken.contains(one.path()))
              .toList();
      Optional<Path> found = sourceOf(naming, named).filter(file -> !taken.contains(file));
      if (found.isPresent()) {
        Path file = found.get();
        taken.add(file);
        named.forEach(one -> taken.add(one.path()));
        groups.add(
            new Group(
                naming,
                file,
                named.stream()
                    .filter(one -> !one.path().equals(file))
                    .filter(one -> !Bundle.isUsualFormOf(one.language(), source))
                    .toList()));
      }
    }
    for (Naming naming : largestFirst) {
      List<Named> left =
          Lists.filter(
              readings.getOrDefault(naming, List.of()), one -> !taken.contains(one.path()));
      withSourceKeys(left)
          .ifPresent(
              file -> {
                left.forEach(one -> taken.add(one.path()));
                groups.add(new Group(naming, file, left));
              });
    }
    groups.sort(Comparator.comparing(Group::source));
    return groups;
  }

  /** The fullest of some translations that have no source file, if its keys are the sources. */
  private static Optional<Path> withSourceKeys(List<Named> translations) {
    FileFormat format = KeyedFormats.JSON_WITH_SOURCE_KEYS;
    return translations.stream()
        .filter(one -> one.naming().speaksOfMessages() || translations.size() > 1)
        .map(Named::path)
        .filter(file -> format.claims(file.toString()) && Files.isReadable(file))
        .max(Comparator.comparingLong(file -> file.toFile().length()))
        .filter(file -> format.recognises(FileContent.read(file)));
  }

  private Optional<Path> sourceOf(Naming naming, List<Named> named) {
    Optional<Path> unnamed = naming.unnamed().filter(files::contains).filter(f -> !isNamed(f));
    Optional<Path> own =
        Stream.of(
                named.stream().filter(one -> one.language().equals(source)),
                named.stream().filter(one -> Bundle.isUsualFormOf(one.language(), source)))
            .flatMap(stream -> stream)
            .map(Named::path)
            .findFirst();
    // Some Java projects keep messages.properties empty, and their texts in messages_en.properties.
    boolean unnamedFirst =
        naming.isAndroid() || (naming.prefersUnnamed() && size(unnamed) >= size(own));
    return (unnamedFirst ? unnamed.or(() -> own) : own.or(() -> unnamed))
        .or(
            () ->
                named.stream()
                    .filter(one -> one.language().matches(source))
                    .map(Named::path)
                    .findFirst())
        .or(() -> naming.generic().stream().filter(files::contains).findFirst());
  }

  private static long size(Optional<Path> file) {
    return file.map(path -> path.toFile().length()).orElse(0L);
  }

  /** Beside en.json, en.min.json is not a translation of it. */
  private boolean isNamed(Path file) {
    return names.in(file).stream()
        .anyMatch(one -> one.naming().prefix().isEmpty() && !one.naming().isOfFolders());
  }

  /** The naming of a source that says no language and may have no translation yet. */
  static Optional<Naming> untranslated(Path file) {
    Path folder = file.getParent();
    Path above = folder == null ? null : folder.getParent();
    if (folder == null || above == null) {
      return Optional.empty();
    }
    String name = String.valueOf(file.getFileName());
    String stem = name.substring(0, Math.max(0, name.lastIndexOf('.')));
    if (folder.endsWith("values") && name.equals("strings.xml")) {
      return Optional.of(new Naming(above, Naming.ANDROID, "", name));
    }
    if (folder.endsWith("Base" + Naming.APPLE)) {
      return Optional.of(new Naming(above, "", Naming.APPLE, name));
    }
    return switch (FileNames.extension(name)) {
      case "properties" ->
          Optional.of(new Naming(folder, stem + "_", ".properties", ""))
              .filter(Naming::speaksOfMessages);
      case "resx" -> Optional.of(new Naming(folder, stem + ".", ".resx", ""));
      default -> Optional.empty();
    };
  }

  /**
   * Where each language has a folder, a source file that one of those folders lacks is missing
   * there. Android is different: its folders of values also hold much that is never translated.
   */
  private static List<Named> withExpected(Group group, Map<String, Language> folders) {
    Naming naming = group.naming;
    Map<String, Named> byName = new LinkedHashMap<>();
    group.translations.forEach(one -> byName.put(one.name(), one));
    if (naming.isOfFolders()
        && (naming.speaksOfMessages() || naming.suffix().equals(Naming.APPLE))
        && !naming.isAndroid()) {
      folders.forEach(
          (name, language) -> byName.putIfAbsent(name, new Named(naming, name, language)));
    }
    return List.copyOf(byName.values());
  }

  private static Optional<FileFormat> format(Group group) {
    if (group.lacksSource()) {
      return Optional.of(KeyedFormats.JSON_WITH_SOURCE_KEYS);
    }
    try {
      return FileFormats.of(FileContent.read(group.source))
          .filter(format -> format.kind() == FileFormat.Kind.KEYED);
    } catch (PrecedentException unreadable) {
      // Opening it will say what is wrong.
      return FileFormats.ofName(group.source.toString());
    }
  }

  private static String extension(Path file) {
    return FileNames.extension(file.toString());
  }
}
