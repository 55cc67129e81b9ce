package org.precedent.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.precedent.ExampleBase;
import org.precedent.draft.Guidance;
import org.precedent.formats.TextPair;
import org.precedent.importing.BackgroundSource;
import org.precedent.importing.Phrasebook;
import org.precedent.io.Digest;
import org.precedent.io.Progress;
import org.precedent.io.UserFolders;
import org.precedent.store.Store;
import org.precedent.store.StoreSettings;
import org.precedent.store.record.DamagedRecordException;
import org.precedent.store.record.StoreFolder;
import org.precedent.store.record.WriteLock;
import org.precedent.syntax.CachingParser;
import org.precedent.syntax.Parser;
import org.precedent.syntax.corenlp.Parsers;
import org.precedent.text.Language;

/**
 * A project's stores, one for each language. Each mirrors the reviewed translations in the files,
 * so it can be deleted at any time. Its {@link StoreNotes} say what it mirrors.
 */
public final class ProjectStores {
  private static final int DIGITS = 32;
  private static final int FOLDER_DIGITS = 12;

  // The names of the notes.
  private static final String LEARNED = "learned";
  private static final String IMPORTED = "imported";
  private static final String TOLD = "told";
  private static final String MADE = "made";

  private final Project project;
  private final List<ProjectFile> teachers;
  private final Path place;
  private final StoreSettings settings;
  private final Map<Language, Parser> parsers = new ConcurrentHashMap<>();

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

  /** What the whole project asks of every draft in a file's language. */
  public Guidance guidance(ProjectFile file) {
    return project.guidance(file.target());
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

  /** The same as {@link #learn}, after an edit of the files that may have outdated corrections. */
  public void relearn(ProjectFile file) {
    LanguageFiles language = read(file);
    language.dropSpentCorrections();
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
   * The store of a file's language, with just these pairs, the project's glossary, the phrasebook
   * and the backgrounds. It is not created if there is nothing to learn.
   *
   * @param backgrounds are kept for later runs, beside those that the project's settings name
   */
  ExampleBase learn(ProjectFile file, List<TextPair> pairs, List<Path> backgrounds) {
    StoreNotes notes = notes(file);
    WriteLock lock = notes.lock(settings);
    try (lock) {
      sources(file).keep(backgrounds);
      try {
        return update(file, pairs);
      } catch (DamagedRecordException damaged) {
        if (!isCache(file)) {
          throw damaged;
        }
        clear(new StoreFolder(folder(file)));
        return update(file, pairs);
      }
    }
  }

  /** A store with a database may hold what no file does, so that is not deleted. */
  private void clear(StoreFolder damaged) {
    Progress progress = settings.progress();
    progress.note("the store " + damaged.root() + " is damaged; building it again");
    if (Files.exists(damaged.record())) {
      progress.note(
          "warning: the new store lacks whatever was imported or added by hand; the old one is kept in "
              + damaged.setAside());
    } else {
      damaged.discard();
    }
  }

  private ExampleBase update(ProjectFile file, List<TextPair> pairs) {
    Store store = Store.openOrCreateCache(folder(file), file.source(), file.target(), settings);
    if (Store.exists(folder(file))) {
      // Damage must show now, while the store can be built again.
      store.snapshot();
    } else {
      Stream.of(LEARNED, IMPORTED).forEach(step -> notes(file).put(step, ""));
      notes(file).put(MADE, "by a run of Precedent");
    }
    ProjectStore steps = new ProjectStore(store, parser(file.source()));
    try {
      borrow(file, steps);
    } catch (BackgroundSources.Gone gone) {
      sources(file).dropMissing();
      borrow(file, steps);
    }
    if (!pairs.isEmpty() || Store.exists(folder(file))) {
      // A store of the user's own may serve several projects, each with an import of its own.
      String name = isUsersOwn(file) ? project.place().toString() : "the project's files";
      once(file, LEARNED, digest(pairs), () -> steps.mirror(name, pairs));
      steps.mirrorGlossary(project.terms().glossary(file.source(), file.target()));
    }
    return ExampleBase.of(store);
  }

  private void borrow(ProjectFile file, ProjectStore steps) {
    List<Path> named =
        new Backgrounds(project.settings().backgrounds(), project.languages())
            .statedFor(file.target());
    List<BackgroundSource> sources = sources(file).with(named);
    boolean wanted = project.settings().phrasebook() && Phrasebook.isEnabled() && !isUsersOwn(file);
    Optional<Phrasebook> book =
        wanted ? Phrasebook.of(file.source(), file.target()) : Optional.empty();
    if (isUsersOwn(file) || steps.hasOwnBackground()) {
      String digest = hash(sources.stream().map(BackgroundSource::digest));
      once(file, IMPORTED, digest, () -> steps.importBackgrounds(sources));
      if (!isUsersOwn(file)) {
        steps.importPhrasebook(book);
      }
      return;
    }
    steps.shareBackground(book, sources);
    if (wanted && book.isEmpty() && sources.isEmpty() && notes(file).get(TOLD).isEmpty()) {
      settings
          .progress()
          .note(
              "there is no phrasebook for %s; drafts are better with other programs' translations, given with --background"
                  .formatted(file.target()));
      notes(file).put(TOLD, "there is no phrasebook");
    }
  }

  /** Takes a step, unless it was last taken with inputs of this digest. */
  private void once(ProjectFile file, String step, String digest, Runnable work) {
    if (!remembers(file, step, digest)) {
      remember(file, step, "");
      work.run();
      remember(file, step, digest);
    }
  }

  private static String digest(List<TextPair> pairs) {
    return hash(
        pairs.stream()
            .flatMap(
                pair ->
                    Stream.of(
                        pair.message().toString(), pair.target(), String.valueOf(pair.date()))));
  }

  private Parser parser(Language source) {
    return parsers.computeIfAbsent(
        source, key -> new CachingParser(Parsers.forLanguage(key, settings.progress())));
  }

  private BackgroundSources sources(ProjectFile file) {
    return new BackgroundSources(file.source(), file.target(), notes(file), settings.progress());
  }

  StoreNotes notes(ProjectFile file) {
    return StoreNotes.of(folder(file));
  }

  /** Whether the user has named a store, and not a folder for stores. */
  boolean isUsersOwn(ProjectFile file) {
    return folder(file).equals(place);
  }

  /** Whether a run made the store. One that a user made among them may hold what no file does. */
  private boolean isCache(ProjectFile file) {
    Path olderNote = place.resolve(folder(file).getFileName() + "." + LEARNED);
    return !isUsersOwn(file) && (!notes(file).get(MADE).isEmpty() || Files.exists(olderNote));
  }

  ExampleBase open(ProjectFile file) {
    return ExampleBase.openOrCreate(folder(file), file.source(), file.target(), settings);
  }

  static String hash(Stream<String> texts) {
    return Digest.of(texts, DIGITS);
  }

  /** Whether a step was last done on this store with inputs of this hash. */
  boolean remembers(ProjectFile file, String step, String hash) {
    return ExampleBase.exists(folder(file))
        && !isUsersOwn(file)
        && notes(file).get(step).equals(hash);
  }

  void remember(ProjectFile file, String step, String hash) {
    if (!isUsersOwn(file)) {
      notes(file).put(step, hash);
    }
  }
}
