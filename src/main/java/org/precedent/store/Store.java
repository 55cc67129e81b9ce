package org.precedent.store;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.precedent.align.AlignmentModel;
import org.precedent.io.DamagedFileException;
import org.precedent.io.PrecedentException;
import org.precedent.snapshot.ExampleView;
import org.precedent.snapshot.Snapshot;
import org.precedent.snapshot.Summary;
import org.precedent.snapshot.WeightSet;
import org.precedent.store.derived.BackgroundLink;
import org.precedent.store.derived.DerivedFiles;
import org.precedent.store.derived.Manifest;
import org.precedent.store.derived.OpenFiles;
import org.precedent.store.derived.Seal;
import org.precedent.store.record.Database;
import org.precedent.store.record.DatabaseRows;
import org.precedent.store.record.Rows;
import org.precedent.store.record.StoreBusyException;
import org.precedent.store.record.StoreFolder;
import org.precedent.store.record.WriteLock;
import org.precedent.text.Language;

/**
 * A handle on a store's folder, safe for any number of threads and processes. It holds no lock and
 * no connection between calls, so it needs no closing. Each read gives the latest acknowledged
 * state, loads no SQL library, and repairs the derived files if it finds them damaged.
 */
public final class Store {
  private final StoreFolder folder;
  private final StoreSettings settings;
  private final OpenFiles files;

  /** What the store starts as if it does not exist yet, or null if it must exist. */
  private final @Nullable Manifest blank;

  private volatile @Nullable Manifest lastManifest;
  private volatile @Nullable Opened lastSnapshot;

  private record Opened(long manifestId, Snapshot snapshot) {}

  private Store(Path path, StoreSettings settings, @Nullable Manifest blank) {
    folder = new StoreFolder(path);
    this.settings = settings;
    this.blank = blank;
    files = new OpenFiles(folder, settings.threads());
  }

  public static boolean exists(Path folder) {
    return new StoreFolder(folder).exists();
  }

  /**
   * Opens an existing store.
   *
   * @throws PrecedentException if there is none
   */
  public static Store open(Path folder, StoreSettings settings) {
    Store store = new Store(folder, settings, null);
    if (!store.folder.exists()) {
      throw store.missing();
    }
    return store;
  }

  /**
   * Opens a store, or one that its first successful use will create.
   *
   * @throws PrecedentException if it exists with other languages
   */
  public static Store openOrCreate(
      Path folder, Language source, Language target, StoreSettings settings) {
    return openOrCreate(folder, Summary.empty(source, target), settings, false);
  }

  /**
   * The same for a store that copies a project's files. A new one is a cache: it has no database,
   * until it is given something other than a mirrored import or a shared background.
   */
  public static Store openOrCreateCache(
      Path folder, Language source, Language target, StoreSettings settings) {
    return openOrCreate(folder, Summary.empty(source, target), settings, true);
  }

