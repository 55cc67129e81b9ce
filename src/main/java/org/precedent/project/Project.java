package org.precedent.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.precedent.formats.FileNames;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.units.FileFormat;
import org.precedent.formats.units.Unit;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.project.layout.Bundle;
import org.precedent.project.layout.Bundles;
import org.precedent.project.layout.LayoutRules;
import org.precedent.project.layout.PassedOver;
import org.precedent.text.Language;

/** The translated files under a folder, found by the way that each ecosystem names them. */
public final class Project {
  private static final Language UNDETERMINED = new Language("und");

  private final Path place;
  private final Path root;
  private final UnaryOperator<Path> shown;
  private final Bundles bundles;
  private final Progress progress;
  private final ProjectSettings settings;
  private final List<ProjectFile> files = new ArrayList<>();
  private final Set<Bundle.Member> added = new HashSet<>();

  private Project(
      Path place,
      Path root,
      UnaryOperator<Path> shown,
      Bundles bundles,
      ProjectSettings settings,
      Progress progress) {
    this.place = place;
    this.root = root;
    this.shown = shown;
    this.bundles = bundles;
    this.progress = progress;
    this.settings = settings;
  }

  /**
   * Finds the translated files under a folder. Given one file, it finds that file with its source;
   * given a source file, all its translations.
   *
   * @param source the language of source files that do not state their own
   * @throws PrecedentException if there is no message file
   */
  public static Project find(Path place, Language source, Progress progress) {
    boolean folder = Files.isDirectory(place);
    if (!folder && !Files.isRegularFile(place)) {
      throw new PrecedentException("there is no file or folder " + place);
    }
    Path given = folder ? place : place.resolveSibling("");
    Path real = realPath(given);
    UnaryOperator<Path> shown = file -> given.resolve(real.relativize(file)).normalize();
    Path file = real.resolve(folder ? "" : String.valueOf(place.getFileName()));
    ProjectSettings settings = ProjectSettings.around(real);
    LayoutRules rules = new LayoutRules(settings.codes(), settings::excludes);
    Bundles bundles =
        folder
            ? Bundles.under(real, source, rules, shown, progress)
            : Bundles.around(file, source, rules, shown);
    if (bundles.all().isEmpty() && bundles.problems().isEmpty()) {
      throw new PrecedentException(
          (folder
                      ? "found no message files in %s; name a folder that holds the source files and their translations, and give --from if the source is not %s"
                      : "%s is no message file, or has no source file beside it; give --from if the source is not %s")
                  .formatted(place, source)
              + bundles.passedOver().stream()
                  .limit(1)
                  .map(it -> "; " + it)
                  .collect(Collectors.joining()));
    }
    Path root = folder ? real : Bundles.home(modelOf(bundles, file), file);
    Project project = new Project(file, root, shown, bundles, settings, progress);
    for (Bundle bundle : bundles.all()) {
      bundle.members().stream()
          .filter(member -> folder || member.file().equals(file) || bundle.model().equals(file))
          .forEach(member -> project.add(bundle, member));
    }
    return project;
  }

  private static Path modelOf(Bundles bundles, Path file) {
    return bundles.all().stream()
        .flatMap(
            bundle ->
                bundle.model().equals(file)
                    ? bundle.members().stream().map(Bundle.Member::file)
                    : bundle.members().stream()
                        .filter(member -> member.file().equals(file))
                        .map(member -> bundle.model()))
        .findFirst()
        .orElse(file);
  }

  /** The same project with only these languages. One that has no file at all gets new files. */
  public Project into(List<Language> languages) {
    Project project = new Project(place, root, shown, bundles, settings, progress);
    // A source that nobody has translated, among others that are, is seldom meant to be.
    List<Bundle> translated = bundles.all().stream().filter(b -> !b.members().isEmpty()).toList();
    for (Language language : languages.stream().distinct().toList()) {
      boolean isNew = translated.stream().allMatch(b -> b.membersFor(language).isEmpty());
      for (Bundle bundle : translated.isEmpty() ? bundles.all() : translated) {
        if (language.equals(bundle.source())) {
          throw new PrecedentException(language + " is the source language; name another");
        }
        (isNew ? bundle.newMembers(language) : bundle.membersFor(language))
            .forEach(member -> project.add(bundle, member));
      }
    }
    return project;
  }

