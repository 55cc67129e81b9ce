package org.precedent.project.layout;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.precedent.formats.FileNames;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.files.FileFormats;
import org.precedent.formats.units.FileFormat;
import org.precedent.formats.units.StatedLanguages;
import org.precedent.io.PrecedentException;
import org.precedent.text.Language;

/**
 * Finds the languages of files that hold their own sources. Each can be filled alone; they are
 * grouped so that a new language gets a name like theirs.
 */
final class BilingualBundles {
  /** A file that has been looked into. It is a template if it has no target language. */
  private record Seen(
      Path file,
      FileFormat format,
      Language source,
      Optional<Language> target,
      Optional<Named> named) {}

  private final Language source;
  private final LanguageNames names;
  private final List<Bundle> bundles = new ArrayList<>();
  private final List<Seen> seen = new ArrayList<>();

  BilingualBundles(Language source, LanguageNames names) {
    this.names = names;
    this.source = source;
  }

  /**
   * Looks into a file.
   *
   * @throws PrecedentException if it is too broken to tell its language
   */
  void add(Path file, FileContent content) {
    Optional<FileFormat> recognised = FileFormats.of(content);
    if (recognised.isEmpty()) {
      return;
    }
    FileFormat format = recognised.get();
    StatedLanguages stated = format.languages(content);
    Language from = stated.source().filter(language -> !language.matches(source)).orElse(source);
    String extension = FileNames.extension(file.toString());
    if (extension.equals("xcstrings")) {
      List<Bundle.Member> members =
          stated.targets().stream()
              .filter(language -> !Bundle.isUsualFormOf(language, from))
              .map(language -> new Bundle.Member(file, language))
              .toList();
      bundles.add(new Bundle(format, file, from, members, language -> Optional.of(file)));
      return;
    }
    if (extension.equals("pot")) {
      seen.add(new Seen(file, format, from, Optional.empty(), Optional.empty()));
      return;
    }
    Optional<Language> inside = stated.targets().stream().findFirst();
    Optional<Named> named = naming(file, inside, from);
    Optional<Language> target =
        named
            .map(Named::language)
            .or(() -> inside)
            .filter(language -> !Bundle.isUsualFormOf(language, from));
    seen.add(new Seen(file, format, from, target, named));
  }

  /**
   * A program picks a file by its name, so the name decides. But git-am.po is not Amharic if it
   * says that it is German: a name that only ends like a language must agree with the content.
   */
  private Optional<Named> naming(Path file, Optional<Language> inside, Language from) {
    List<Named> readings = names.in(file);
    Optional<Language> said = inside.filter(language -> !language.equals(from));
    return readings.stream()
        .filter(one -> said.map(it -> it.code().equals(one.language().code())).orElse(true))
        .findFirst()
        .or(
            () ->
                readings.stream()
                    .filter(one -> one.naming().prefix().isEmpty() && !one.naming().isOfFolders())
                    .findFirst());
  }

  List<Bundle> find() {
    Map<Object, List<Seen>> groups = new LinkedHashMap<>();
    List<Seen> templates = new ArrayList<>();
    for (Seen file : seen) {
      if (file.named.isEmpty() && file.target.isEmpty()) {
        templates.add(file);
      } else {
        Object key = file.named.<Object>map(Named::naming).orElse(file.file);
        groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(file);
      }
    }
    List<Bundle> found = new ArrayList<>(bundles);
    Map<List<Object>, Seen> nearest = nearest(templates);
    groups.values().forEach(group -> found.add(bundle(group, nearest)));
    Set<Path> models = found.stream().map(Bundle::model).collect(Collectors.toSet());
    for (Seen template : templates) {
      if (!models.contains(template.file)) {
        found.add(bundle(template, Optional.of(namingBeside(template.file)), List.of()));
      }
    }
    return found;
  }

  private Bundle bundle(List<Seen> group, Map<List<Object>, Seen> templates) {
    Seen first = group.get(0);
    Optional<Naming> naming = first.named.map(Named::naming);
    Seen model =
        naming
            .flatMap(rule -> templateFor(rule, first.format, templates))
            .or(() -> group.stream().filter(file -> file.target.isEmpty()).findFirst())
            .orElse(first);
    return bundle(model, naming, group);
  }

  private Bundle bundle(Seen model, Optional<Naming> naming, List<Seen> group) {
    List<Bundle.Member> members =
        group.stream()
            .flatMap(file -> file.target.map(to -> new Bundle.Member(file.file, to)).stream())
            .toList();
    List<String> used =
        group.stream().flatMap(file -> file.named.stream()).map(Named::name).toList();
    return new Bundle(
        model.format,
        model.file,
        model.source,
        members,
        language -> naming.map(rule -> names.path(rule, used, language)));
  }

  /** The nearest template of the files' own name, or for po/de.po any template beside them. */
  private static Optional<Seen> templateFor(
      Naming naming, FileFormat format, Map<List<Object>, Seen> nearest) {
    String stem =
        naming.isOfFolders()
            ? stem(Path.of(naming.rest()))
            : naming.prefix().replaceFirst("[-_.]$", "");
    return Optional.ofNullable(nearest.get(List.of(format, naming.folder(), stem)));
  }

  /** The nearest template below each folder, by its format, the folder and its stem or "". */
  private static Map<List<Object>, Seen> nearest(List<Seen> templates) {
    Map<List<Object>, Seen> nearest = new HashMap<>();
    templates.sort(Comparator.comparingInt(template -> template.file.getNameCount()));
    for (Seen template : templates) {
      for (Path above = template.file.getParent(); above != null; above = above.getParent()) {
        nearest.putIfAbsent(List.of(template.format, above, stem(template.file)), template);
        nearest.putIfAbsent(List.of(template.format, above, ""), template);
      }
    }
    return nearest;
  }

  private static Naming namingBeside(Path template) {
    Path folder = template.resolveSibling("");
    String extension = FileNames.extension(template.toString());
    return switch (extension) {
      case "pot", "po" -> new Naming(folder, "", ".po", "");
      case "ts" -> new Naming(folder, stem(template) + "_", ".ts", "");
      default -> new Naming(folder, stem(template) + ".", "." + extension, "");
    };
  }

  private static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
  }
}
