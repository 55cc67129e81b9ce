package org.precedent.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.precedent.ExampleBase;
import org.precedent.Statistics;
import org.precedent.formats.NoPairsException;
import org.precedent.formats.TextPair;
import org.precedent.importing.Phrasebook;
import org.precedent.io.AtomicFiles;
import org.precedent.io.Digest;
import org.precedent.io.OwnerOnly;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.io.UserFolders;
import org.precedent.store.StoreSettings;

/**
 * A project's stores, one for each language. Each mirrors the reviewed translations in the files,
 * so it can be deleted at any time. A hash beside it says what it mirrors, which saves opening it
 * when nothing has changed.
 */
public final class ProjectStores {
  private static final int DIGITS = 32;
  private static final int FOLDER_DIGITS = 12;

  private final Project project;
  private final List<ProjectFile> teachers;
  private final Path place;
  private final StoreSettings settings;

  private ProjectStores(
      Project project, List<ProjectFile> teachers, Path place, StoreSettings settings) {
    this.project = project;
    this.teachers = teachers;
    this.place = place;
    this.settings = settings;
  }

  /**
   * The stores of a project. For a part of a project that has been synced, they are the whole
   * project's.
   *
   * @param place the folder that holds them, or null for the user's cache. If it is itself a store,
   *     that store serves its language
   */
  public static ProjectStores of(Project project, @Nullable Path place, StoreSettings settings) {
    Path synced = place == null ? project.root() : null;
    while (synced != null && storesIn(cache(synced)).isEmpty()) {
      synced = synced.getParent();
    }
    if (synced == null || project.files().isEmpty() || synced.equals(project.place())) {
      return ofOnly(project, place, settings);
    }
    Project whole = Project.find(synced, project.files().get(0).source(), Progress.SILENT);
    Set<List<Object>> seen = new HashSet<>();
    List<ProjectFile> files =
        Stream.concat(whole.files().stream(), project.files().stream())
            .filter(
                file -> seen.add(List.of(file.path().toAbsolutePath().normalize(), file.target())))
            .toList();
    return new ProjectStores(whole, files, cache(synced), settings);
  }

  /** The stores of just these files, whatever lies around them. */
  static ProjectStores ofOnly(Project project, @Nullable Path place, StoreSettings settings) {
    return new ProjectStores(
        project, project.files(), place == null ? cache(project.root()) : place, settings);
  }

  /** The stores in a folder of stores, or else those that the cache has for a project's folder. */
  public static List<Path> existing(Path folder) {
    List<Path> own = storesIn(folder);
    return own.isEmpty() && Files.isDirectory(folder)
        ? storesIn(cache(Project.realPath(folder)))
        : own;
  }

  /** The stores that lie directly in a folder. */
  public static List<Path> storesIn(Path folder) {
    try (Stream<Path> listing = Files.list(folder)) {
      return listing.filter(Files::isDirectory).filter(ExampleBase::exists).sorted().toList();
    } catch (IOException absent) {
      return List.of();
    }
  }

  private static Path cache(Path root) {
    String name = String.valueOf(root.getFileName()).replaceAll("[^\\w-]", "_");
    String hash = Digest.of(Stream.of(root.toString()), FOLDER_DIGITS);
    return UserFolders.current()
        .cache()
        .resolve("projects")
        .resolve(name.substring(0, Math.min(name.length(), DIGITS)) + "-" + hash);
  }

  /** The store of a file's language. It may not exist yet. */
  public Path folder(ProjectFile file) {
    String from = file.source().isEnglish() ? "" : file.source().tag() + "_";
    // A tag has only these characters, unless a caller has made the language up.
    String name = (from + file.target().tag()).replaceAll("[^\\w-]", "_");
    return ExampleBase.exists(place) ? place : place.resolve(name);
  }

  /** The store of a file's language, taught with all that the project now has in that language. */
  public ExampleBase learn(ProjectFile file) {
    return learn(file, read(file).pairs(), List.of());
  }

  /**
   * Keeps a correction that names no entry in the record, and has the language's store learn it.
   */
  public void correct(ProjectFile file, String source, String text) {
    LanguageFiles language = read(file);
    language.corrections().add(source, text, language.filePairs());
    learn(file, language.pairs(), List.of());
  }

