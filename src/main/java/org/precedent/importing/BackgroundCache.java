package org.precedent.importing;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.precedent.io.Digest;
import org.precedent.io.UserFolders;
import org.precedent.snapshot.Summary;
import org.precedent.store.ExampleWriter;
import org.precedent.store.StoreSettings;
import org.precedent.store.derived.SharedBackground;
import org.precedent.store.record.StoreFolder;
import org.precedent.store.record.WriteLock;
import org.precedent.text.Language;

/**
 * The {@link SharedBackground}s in the user's cache. Each is named by a digest of what it is made
 * from, so it is analysed once however many stores use it.
 */
final class BackgroundCache {
  private static final int DIGITS = 16;

  /** Nothing lists the stores that use a background, so it goes when none has asked for so long. */
  private static final Duration KEPT = Duration.ofDays(30);

  private final Path root =
      UserFolders.current().cache().resolve("backgrounds").toAbsolutePath().normalize();
  private final Summary empty;
  private final StoreSettings settings;

  BackgroundCache(Language source, Language target, StoreSettings settings) {
    empty = Summary.empty(source, target);
    this.settings = settings;
  }

  /** The folder of the background that is made from these versions of its sources. */
  Path folder(List<String> versions) {
    Stream<String> analysis =
        Stream.of(
            empty.source().tag(),
            String.valueOf(empty.tokenizerVersion()),
            String.valueOf(BackgroundCache.class.getPackage().getImplementationVersion()));
    String digest = Digest.of(Stream.concat(analysis, versions.stream()), DIGITS);
    Path folder = root.resolve(empty.target().tag().replaceAll("[^\\w-]", "_") + "-" + digest);
    folder.toFile().setLastModified(System.currentTimeMillis());
    return folder;
  }

  /** The background in a folder. If none is there, {@code batches} is asked for its examples. */
  SharedBackground open(Path path, Supplier<List<ExampleWriter.Batch>> batches) {
    StoreFolder folder = new StoreFolder(path);
    WriteLock lock = WriteLock.acquire(folder, settings.patience(), settings.progress());
    try (lock) {
      return SharedBackground.open(folder)
          .orElseGet(
              () -> {
                deleteUnused();
                return ExampleWriter.share(folder, empty, batches.get(), settings);
              });
    }
  }

  private void deleteUnused() {
    long oldest = System.currentTimeMillis() - KEPT.toMillis();
    File[] unused = root.toFile().listFiles(folder -> folder.lastModified() < oldest);
    Stream.ofNullable(unused)
        .flatMap(Arrays::stream)
        .map(folder -> new StoreFolder(folder.toPath()))
        .forEach(
            folder -> {
              folder.discard();
              folder.abandon(false);
            });
  }
}
