package org.precedent.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.precedent.draft.Guidance;
import org.precedent.formats.FileNames;
import org.precedent.formats.ReadOptions;
import org.precedent.formats.bytes.FileContent;
import org.precedent.formats.record.FileEntry;
import org.precedent.formats.record.Records;
import org.precedent.formats.record.Standing;
import org.precedent.formats.units.FileFormat;
import org.precedent.io.Lazy;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.project.layout.Bundle;
import org.precedent.project.layout.Bundles;
import org.precedent.project.layout.LayoutRules;
import org.precedent.project.layout.PassedOver;
import org.precedent.project.layout.Unplaced;
import org.precedent.text.Language;

/** The translated files under a folder, found by the way that each ecosystem names them. */
public final class Project {
  /** The language of a file that names none. */
  public static final Language UNDETERMINED = new Language("und");

  private final Path place;
  private final Path root;
  private final UnaryOperator<Path> shown;
  private final Bundles bundles;
  private final Progress progress;
  private final ProjectContext context;
  private final List<ProjectFile> files = new ArrayList<>();
  private final Set<Bundle.Member> added = new HashSet<>();

  private final Lazy<ProjectNames> names =
      new Lazy<>(() -> names(file -> file.openAlone(Progress.SILENT)));

  private boolean whole;

  /** The languages that the user has named, or none for all. */
  private List<Language> chosen = List.of();

  private Project(
      Path place,
      Path root,
      UnaryOperator<Path> shown,
      Bundles bundles,
      ProjectContext context,
      Progress progress) {
    this.place = place;
    this.root = root;
    this.shown = shown;
    this.bundles = bundles;
    this.progress = progress;
    this.context = context;
  }

  /**
   * Finds the translated files under a folder. Given one file, it finds that file with its source;
   * given a source file, all its translations.
   *
   * @param source the language of source files that do not state their own
   * @throws PrecedentException if there is no message file
   */
  public static Project find(Path place, Language source, Progress progress) {
    return find(place, settings -> settings.withFrom(source), progress);
  }