  /** Takes such a correction back, and tells whether there was one. */
  public boolean withdraw(ProjectFile file, String source, String text) {
    LanguageFiles language = read(file);
    boolean found = language.corrections().remove(source, text);
    if (found) {
      learn(file, language.pairs(), List.of());
    }
    return found;
  }

  private LanguageFiles read(ProjectFile file) {
    Progress progress = settings.progress();
    return LanguageFiles.read(
        teachers.stream()
            .filter(
                other ->
                    other.source().equals(file.source()) && other.target().equals(file.target()))
            .toList(),
        progress,
        problem -> progress.note("warning: " + problem));
  }

  /**
   * The store of a file's language, with the phrasebook, these backgrounds and just these pairs.
   */
  ExampleBase learn(ProjectFile file, List<TextPair> pairs, List<Path> backgrounds) {
    if (!folder(file).equals(place)) {
      learnPhrasebook(file, backgrounds);
    }
    String stamp = hash(Backgrounds.stamps(backgrounds));
    if (!backgrounds.isEmpty() && !remembers(file, "background", stamp)) {
      try {
        Backgrounds.importInto(open(file), backgrounds);
      } catch (NoPairsException e) {
        settings.progress().note("warning: the background has nothing for " + file.target());
      }
      remember(file, "background", stamp);
    }
    if (!pairs.isEmpty() || ExampleBase.exists(folder(file))) {
      mirror(file, pairs);
    }
    return open(file);
  }

  private void learnPhrasebook(ProjectFile file, List<Path> backgrounds) {
    ExampleBase base = open(file);
    Optional<Statistics.Batch> held =
        base.statistics().imports().stream().filter(i -> i.kind().equals("phrasebook")).findAny();
    Optional<Phrasebook> book =
        Phrasebook.isEnabled() ? Phrasebook.of(file.source(), file.target()) : Optional.empty();
    if (book.isEmpty()) {
      held.ifPresent(batch -> base.removeImport(batch.id()));
      if (Phrasebook.isEnabled() && backgrounds.isEmpty() && !ExampleBase.exists(folder(file))) {
        settings
            .progress()
            .note(
                "there is no phrasebook for %s; drafts are better with other programs' translations, given with --background"
                    .formatted(file.target()));
      }
    } else if (held.filter(batch -> batch.name().equals(book.get().version())).isEmpty()) {
      base.importPhrasebook();
    }
  }

  ExampleBase open(ProjectFile file) {
    return ExampleBase.openOrCreate(folder(file), file.source(), file.target(), settings);
  }

  /** Makes a store hold these pairs of the project and no others. */
  private void mirror(ProjectFile file, List<TextPair> pairs) {
    String hash =
        hash(
            pairs.stream()
                .flatMap(
                    pair ->
                        Stream.of(
                            pair.message().toString(),
                            pair.target(),
                            String.valueOf(pair.date()))));
    if (remembers(file, "learned", hash)) {
      return;
    }
    remember(file, "learned", "");
    // A store of the user's own may serve several projects, each with an import of its own.
    boolean shared = folder(file).equals(place);
    open(file).mirror(shared ? project.place().toString() : "the project's files", pairs);
    remember(file, "learned", hash);
  }

  static String hash(Stream<String> texts) {
    return Digest.of(texts, DIGITS);
  }

  /** Whether a step was last done on this store with inputs of this hash. */
  boolean remembers(ProjectFile file, String step, String hash) {
    try {
      return ExampleBase.exists(folder(file))
          && !folder(file).equals(place)
          && Files.readString(note(file, step), UTF_8).equals(hash);
    } catch (IOException absent) {
      return false;
    }
  }

  void remember(ProjectFile file, String step, String hash) {
    if (folder(file).equals(place)) {
      return;
    }
    try {
      OwnerOnly.createFolder(place);
    } catch (IOException e) {
      throw new PrecedentException(
          "cannot make " + place + "; name a folder for the stores with --store", e);
    }
    AtomicFiles.write(note(file, step), out -> out.write(hash.getBytes(UTF_8)));
  }

  private Path note(ProjectFile file, String step) {
    return place.resolve(folder(file).getFileName() + "." + step);
  }
}