  private void add(Bundle bundle, Bundle.Member member) {
    Path path = shown.apply(member.file());
    if (!isReachedWithoutLinks(member.file())) {
      progress.note("warning: " + path + " is reached by a link, so it is passed over");
      return;
    }
    boolean isNew = !Files.exists(member.file());
    boolean joins = isNew || bundle.format().kind() == FileFormat.Kind.KEYED;
    ReadOptions options = ReadOptions.of(bundle.source(), member.language());
    Path template = joins ? shown.apply(bundle.model()) : path;
    if (added.add(member)) {
      files.add(new ProjectFile(bundle.format(), template, path, options, isNew));
    }
  }

  /** A link may lead out of the project, or to the file of another language. */
  private boolean isReachedWithoutLinks(Path file) {
    Path existing = file;
    while (existing != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
      existing = existing.getParent();
    }
    return existing != null
        && file.startsWith(root)
        && Files.exists(existing)
        && realPath(existing).equals(existing);
  }

  /**
   * Whether a file is like values-de-rAT beside values-de: it has the few entries in which a region
   * differs, and the program takes the others from the language's own file. A draft there would
   * hide a person's translation.
   */
  boolean onlyOverrides(OpenFile open) {
    ProjectFile file = open.file();
    Language target = file.target();
    if (file.isNew() || target.isChinese() || !target.tag().matches(".*-([A-Z]{2}|\\d{3})")) {
      return false;
    }
    Language general = new Language(target.tag().substring(0, target.tag().lastIndexOf('-')));
    boolean fallsBack =
        bundles.all().stream()
            .filter(bundle -> bundle.format().kind() == FileFormat.Kind.KEYED)
            .filter(bundle -> shown.apply(bundle.model()).equals(file.template()))
            .anyMatch(
                bundle ->
                    bundle.source().matches(general)
                        || bundle.members().stream().anyMatch(m -> m.language().equals(general)));
    List<Unit> units = open.units();
    long missing = units.stream().filter(unit -> unit.state() == Unit.State.UNTRANSLATED).count();
    return fallsBack && 2 * missing > units.size();
  }

  /** The folder or the file that was named, as an absolute path. */
  Path place() {
    return place;
  }

  /** The folder that holds all the files, as an absolute path. */
  public Path root() {
    return root;
  }

  /** What the project's {@code precedent.toml} says. */
  public ProjectSettings settings() {
    return settings;
  }

  public List<ProjectFile> files() {
    return List.copyOf(files);
  }

  /**
   * The bilingual files that name no target language, inside or by their path. They cannot be
   * filled, but any translations in them can be checked.
   */
  public List<ProjectFile> filesWithoutLanguage() {
    return bundles.all().stream()
        .filter(bundle -> bundle.format().kind() == FileFormat.Kind.BILINGUAL)
        .filter(bundle -> !FileNames.extension(bundle.model().toString()).matches("pot|xcstrings"))
        .filter(bundle -> bundle.members().stream().noneMatch(m -> m.file().equals(bundle.model())))
        .filter(b -> b.format().languages(FileContent.read(b.model())).targets().isEmpty())
        .map(
            bundle -> {
              Path path = shown.apply(bundle.model());
              ReadOptions options = ReadOptions.of(bundle.source(), UNDETERMINED);
              return new ProjectFile(bundle.format(), path, path, options, false);
            })
        .distinct()
        .toList();
  }

  /** The target languages, in order of their tags. */
  public List<Language> languages() {
    return files.stream()
        .map(ProjectFile::target)
        .distinct()
        .sorted(Comparator.comparing(Language::tag))
        .toList();
  }

  /** One sentence for each file that is too broken to tell its language. */
  public List<String> problems() {
    return bundles.problems();
  }

  /** One sentence for each file that looks like messages, but is no part of the project. */
  public List<String> passedOver() {
    return bundles.passedOver().stream().map(PassedOver::toString).toList();
  }

  /** The files of each pair of languages, in order of the target's tag. */
  public List<List<ProjectFile>> filesByLanguage() {
    return files.stream()
        .map(ProjectFile::options)
        .distinct()
        .sorted(Comparator.comparing(options -> options.target().tag()))
        .map(options -> files.stream().filter(file -> file.options().equals(options)).toList())
        .toList();
  }

  static Path realPath(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      throw new PrecedentException("cannot read " + path + ": " + e.getMessage(), e);
    }
  }
}
