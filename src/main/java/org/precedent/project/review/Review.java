package org.precedent.project.review;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import org.precedent.formats.bytes.FileContent;
import org.precedent.io.Digest;
import org.precedent.io.PrecedentException;
import org.precedent.io.Progress;
import org.precedent.io.UserFolders;
import org.precedent.project.Project;
import org.precedent.project.ProjectFile;

/**
 * The files that a server has under review. Requests name them by id and never by path, so no other
 * file can be reached.
 */
public final class Review implements AutoCloseable {
  private static final int ID_DIGITS = 16;

  private final Path folder;
  private final Progress log;
  private final List<Sheet> sheets = new CopyOnWriteArrayList<>();
  private final Map<String, DroppedFile> dropped = new ConcurrentHashMap<>();
  private final Map<String, SheetProject> projects = new ConcurrentHashMap<>();
  private final Map<Path, OtherLanguages> otherLanguages = new ConcurrentHashMap<>();
  private final ReentrantLock disk = new ReentrantLock();
  private List<? extends DraftingStore> dropStores = List.of();

  /**
   * @param folder keeps dropped files and unaccepted texts; it is made when it is first needed
   */
  public Review(Path folder, Progress log) {
    this.folder = folder;
    this.log = log;
  }

  /** The review in the user's data folder that keeps the files dropped on a store's server. */
  public static Review of(Path served, Progress log) {
    String name = id(served.toAbsolutePath().normalize().toString());
    return new Review(UserFolders.current().data().resolve("review").resolve(name), log);
  }

  /** The review in the user's data folder for projects' files, whose ids come from their paths. */
  public static Review ofProjects(Progress log) {
    return new Review(UserFolders.current().data().resolve("review"), log);
  }

  /** Lets files be dropped, and takes up those that an earlier run of the server had. */
  public Review takingDrops(List<? extends DraftingStore> stores) {
    dropStores = List.copyOf(stores);
    if (!Files.isDirectory(folder)) {
      return this;
    }
    try (Stream<Path> kept = Files.list(folder)) {
      for (Path each : kept.filter(DroppedFile::isIn).sorted().toList()) {
        DroppedFile file = DroppedFile.in(each);
        stores.stream()
            .filter(store -> store.target().tag().equals(file.label().target()))
            .findFirst()
            .ifPresent(store -> addDropped(file, store));
      }
    } catch (IOException e) {
      log.note("warning: cannot take up the dropped files in " + folder + ": " + e);
    }
    return this;
  }

  /** Adds a file of a project, under its path from the project's root. */
  public void add(Project project, ProjectFile file, DraftingStore store) {
    Path root = project.root();
    Path path = file.path().toAbsolutePath().normalize();
    String name = (path.startsWith(root) ? root.relativize(path) : file.path()).toString();
    Sheet sheet =
        addSheet(id(path.toString(), file.target().tag()), new ProjectMember(file, name), store);
    OtherLanguages others =
        otherLanguages.computeIfAbsent(
            root, same -> new OtherLanguages(root, file.context().settings()));
    projects.put(sheet.id(), new SheetProject(project, sheet, file, others));
  }

  /** The project of a sheet. A file that was dropped has none. */
  public SheetProject project(Sheet sheet) {
    SheetProject project = projects.get(sheet.id());
    if (project == null) {
      throw new PrecedentException(
          sheet.name()
              + " was dropped, and is in no project; open the project with `precedent review`");
    }
    return project;
  }

  public boolean takesDrops() {
    return !dropStores.isEmpty();
  }

  public List<Sheet> sheets() {
    return List.copyOf(sheets);
  }

  public Optional<Sheet> sheet(String id) {
    return sheets.stream().filter(sheet -> sheet.id().equals(id)).findFirst();
  }

  public boolean wasDropped(Sheet sheet) {
    return dropped.containsKey(sheet.id());
  }

  /** Whether a sheet is a dropped source file to which its translation can still be added. */
  public boolean lacksTranslation(Sheet sheet) {
    DroppedFile file = dropped.get(sheet.id());
    return file != null && file.lacksTranslation();
  }

  /**
   * Takes a file, or a source file with its translation. The same files give the same sheet.
   *
   * @param preferred the store for files that do not name their target language
   */
  public synchronized Sheet drop(List<FileContent> files, DraftingStore preferred) {
    requireDrops();
    Comparator<DraftingStore> order = Comparator.comparing(store -> !store.equals(preferred));
    Drop drop = Drop.of(files, dropStores.stream().sorted(order).toList());
    String id = Digest.of(drop.identity(), ID_DIGITS);
    return sheet(id)
        .orElseGet(
            () ->
                addDropped(
                    DroppedFile.create(
                        folder.resolve(id), drop.label(), drop.file(), drop.translated()),
                    drop.store()));
  }

  /** Gives a dropped source file its translation, for formats in which both have one name. */
  public void addTranslation(Sheet sheet, FileContent translated) {
    disk.lock();
    try {
      DroppedFile file = dropped.get(sheet.id());
      if (file == null || !file.lacksTranslation()) {
        throw new PrecedentException(sheet.name() + " has its translation already");
      }
      Drop.requireLanguage(file.format(), translated, sheet.store());
      DroppedFile.create(file.folder(), file.label(), file.source(), translated);
    } finally {
      disk.unlock();
    }
  }

  /**
   * Has the translations of a dropped file learned, and gives their number. That waits for the
   * user's word because others may share the store; a project's files are learned at the start.
   */
  public int learn(Sheet sheet) {
    requireDrops();
    return sheet.learnTranslations();
  }

  /** Deletes the server's copy of a dropped file, and what was typed in it. */
  public void remove(Sheet sheet) {
    requireDrops();
    DroppedFile file = dropped.remove(sheet.id());
    if (file != null) {
      sheets.remove(sheet);
      sheet.close();
      sheet.dropTyped();
      file.delete();
    }
  }

  /** A name that stays the same from one run of the server to the next, and is safe in a URL. */
  private static String id(String... parts) {
    return Digest.of(Stream.of(parts), ID_DIGITS);
  }

  private void requireDrops() {
    if (!takesDrops()) {
      throw new PrecedentException(
          "this server has only the files that it was started with; `precedent serve` takes others");
    }
  }

  private Sheet addDropped(DroppedFile file, DraftingStore store) {
    String id = String.valueOf(file.folder().getFileName());
    dropped.put(id, file);
    return addSheet(id, file, store);
  }

  private Sheet addSheet(String id, ReviewedFile file, DraftingStore store) {
    Sheet sheet = new Sheet(id, file, store, folder.resolve(id + ".typed.json"), disk, log);
    sheets.add(sheet);
    return sheet;
  }

  /** Waits until what was accepted has been learned. */
  @Override
  public void close() {
    sheets.forEach(Sheet::close);
  }
}