  private static Store openOrCreate(
      Path folder, Summary empty, StoreSettings settings, boolean isCache) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new PrecedentException(folder + " is a file; a store needs a folder");
    }
    Store store = new Store(folder, settings, Manifest.of(empty, DerivedFiles.NONE, 0, isCache));
    store.requireLanguages(store.summary());
    return store;
  }

  public Path folder() {
    return folder.root();
  }

  public Language source() {
    return languages().source();
  }

  public Language target() {
    return languages().target();
  }

  /** Languages never change, so the last manifest will do even where the record is damaged. */
  private Summary languages() {
    if (lastManifest == null) {
      lastManifest = Manifest.read(folder.manifest());
    }
    Manifest known = lastManifest;
    return known == null ? summary() : known.summary();
  }

  /** The size of the store's files. */
  public long bytes() {
    return StoreFolder.size(folder.record().toFile()) + StoreFolder.size(folder.derived().toFile());
  }

  public StoreSettings settings() {
    return settings;
  }

  /** The languages, counts, imports and weights. It opens no other file than the manifest. */
  public Summary summary() {
    return (blank != null && !folder.exists() ? blank : manifest()).wholeSummary();
  }

  /** The folder of the shared background that the store links to, if it does. */
  public Optional<Path> sharedBackground() {
    return folder.exists()
        ? Optional.ofNullable(manifest().contents().link()).map(BackgroundLink::folder)
        : Optional.empty();
  }

  /** The examples without the models. */
  public ExampleView examples() {
    return read(manifest -> files.examples(manifest.contents()));
  }

  /** The model that aligns a new pair as the examples are aligned. */
  public AlignmentModel aligner() {
    return read(manifest -> files.aligner(manifest.contents()));
  }

  /** The examples that the derived files hold, whatever has become of the record. */
  public Optional<ExampleView> salvage() {
    return Optional.ofNullable(Manifest.read(folder.manifest()))
        .map(manifest -> files.examples(manifest.contents()));
  }

  /**
   * The latest state. While nothing changes, this costs two small reads of the file system and
   * gives the same object; after a change, the parts that did not change are the same objects.
   */
  public Snapshot snapshot() {
    return read(
        manifest -> {
          Opened opened = lastSnapshot;
          if (opened == null || opened.manifestId() != manifest.id()) {
            opened = new Opened(manifest.id(), files.snapshot(manifest));
            lastSnapshot = opened;
          }
          return opened.snapshot();
        });
  }

  /** Opens the latest snapshot now if an earlier one was read, so that no reader waits for that. */
  public void openAhead() {
    try {
      if (lastSnapshot != null) {
        snapshot();
      }
    } catch (PrecedentException e) {
      // The change before this stands. The next reader meets the same fault, and reports it.
    }
  }

  /** The operations that change the examples. */
  public ExampleWriter exampleWriter() {
    return new ExampleWriter(this);
  }

  /** The operations that change all else. */
  public StoreWriter writer() {
    return new StoreWriter(this);
  }

  /**
   * Saves a model's weights in place of any before.
   *
   * @param trainedAt the {@link Snapshot#examplesRevision} that they were trained at
   */
  public void saveWeights(String model, Map<String, Double> values, long trainedAt) {
    saveWeights(Map.of(model, new WeightSet(values, trainedAt)));
  }

  /** Saves the weights of several models, all or none. */
  public void saveWeights(Map<String, WeightSet> byModel) {
    writer().saveWeights(byModel);
  }

  /**
   * A snapshot as if some examples had never been imported: the rest are aligned again, and every
   * model is trained without them. It takes as long as training, and leaves the store unchanged.
   */
  public Snapshot snapshotWithout(IntSet ids) {
    return writer().snapshotWithout(ids);
  }

  /**
   * Deletes the files of earlier revisions, which a change leaves behind where the system does not
   * let a mapped file go.
   *
   * @throws PrecedentException if another program still uses some
   */
  public void deleteOldFiles() {
    List<String> left =
        write(
            current -> {
              Set<String> kept = current.contents().fileNames();
              lastSnapshot = null;
              List<String> old = folder.deleteAllBut(kept);
              for (int tries = 0; !old.isEmpty() && tries < 10; tries++) {
                // Only a collection releases the mappings that this process no longer needs.
                System.gc();
                LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
                old = folder.deleteAllBut(kept);
              }
              return old;
            });
    if (!left.isEmpty()) {
      throw new PrecedentException(
          "the text is out of the store, but old files such as "
              + folder.derived(left.get(0))
              + " cannot be deleted yet; stop the programs that use the store, and run"
              + " `precedent remove --purge`");
    }
  }

  private <T> T read(Function<Manifest, T> opener) {
    while (true) {
      Manifest manifest = manifest();
      try {
        return opener.apply(manifest);
      } catch (DamagedFileException e) {
        // A writer may have deleted the file since, in which case a newer manifest is there.
        Manifest latest = Manifest.read(folder.manifest());
        if (latest == null || latest.id() == manifest.id()) {
          return write(sound -> opener.apply(remember(sound)));
        }
        remember(latest);
      }
    }
  }

  private Manifest manifest() {
    Manifest known = lastManifest;
    if (known != null && Seal.holds(folder, known)) {
      return known;
    }
    Manifest found = Manifest.read(folder.manifest());
    if (found != null) {
      return remember(Seal.holds(folder, found) ? found : verify(found));
    }
    if (!folder.exists()) {
      writer().create();
    }
    return remember(locked(() -> recovery().current()));
  }

  /** An unsealed manifest is good while someone writes. Otherwise the record has the last word. */
  private Manifest verify(Manifest unsealed) {
    if (!Files.isWritable(folder.root())) {
      return unsealed;
    }
    try (WriteLock lock = WriteLock.tryAcquire(folder)) {
      return lock == null ? unsealed : folder.explaining(() -> recovery().current());
    } catch (StoreBusyException e) {
      return unsealed;
    }
  }

  private Manifest remember(Manifest manifest) {
    lastManifest = manifest;
    files.retain(manifest.contents());
    return manifest;
  }

  /** Runs {@code work} under the write lock, on a manifest whose files are all sound. */
  <T> T write(Function<Manifest, T> work) {
    return locked(
        () -> {
          if (!folder.exists()) {
            return work.apply(Objects.requireNonNull(blank));
          }
          Manifest manifest = remember(recovery().sound(files));
          requireLanguages(manifest.summary());
          return work.apply(manifest);
        });
  }

  /** Runs {@code work} under the write lock. If no store is there afterwards, no trace is left. */
  <T> T locked(Supplier<T> work) {
    if (blank == null && !folder.exists()) {
      throw missing();
    }
    boolean hadFolder = Files.exists(folder.root());
    WriteLock lock = WriteLock.acquire(folder, settings.patience(), settings.progress());
    try (lock) {
      try {
        return folder.explaining(work);
      } finally {
        if (!folder.exists()) {
          folder.abandon(hadFolder);
        }
      }
    }
  }

  /** Opens the rows for reading. The caller holds the write lock. */
  Rows rows(Manifest current) {
    return current.isCache()
        ? new CachedRows(files, current.contents())
        : new DatabaseRows(Database.readOnly(folder.record()));
  }

  Recovery recovery() {
    return new Recovery(this);
  }

  StoreFolder layout() {
    return folder;
  }

  OpenFiles files() {
    return files;
  }

  private void requireLanguages(Summary found) {
    Summary wanted = blank == null ? found : blank.summary();
    if (!found.source().matches(wanted.source()) || !found.target().matches(wanted.target())) {
      throw new PrecedentException(
          String.format(
              "%s translates %s to %s, not %s to %s; use another folder for another language pair",
              folder.root(), found.source(), found.target(), wanted.source(), wanted.target()));
    }
  }

  private PrecedentException missing() {
    return new PrecedentException(
        "there is no store in "
            + folder.root()
            + "; create one with `precedent import --from en --to zh FILE`, or name another with"
            + " --store");
  }
}