  /**
   * The same, with the settings of the project's {@code precedent.toml}.
   *
   * @param overrides gives those settings with what the user has chosen otherwise
   */
  public static Project find(
      Path place, UnaryOperator<ProjectSettings> overrides, Progress progress) {
    boolean folder = Files.isDirectory(place);
    if (!folder && !Files.isRegularFile(place)) {
      throw new PrecedentException("there is no file or folder " + place);
    }
    Path given = folder ? place : place.resolveSibling("");
    Path real = realPath(given);
    UnaryOperator<Path> shown = file -> given.resolve(real.relativize(file)).normalize();
    Path file = real.resolve(folder ? "" : String.valueOf(place.getFileName()));
    ProjectSettings settings = overrides.apply(ProjectSettings.around(real));
    Language source = settings.from();
    LayoutRules rules = new LayoutRules(settings.codes(), settings::excludes);
    Bundles bundles =
        folder
            ? Bundles.under(real, source, rules, shown, progress)
            : Bundles.around(file, source, rules, shown);
    if (bundles.all().isEmpty() && bundles.unplaced().isEmpty()) {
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
    ProjectContext context = new ProjectContext(settings, new Records(root));
    Project project = new Project(file, root, shown, bundles, context, progress);
    project.whole = folder;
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
    Project project = new Project(place, root, shown, bundles, context, progress);
    project.chosen = languages;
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

  /** The same project with only those files of these languages that it has already. */
  public Project only(List<Language> languages) {
    Project project = into(languages);
    project.files.retainAll(new HashSet<>(files));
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

    Path template = joins ? shown.apply(bundle.model()) : path;
    if (added.add(member)) {
      ProjectFile.Start start = isNew ? ProjectFile.Start.NEW_LANGUAGE : ProjectFile.Start.EXISTING;
      files.add(file(bundle, template, path, member.language(), start));
    }
  }

  private ProjectFile file(
      Bundle bundle, Path template, Path path, Language target, ProjectFile.Start start) {
    ReadOptions options =
        ReadOptions.of(bundle.source(), target).withEncoding(settings().encodingOf(path));
    return new ProjectFile(bundle.format(), template, path, options, start, context);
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
  boolean onlyOverrides(TranslationFile open) {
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
    List<FileEntry> entries = open.entries();
    long missing = entries.stream().filter(entry -> entry.standing() == Standing.MISSING).count();
    return fallsBack && 2 * missing > entries.size();
  }

  /** Has the record forget the files that are gone, once a sync has seen all that are there. */
  void forgetMissingFiles() {
    if (whole && problems().isEmpty()) {
      languages().forEach(language -> context.records().forgetMissingFiles(root, language));
    }
  }

  /**
   * What the project asks of every draft in a language: what its settings say now, and the names
   * that its languages show. The first call reads other languages' files.
   */
  public Guidance guidance(Language target) {
    return guidance(target, names());
  }

  Guidance guidance(Language target, ProjectNames shown) {
    Guidance stated = ProjectSettings.around(root).guidance(target);
    Stream<String> kept = Stream.concat(stated.keep().stream(), shown.in(target).stream());
    return new Guidance(kept.distinct().toList(), stated.style());
  }

  public ProjectNames names() {
    return names.get();
  }

  /** The same, from files as {@code reader} gives them. */
  ProjectNames names(Function<ProjectFile, TranslationFile> reader) {
    Project all = new Project(place, root, shown, bundles, context, Progress.SILENT);
    bundles.all().forEach(bundle -> bundle.members().forEach(member -> all.add(bundle, member)));
    return new ProjectNames(all.files, reader);
  }

  /** Its glossary and the names that it keeps, to read or to add to. */
  public ProjectTerms terms() {
    return new ProjectTerms(root, context.records());
  }

  public Records records() {
    return context.records();
  }

  /** Whether it has all the files under its folder, and not only some languages'. */
  public boolean isWhole() {
    return whole;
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
    return context.settings();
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
        .filter(bundle -> chosen.isEmpty() && bundle.format().kind() == FileFormat.Kind.BILINGUAL)
        .filter(bundle -> !FileNames.extension(bundle.model().toString()).matches("pot|xcstrings"))
        .filter(bundle -> bundle.members().stream().noneMatch(m -> m.file().equals(bundle.model())))
        .filter(b -> b.format().languages(FileContent.read(b.model())).targets().isEmpty())
        .map(
            bundle -> {
              Path path = shown.apply(bundle.model());
              return file(bundle, path, path, UNDETERMINED, ProjectFile.Start.EXISTING);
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
    return unplaced().stream().map(file -> String.valueOf(file.cause().getMessage())).toList();
  }

  /** Those files themselves. */
  public List<Unplaced> unplaced() {
    return bundles.unplaced().stream()
        .filter(file -> file.language().map(this::isChosen).orElse(true))
        .toList();
  }

  private boolean isChosen(Language language) {
    return chosen.isEmpty() || chosen.stream().anyMatch(one -> one.closeness(language) > 1);
  }

  /** One sentence for each file that looks like messages, but is no part of the project. */
  public List<String> passedOver() {
    return bundles.passedOver().stream().map(PassedOver::toString).toList();
  }

  /** The files of each pair of languages, in order of the target's tag. */
  public List<List<ProjectFile>> filesByLanguage() {
    Comparator<ProjectFile> order =
        Comparator.comparing((ProjectFile file) -> file.target().tag())
            .thenComparing(file -> file.source().tag());
    Map<ProjectFile, List<ProjectFile>> groups = new TreeMap<>(order);
    files.forEach(file -> groups.computeIfAbsent(file, first -> new ArrayList<>()).add(file));
    return List.copyOf(groups.values());
  }

  /** An absolute path without links. */
  public static Path realPath(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      throw new PrecedentException("cannot read " + path + ": " + e.getMessage(), e);
    }
  }
}
